package dev.pinstep.sim.internal.init;

import static dev.pinstep.sim.internal.backend.Port.Direction.INOUT;
import static dev.pinstep.sim.internal.backend.Port.Direction.INPUT;
import static dev.pinstep.sim.internal.backend.Port.Direction.OUTPUT;

import dev.pinstep.model.Pin;
import dev.pinstep.sim.internal.backend.Port;
import dev.pinstep.sim.internal.init.Ports.Query;
import dev.pinstep.sim.internal.portmap.Connection;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** What each pin of a chip, and each control of a bench, wants of a clone's port. */
final class PortMatcher {
  private static final int MAX_CODE_BITS = 8;

  /** The most pins at the end of a row of levels that may have ports of their own. */
  private static final int MAX_APART = 2;

  static final List<Query> CONTROLS =
      List.of(
          control("clock.port", PortSynonyms.CLOCK),
          control("oscillator.enable", PortSynonyms.TICK),
          control("oscillator.half", PortSynonyms.HALF),
          control("oscillator.port", PortSynonyms.OSCILLATOR),
          control("reset.port", PortSynonyms.RESET));

  private PortMatcher() {}

  /** Gives each pin and control the port that suits it best, if there is one. */
  static void match(List<Pin> pins, Ports ports) {
    matchPhases(ports);
    List<Query> queries = new ArrayList<>(pins.stream().map(PortMatcher::whole).toList());
    queries.addAll(CONTROLS);
    pins.stream()
        .filter(pin -> pin.direction() == Pin.Direction.BOTH)
        .forEach(pin -> queries.addAll(sides(pin)));
    pins.stream().filter(pin -> pin.count() > 1).forEach(pin -> queries.addAll(singles(pin)));
    pins.stream().filter(Connection::isOpenDrain).forEach(pin -> queries.add(pull(pin)));
    ports.byName(queries);
    // An open drain may also be declared as going both ways.
    ports.byName(
        pins.stream()
            .filter(Connection::isOpenDrain)
            .map(
                pin ->
                    new Query(
                        pin.name(),
                        INOUT,
                        width -> width == 1,
                        PortSynonyms.of(pin),
                        PortSynonyms.forJob(pin)))
            .toList());
    for (Pin pin : pins) {
      if (ports.find(pin.name()).isPresent()) {
        sides(pin).forEach(side -> ports.release(side.id()));
      } else if (PortSynonyms.isReset(pin)) {
        // A clone with a single reset has the chip's.
        ports.release("reset.port");
        ports.byName(List.of(whole(pin)));
      }
    }
    ports.release(
        ports.find("oscillator.enable").isPresent() ? "oscillator.port" : "oscillator.half");
    // A spare output of one bit is more likely to be for debugging than to be a missing pin.
    ports.byShape(
        pins.stream()
            .filter(pin -> (pin.width() > 1 || !pin.isOutput()) && !ports.hasAll(singles(pin)))
            .map(PortMatcher::whole)
            .toList());
  }

  /**
   * A pair of enables such as {@code ce_p} and {@code ce_n} marks both edges, and neither is active
   * low.
   */
  private static void matchPhases(Ports ports) {
    List<Port> bits =
        ports.free().stream()
            .filter(port -> port.direction() == INPUT && port.width() == 1)
            .toList();
    for (Port rising : bits) {
      for (Port falling : bits) {
        if (PortSynonyms.arePhases(rising.name(), falling.name())) {
          ports.give("oscillator.enable", rising, "one of a pair of phases");
          ports.give("oscillator.half", falling, "one of a pair of phases");
          return;
        }
      }
    }
  }

  private static Query pull(Pin pin) {
    return new Query(
        pin + ".pull", OUTPUT, width -> width == 1, PortSynonyms.pulls(pin), List.of());
  }

  private static Query control(String id, List<String> names) {
    return new Query(id, INPUT, width -> width == 1, names, List.of());
  }

  private static Query whole(Pin pin) {
    IntPredicate fits = width -> pinsIn(pin, width) > 0;
    return new Query(
        pin.name(), direction(pin), fits, PortSynonyms.of(pin), PortSynonyms.forJob(pin));
  }

  /** Returns the queries for a port for each pin of a row. */
  static List<Query> singles(Pin pin) {
    IntPredicate fits = width -> width <= (pin.bitsEach() == 1 ? 1 : MAX_CODE_BITS);
    return IntStream.range(0, pin.count())
        .mapToObj(
            i -> new Query(pin + "." + i, direction(pin), fits, PortSynonyms.of(pin, i), List.of()))
        .toList();
  }

  /** Returns the queries for a bus that is split into one-way ports. */
  private static List<Query> sides(Pin pin) {
    IntPredicate fits = width -> width == pin.width();
    List<String> names = PortSynonyms.of(pin);
    List<String> others = PortSynonyms.forJob(pin);
    return List.of(
        new Query(pin + ".in", INPUT, fits, names, others),
        new Query(pin + ".out", OUTPUT, fits, names, others),
        new Query(
            pin + ".enable",
            OUTPUT,
            fits.or(width -> width == 1),
            PortSynonyms.enables(pin),
            PortSynonyms.enables(others)));
  }

  static Port.Direction direction(Pin pin) {
    return switch (pin.direction()) {
      case INPUT -> INPUT;
      case OUTPUT -> OUTPUT;
      case BOTH -> INOUT;
    };
  }

  /** Returns how many pins of a row a port of some width holds, or 0 if it does not fit. */
  static int pinsIn(Pin pin, int width) {
    if (pin.bitsEach() == 1) {
      return width == pin.width() ? pin.count() : 0;
    }
    int apart = pin.count() > MAX_CODE_BITS * MAX_APART ? MAX_APART : 0;
    for (int count = pin.count(); count >= pin.count() - apart; count--) {
      if (holds(count, width)) {
        return count;
      }
    }
    return 0;
  }

  /** Tells whether a width is that of some pins' codes. */
  static boolean holds(int count, int width) {
    return width % count == 0 && width / count > 1 && width / count <= MAX_CODE_BITS;
  }
}
