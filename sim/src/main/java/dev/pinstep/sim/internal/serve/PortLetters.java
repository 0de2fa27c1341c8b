package dev.pinstep.sim.internal.serve;

import dev.pinstep.bridge.internal.protocol.Batch;
import dev.pinstep.model.InputException;
import dev.pinstep.model.Pin;
import dev.pinstep.scoreboards.internal.conditions.Conditions;
import dev.pinstep.sim.internal.bench.Bench;
import dev.pinstep.sim.internal.bench.Expression;
import dev.pinstep.sim.internal.bench.Wiring.Control;
import dev.pinstep.sim.internal.portmap.ClonePorts;
import dev.pinstep.sim.internal.portmap.Connection;
import dev.pinstep.sim.internal.portmap.Connection.Kind;
import dev.pinstep.sim.internal.portmap.Connection.ToConstant;
import dev.pinstep.sim.internal.portmap.Connection.ToPins;
import dev.pinstep.sim.internal.portmap.PortBit;
import dev.pinstep.sim.internal.portmap.PortMap;
import dev.pinstep.sim.internal.portmap.PortShape;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.LongPredicate;

/** Turns the bits of a word into letters on a clone's ports, and remembers what it last said. */
final class PortLetters implements ClonePorts.Rules {
  /** Without a synchroniser a strobe may be a clock, and must not race with its data. */
  private static final int EARLY = 0;

  private static final int USUAL = 1;
  private static final int LATE = 2;

  /** A bit of a port, with its place among the port's letters. */
  private record End(int port, int place, boolean inverted) {}

  private record Lead(End end, int phase, LongPredicate high, LongPredicate released) {
    char letter(long word) {
      return released.test(word) ? 'Z' : high.test(word) != end.inverted ? '1' : '0';
    }
  }

  private final PortMap portMap;
  private final ClonePorts clonePorts;
  private final List<PortShape> ports;
  private final List<Lead> leads = new ArrayList<>();
  private final Map<End, Character> said = new HashMap<>();

  PortLetters(Bench bench, List<PortShape> ports) {
    this.ports = ports;
    portMap = new PortMap(bench);
    clonePorts = new ClonePorts(bench.hardware().top(), ports);
  }

  /** Adds the chip's inputs, for a word of packed inputs. */
  PortLetters withPins(Conditions conditions) {
    List<Pin> inputs = conditions.chip().pins().inputs();
    boolean races =
        inputs.stream().anyMatch(pin -> conditions.timing().of(pin).input() == 0 && isStrobe(pin));
    for (ToPins pins : portMap.connections(ToPins.class)) {
      Pin pin = pins.pin();
      if (pin.isInput() && pins.feedsClone()) {
        List<Integer> indices = pins.indices();
        connect(
            pins,
            races ? phaseInRace(pin) : EARLY,
            (word, bit) -> bit < indices.size() && isSet(pin.in(word), indices.get(bit)),
            pins.kind() == Kind.INOUT ? word -> pin.released(word) == word : word -> false);
      }
    }
    return this;
  }

  private static int phaseInRace(Pin pin) {
    return switch (pin.role()) {
      case RISING_STROBE -> LATE;
      case FALLING_STROBE -> EARLY;
      default -> USUAL;
    };
  }

  /** Adds the inputs that the bench holds at a constant. */
  PortLetters withTies() {
    for (ToConstant tie : portMap.connections(ToConstant.class)) {
      connect(tie, EARLY, (word, bit) -> tie.value().testBit(bit), word -> false);
    }
    return this;
  }

  /** Adds a control, if the clone has it, that is active while the word has a bit of a mask. */
  PortLetters with(Control control, long mask) {
    int phase = control == Control.OSCILLATOR ? LATE : EARLY;
    portMap
        .control(control)
        .ifPresent(to -> connect(to, phase, (word, bit) -> (word & mask) != 0, word -> false));
    return this;
  }

  boolean isEmpty() {
    return leads.isEmpty();
  }

  /** Adds the changes that a word makes. A letter is {@code -} where a bit is to be left alone. */
  void change(int cycle, long word, List<Batch.Change> changes) {
    for (int phase = EARLY; phase <= LATE; phase++) {
      Map<Integer, StringBuilder> news = new TreeMap<>();
      for (Lead lead : leads) {
        char letter = lead.letter(word);
        if (lead.phase == phase && !Objects.equals(said.put(lead.end, letter), letter)) {
          news.computeIfAbsent(
                  lead.end.port, port -> new StringBuilder("-".repeat(ports.get(port).width())))
              .setCharAt(lead.end.place, letter);
        }
      }
      for (Map.Entry<Integer, StringBuilder> port : news.entrySet()) {
        changes.add(new Batch.Change(cycle, phase, port.getKey(), port.getValue().toString()));
      }
    }
  }

  /** Gives the level of each bit of a connection, counted from its low end. */
  private interface Source {
    boolean isHigh(long word, int bit);
  }

  private void connect(Connection connection, int phase, Source source, LongPredicate released) {
    List<PortBit> bits = clonePorts.bits(connection, this);
    for (int i = 0; i < bits.size(); i++) {
      int number = i;
      PortBit bit = bits.get(i);
      if (!bit.isConstant()) {
        int place = ports.get(bit.port()).width() - 1 - bit.offset();
        End end = new End(bit.port(), place, bit.inverted());
        leads.add(new Lead(end, phase, word -> source.isHigh(word, number), released));
      }
    }
  }

  /** Leaves out a port that is not there: the monitor has insisted on those that it needs. */
  @Override
  public boolean admits(Connection connection, Expression.Term term) {
    return !(term instanceof Expression.Slice slice) || clonePorts.has(slice.port());
  }

  @Override
  public InputException noSuchBit(Connection connection, PortShape port, int index) {
    return new InputException(
        "the bench names a bit that %s[%d:%d] does not have"
            .formatted(port.name(), port.highIndex(), port.lowIndex()));
  }

  @Override
  public void wrongWidth(Connection connection, int needed, int found) {
    // The monitor has refused that already, unless the port is optional.
  }

  private static boolean isStrobe(Pin pin) {
    return pin.role() == Pin.Role.RISING_STROBE || pin.role() == Pin.Role.FALLING_STROBE;
  }

  private static boolean isSet(long value, int bit) {
    return ((value >>> bit) & 1) != 0;
  }
}
