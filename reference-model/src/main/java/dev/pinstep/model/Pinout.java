package dev.pinstep.model;

import dev.pinstep.model.Pin.Direction;
import dev.pinstep.model.Pin.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.lang3.ArrayUtils;

/** The pins of a chip, and their places in its packed inputs and outputs. */
public final class Pinout {
  /** The most input bits that a chip may have. The rest of the word belongs to the board. */
  public static final int MAX_INPUT_BITS = 63;

  private final List<Pin> pins;
  private final int outputBits;
  private final long idle;

  private Pinout(Builder builder) {
    pins = List.copyOf(builder.pins);
    outputBits = builder.outputBits;
    long levels = 0;
    for (Pin pin : inputs()) {
      if (pin.direction() == Direction.BOTH || pin.name().endsWith("_n")) {
        levels = pin.released(levels);
      }
    }
    idle = levels;
  }

  /** Starts an empty pinout. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns every pin, in the order of declaration. */
  public List<Pin> all() {
    return pins;
  }

  /** Returns the pins that stimulus can drive. */
  public List<Pin> inputs() {
    return pins.stream().filter(Pin::isInput).toList();
  }

  /** Returns the pins that the chip can drive. */
  public List<Pin> outputs() {
    return pins.stream().filter(Pin::isOutput).toList();
  }

  /** Returns the pins that have a role. */
  public List<Pin> with(Role role) {
    return pins.stream().filter(pin -> pin.role() == role).toList();
  }

  /** Returns the bits, among the inputs, of the pins that have one of some roles. */
  public long inputMask(Role... roles) {
    return inputs().stream()
        .filter(pin -> ArrayUtils.contains(roles, pin.role()))
        .mapToLong(Pin::inputMask)
        .reduce(0, (one, other) -> one | other);
  }

  /** Finds a pin by name, in any letter case. */
  public Optional<Pin> find(String name) {
    return pins.stream().filter(pin -> pin.name().equalsIgnoreCase(name)).findFirst();
  }

  /** Returns the number of packed output bits. */
  public int outputBits() {
    return outputBits;
  }

  /** Returns the number of {@code long}s that the outputs fill. */
  public int outputWords() {
    return (outputBits + Long.SIZE - 1) / Long.SIZE;
  }

  /** Returns the inputs at rest: active-low pins high, buses released, all others low. */
  public long idle() {
    return idle;
  }

  /** Declares pins one by one. Those that go both ways come before the other outputs. */
  public static final class Builder {
    private final List<Pin> pins = new ArrayList<>();
    private int inputBits;
    private int outputBits;

    private Builder() {}

    /** Declares an input of {@code count} pins, which the datasheet numbers from {@code first}. */
    public Pin input(String name, Role role, int count, int first) {
      return add(name, Direction.INPUT, role, row(name, first, count, 1));
    }

    /** Declares a single input. */
    public Pin input(String name, Role role) {
      return input(name, role, 1, 0);
    }

    /** Declares an output of {@code count} pins, which the datasheet numbers from {@code first}. */
    public Pin output(String name, Role role, int count, int first) {
      return add(name, Direction.OUTPUT, role, row(name, first, count, 1));
    }

    /** Declares a single output. */
    public Pin output(String name, Role role) {
      return output(name, role, 1, 0);
    }

    /** Declares outputs that each carry a level of several bits, labelled from 1. */
    public Pin levels(String name, Role role, String label, int count, int bitsEach) {
      return add(name, Direction.OUTPUT, role, new Pin.Row(label, 1, count, bitsEach));
    }

    /** Declares pins that go both ways, numbered from 0. */
    public Pin both(String name, Role role, int count) {
      if (pins.stream().anyMatch(pin -> pin.direction() == Direction.OUTPUT)
          || outputBits + 2 * count > Long.SIZE) {
        throw new IllegalStateException(
            name + ": pins that go both ways come before the outputs, and are at most 32");
      }
      return add(name, Direction.BOTH, role, row(name, 0, count, 1));
    }

    /** Returns the finished pinout. */
    public Pinout build() {
      return new Pinout(this);
    }

    private static Pin.Row row(String name, int first, int count, int bitsEach) {
      String label = name.replaceFirst("_n$", "").toUpperCase(Locale.ROOT);
      return new Pin.Row(label, first, count, bitsEach);
    }

    private Pin add(String name, Direction direction, Role role, Pin.Row row) {
      if (!name.matches("[a-z][a-z0-9_]*") || pins.stream().anyMatch(p -> p.name().equals(name))) {
        throw new IllegalStateException(name + ": a pin needs a lower-case name of its own");
      }
      boolean both = direction == Direction.BOTH;
      boolean input = direction != Direction.OUTPUT && role != Role.FROM_BOARD && !role.isMemory();
      boolean output = direction != Direction.INPUT;
      Pin pin =
          new Pin(name, direction, role, row, input ? inputBits : -1, output ? outputBits : -1);
      inputBits += input ? pin.width() + (both ? 1 : 0) : 0;
      outputBits += output ? pin.width() * (both ? 2 : 1) : 0;
      if (inputBits > MAX_INPUT_BITS) {
        throw new IllegalStateException(name + ": more than " + MAX_INPUT_BITS + " input bits");
      }
      pins.add(pin);
      return pin;
    }
  }
}
