package dev.pinstep.sim.internal.serve;

import dev.pinstep.bridge.internal.protocol.Batch;
import dev.pinstep.model.InputException;
import dev.pinstep.model.Pin;
import dev.pinstep.scoreboards.internal.conditions.Conditions;
import dev.pinstep.sim.internal.bench.Bench;
import dev.pinstep.sim.internal.bench.Expression;
import dev.pinstep.sim.internal.bench.Wiring;
import dev.pinstep.sim.internal.bench.Wiring.Control;
import dev.pinstep.sim.internal.check.PortShape;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.LongPredicate;

/** Turns the bits of a word into letters on a clone's ports, and remembers what it last said. */
final class PortLetters {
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

  private final Wiring wiring;
  private final List<PortShape> ports;
  private final List<Lead> leads = new ArrayList<>();
  private final Map<End, Character> said = new HashMap<>();

  PortLetters(Bench bench, List<PortShape> ports) {
    this.ports = ports;
    wiring = bench.hardware().wiring();
  }

  /** Adds the chip's inputs, for a word of packed inputs. */
  PortLetters withPins(Conditions conditions) {
    List<Pin> inputs = conditions.chip().pins().inputs();
    boolean races =
        inputs.stream().anyMatch(pin -> conditions.timing().of(pin).input() == 0 && isStrobe(pin));
    for (Pin pin : inputs) {
      int phase =
          !races
              ? EARLY
              : !isStrobe(pin) ? USUAL : pin.role() == Pin.Role.RISING_STROBE ? LATE : EARLY;
      Wiring.Hookup hookup = wiring.pins().get(pin);
      if (hookup instanceof Wiring.Split bus && bus.in() != null) {
        connect(bus.in(), phase, (word, bit) -> isSet(pin.in(word), bit), word -> false);
      } else if (hookup instanceof Wiring.Direct row) {
        LongPredicate released =
            pin.isOutput() ? word -> pin.released(word) == word : word -> false;
        for (Wiring.Part part : row.parts()) {
          connect(
              part.ports(),
              phase,
              (word, bit) ->
                  bit < part.indices().size() && isSet(pin.in(word), part.indices().get(bit)),
              released);
        }
      }
    }
    return this;
  }

  /** Adds the inputs that the bench holds at a constant. */
  PortLetters withTies() {
    wiring
        .ties()
        .forEach(
            tie ->
                connect(
                    tie.ports(), EARLY, (word, bit) -> tie.value().testBit(bit), word -> false));
    return this;
  }

  /** Adds a control, if the clone has it, that is active while the word has a bit of a mask. */
  PortLetters with(Control control, long mask) {
    Expression port = wiring.controls().get(control);
    if (port != null) {
      connect(
          port,
          control == Control.OSCILLATOR ? LATE : EARLY,
          (word, bit) -> (word & mask) != 0,
          word -> false);
    }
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

  /** Gives the level of each bit of an expression, counted from its low end. */
  private interface Source {
    boolean isHigh(long word, int bit);
  }

  private void connect(Expression expression, int phase, Source source, LongPredicate released) {
    List<Optional<End>> ends = new ArrayList<>();
    expression.terms().forEach(term -> ends.addAll(0, ends(term)));
    for (int i = 0; i < ends.size(); i++) {
      int bit = i;
      ends.get(bit)
          .ifPresent(
              end -> leads.add(new Lead(end, phase, word -> source.isHigh(word, bit), released)));
    }
  }

  /** Returns a term's bits, the lowest first. Those of a constant go nowhere. */
  private List<Optional<End>> ends(Expression.Term term) {
    if (!(term instanceof Expression.Slice slice)) {
      return Collections.nCopies(((Expression.Constant) term).digits().length(), Optional.empty());
    }
    int number = ports.stream().map(PortShape::name).toList().indexOf(slice.port());
    if (number < 0) {
      // The monitor has insisted on every port that the clone may not lack.
      return List.of();
    }
    PortShape port = ports.get(number);
    int top = port.lowIndex() + port.width() - 1;
    Expression.Range range =
        Objects.requireNonNullElse(slice.range(), new Expression.Range(top, port.lowIndex()));
    if (range.indices().stream().anyMatch(index -> index < port.lowIndex() || index > top)) {
      throw new InputException(
          "the bench names a bit that %s[%d:%d] does not have"
              .formatted(port.name(), top, port.lowIndex()));
    }
    return range.indices().stream()
        .map(index -> Optional.of(new End(number, top - index, slice.inverted())))
        .toList();
  }

  private static boolean isStrobe(Pin pin) {
    return pin.role() == Pin.Role.RISING_STROBE || pin.role() == Pin.Role.FALLING_STROBE;
  }

  private static boolean isSet(long value, int bit) {
    return ((value >>> bit) & 1) != 0;
  }
}
