package dev.pinstep.sim.internal.portmap;

import dev.pinstep.model.Pin;
import dev.pinstep.sim.internal.bench.Expression;
import dev.pinstep.sim.internal.bench.Wiring.Control;
import dev.pinstep.sim.internal.bench.Wiring.Encoding;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One line of a {@link PortMap}: some bits of a clone's ports, with what is at their other end. */
public sealed interface Connection {
  /** Returns what messages call it: the key in the bench file. */
  String key();

  /** Returns the clone's end. */
  Expression ports();

  /** Tells whether a monitor of the clone reads the ports. */
  boolean isMonitored();

  /** Tells whether the clone may do without the ports. */
  default boolean isOptional() {
    return false;
  }

  /** Tells whether the ports carry stimulus, which the clone never drives. */
  default boolean isStimulus() {
    return false;
  }

  /** Tells whether the ports carry something that is compared with the model. */
  default boolean isCompared() {
    return false;
  }

  /** Tells whether a pin answers on a single wire, which chips do through an open drain. */
  static boolean isOpenDrain(Pin pin) {
    return pin.role() == Pin.Role.ANSWER
        && pin.direction() == Pin.Direction.OUTPUT
        && pin.width() == 1;
  }

  /** A clock, a reset or an oscillator, on one bit. */
  record ToControl(Control control, Expression ports) implements Connection {
    @Override
    public String key() {
      return control.key();
    }

    @Override
    public boolean isMonitored() {
      return true;
    }

    @Override
    public boolean isStimulus() {
      return true;
    }
  }

  /** Inputs that are held at a value. */
  record ToConstant(BigInteger value, Expression ports) implements Connection {
    @Override
    public String key() {
      return "[tie]";
    }

    @Override
    public boolean isMonitored() {
      return false;
    }
  }

  /**
   * A row of the chip's pins, or a part of one.
   *
   * @param indices the pins of the row, beginning with the one at the ports' low end
   * @param encoding the clone's own codes for levels, if it has any
   * @param isCompared whether the clone drives the ports, for a pin that the bench does not ignore
   */
  record ToPins(
      String key,
      Expression ports,
      Pin pin,
      List<Integer> indices,
      Kind kind,
      @Nullable Encoding encoding,
      Presence presence,
      boolean isCompared)
      implements Connection {
    /** Returns how many bits of the ports stand for each pin. */
    public int portBitsEach() {
      return encoding == null ? pin.bitsEach() : encoding.bits();
    }

    /** Returns how many bits of the ports stand for all of them. */
    public int width() {
      return indices.size() * portBitsEach();
    }

    /** Returns the bits of the row that are covered, in the order of {@link #indices}. */
    public List<Integer> rowBits() {
      int each = pin.bitsEach();
      return indices.stream()
          .flatMap(index -> IntStream.range(index * each, (index + 1) * each).boxed())
          .toList();
    }

    /** Returns the level that one pin's bits of the ports mean: all ones for an unlisted code. */
    public int level(int code) {
      return encoding == null
          ? code
          : encoding.levels().getOrDefault(code, (1 << pin.bitsEach()) - 1);
    }

    /** Tells whether the pin is an open drain, which the board pulls up. */
    public boolean isOpenDrain() {
      return Connection.isOpenDrain(pin);
    }

    /** Tells whether the ports bring the pins' value into the clone. */
    public boolean feedsClone() {
      return switch (kind) {
        case INPUT, INOUT -> true;
        case OUTPUT, BUS_VALUE, BUS_ENABLE -> false;
      };
    }

    @Override
    public boolean isMonitored() {
      // The model makes for itself what a memory answers on its data bus.
      return isCompared || (feedsClone() && (pin.isInput() || !pin.isOutput()));
    }

    @Override
    public boolean isOptional() {
      return presence == Presence.OPTIONAL;
    }

    @Override
    public boolean isStimulus() {
      return pin.isInput() && !pin.isOutput();
    }
  }

  /** What the ports carry of their pins. */
  enum Kind {
    /** The value of an input, or of a bus on one-way ports as the clone hears it. */
    INPUT,
    /** The value of an output. */
    OUTPUT,
    /** A bus, on ports that go both ways. */
    INOUT,
    /** What the clone offers to a bus on one-way ports. Its {@link #BUS_ENABLE} comes next. */
    BUS_VALUE,
    /** Where the clone drives that bus: a bit for each pin, or one for all. */
    BUS_ENABLE
  }

  /** Why the ports are looked for. */
  enum Presence {
    /** The bench names them. */
    NAMED,
    /** The bench is silent, so the clone needs a port with the pin's name. */
    IMPLIED,
    /** The bench is silent, and a port with the pin's name is taken only if it fits. */
    OPTIONAL
  }
}
