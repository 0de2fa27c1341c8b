package dev.pinstep.sim.internal.board;

import dev.pinstep.model.InputException;
import dev.pinstep.model.Pin;
import dev.pinstep.sim.internal.backend.Port;
import dev.pinstep.sim.internal.backend.Port.Direction;
import dev.pinstep.sim.internal.bench.Bench;
import dev.pinstep.sim.internal.bench.Expression;
import dev.pinstep.sim.internal.bench.Place;
import dev.pinstep.sim.internal.bench.Wiring;
import dev.pinstep.sim.internal.bench.Wiring.Control;
import dev.pinstep.sim.internal.bench.Wiring.Direct;
import dev.pinstep.sim.internal.bench.Wiring.Encoding;
import dev.pinstep.sim.internal.bench.Wiring.Hookup;
import dev.pinstep.sim.internal.bench.Wiring.Part;
import dev.pinstep.sim.internal.bench.Wiring.Split;
import dev.pinstep.sim.internal.bench.Wiring.Tie;
import dev.pinstep.sim.internal.board.Bit.Net;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** A bench's wiring, checked against the ports that the clone really has. */
final class PortMap {
  /** Turns some pins' codes into levels. */
  record Decoder(Net levels, List<Bit> codes, Encoding encoding, int bitsEach) {}

  private final Bench bench;
  private final PortConnections connections;
  private final Map<Pin, List<Bit>> values = new HashMap<>();
  private final Map<Pin, List<Bit>> enables = new HashMap<>();
  private final Set<Pin> inouts = new HashSet<>();
  private final List<Decoder> decoders = new ArrayList<>();
  private final List<Pin> missing = new ArrayList<>();

  PortMap(Bench bench, List<Port> ports) {
    this.bench = bench;
    connections = new PortConnections(bench.hardware().top(), ports);
    Wiring wiring = bench.hardware().wiring();
    wiring.controls().forEach(this::control);
    wiring.pins().forEach(this::pin);
    wiring.ties().forEach(this::tie);
    Place file = new Place(bench.file(), 0);
    if (!missing.isEmpty()) {
      throw missingPins(file);
    }
    connections.requireInputsDriven(file);
  }

  /** Returns the board's net for a pin. */
  static Net net(Pin pin) {
    return new Net("pin_" + pin.name(), pin.width());
  }

  PortConnections socket() {
    return connections;
  }

  List<Decoder> decoders() {
    return decoders;
  }

  /** Returns what the clone's outputs put on a pin; 0 if they put nothing. */
  List<Bit> value(Pin pin) {
    return values.getOrDefault(pin, zeros(pin));
  }

  /** Returns which bits of a split bus the clone drives. */
  List<Bit> enable(Pin pin) {
    return enables.getOrDefault(pin, zeros(pin));
  }

  boolean isInout(Pin pin) {
    return inouts.contains(pin);
  }

  /** Returns how many of the board's outputs can only be seen with its own drivers off. */
  int probedBits() {
    return inouts.stream()
        .filter(pin -> !bench.ignore().contains(pin.name()))
        .mapToInt(pin -> pin.enableBit() + pin.width())
        .max()
        .orElse(0);
  }

  private void control(Control control, Expression ports) {
    String net =
        switch (control) {
          case CLOCK -> "clk";
          case RESET -> "fpga_reset";
          case TICK -> "tick";
          case HALF -> "half";
          case OSCILLATOR -> "oscillator";
        };
    connections.connect(control.key(), ports, Direction.INPUT, new Net(net, 1).bits());
  }

  private void pin(Pin pin, Hookup hookup) {
    if (hookup instanceof Split split) {
      split(pin, split);
    } else if (hookup instanceof Direct direct) {
      direct.parts().forEach(part -> part(pin, part));
    }
  }

  private void part(Pin pin, Part part) {
    Direction direction =
        switch (pin.direction()) {
          case INPUT -> Direction.INPUT;
          case OUTPUT -> Direction.OUTPUT;
          case BOTH -> Direction.INOUT;
        };
    Encoding encoding = part.encoding();
    int width = part.indices().size() * (encoding == null ? pin.bitsEach() : encoding.bits());
    if (part.implied() && bench.mayLack(pin) && !connections.has(pin.name(), direction, width)) {
      return;
    }
    if (part.implied() && !connections.has(pin.name())) {
      missing.add(pin);
    } else if (direction == Direction.OUTPUT) {
      output(pin, part, connections.bits(part.name(), part.ports(), direction, width));
    } else {
      List<Bit> board = places(pin, part).stream().map(net(pin)::bit).toList();
      connections.connect(part.name(), part.ports(), direction, board);
      if (direction == Direction.INOUT) {
        inouts.add(pin);
      }
    }
  }

  private void output(Pin pin, Part part, List<Bit> fromClone) {
    List<Integer> places = places(pin, part);
    List<Bit> levels = fromClone;
    if (part.encoding() != null) {
      Net decoded = new Net("levels_" + decoders.size(), places.size());
      decoders.add(new Decoder(decoded, fromClone, part.encoding(), pin.bitsEach()));
      levels = decoded.bits();
    }
    List<Bit> row = values.computeIfAbsent(pin, key -> new ArrayList<>(zeros(key)));
    for (int i = 0; i < places.size(); i++) {
      row.set(places.get(i), levels.get(i));
    }
  }

  /** Returns the bits of a row that a part covers. */
  private static List<Integer> places(Pin pin, Part part) {
    int each = pin.bitsEach();
    return part.indices().stream()
        .flatMap(index -> IntStream.range(index * each, (index + 1) * each).boxed())
        .toList();
  }

  private void split(Pin pin, Split bus) {
    if (bus.in() != null) {
      connections.connect(pin + ".in", bus.in(), Direction.INPUT, net(pin).bits());
    }
    if (bus.out() != null && bus.enable() != null) {
      values.put(pin, connections.bits(pin + ".out", bus.out(), Direction.OUTPUT, pin.width()));
      List<Bit> enable = connections.bits(pin + ".enable", bus.enable(), Direction.OUTPUT);
      enables.put(
          pin,
          enable.size() == 1
              ? Collections.nCopies(pin.width(), enable.get(0))
              : connections.bits(pin + ".enable", bus.enable(), Direction.OUTPUT, pin.width()));
    }
  }

  private void tie(Tie tie) {
    int width = connections.bits("[tie]", tie.ports(), Direction.INPUT).size();
    if (tie.value().bitLength() > width) {
      throw tie.ports()
          .place()
          .refuse(
              "%d needs %d bits, but \"%s\" has %d; tie it to a smaller value"
                  .formatted(tie.value(), tie.value().bitLength(), tie.ports().text(), width));
    }
    List<Bit> value =
        IntStream.range(0, width)
            .mapToObj(i -> Bit.ZERO.invertedIf(tie.value().testBit(i)))
            .toList();
    connections.connect("[tie]", tie.ports(), Direction.INPUT, value);
  }

  private InputException missingPins(Place file) {
    Pin first = missing.get(0);
    return file.refuse(
        "%s has no port for %s. Map each under [pins], as in %s = \"port\"; if the clone lacks it, %s. %s"
            .formatted(
                bench.hardware().top(),
                String.join(", ", missing.stream().map(Pin::name).toList()),
                first,
                first.isOutput() ? "add it to ignore" : "write " + first + " = false there",
                connections.unused()));
  }

  private static List<Bit> zeros(Pin pin) {
    return Collections.nCopies(pin.width(), Bit.ZERO);
  }
}
