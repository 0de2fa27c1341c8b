package dev.pinstep.sim.internal.board;

import dev.pinstep.model.InputException;
import dev.pinstep.model.Pin;
import dev.pinstep.sim.internal.backend.Port;
import dev.pinstep.sim.internal.bench.Bench;
import dev.pinstep.sim.internal.bench.Place;
import dev.pinstep.sim.internal.board.Bit.Net;
import dev.pinstep.sim.internal.portmap.Connection.Kind;
import dev.pinstep.sim.internal.portmap.Connection.Presence;
import dev.pinstep.sim.internal.portmap.Connection.ToConstant;
import dev.pinstep.sim.internal.portmap.Connection.ToControl;
import dev.pinstep.sim.internal.portmap.Connection.ToPins;
import dev.pinstep.sim.internal.portmap.PortMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** The board's nets for a {@link PortMap}, checked against the ports that the clone really has. */
final class BoardNets {
  /** Turns some pins' codes into levels. */
  record Decoder(Net levels, List<Bit> codes, ToPins pins) {}

  private final Bench bench;
  private final PortConnections connections;
  private final Map<Pin, List<Bit>> values = new HashMap<>();
  private final Map<Pin, List<Bit>> enables = new HashMap<>();
  private final Set<Pin> inouts = new HashSet<>();
  private final List<Decoder> decoders = new ArrayList<>();
  private final List<Bit> pullUps = new ArrayList<>();
  private final Floats floats = new Floats();
  private final List<Pin> missing = new ArrayList<>();

  BoardNets(Bench bench, List<Port> ports) {
    this.bench = bench;
    connections = new PortConnections(bench.hardware().top(), ports);
    PortMap portMap = new PortMap(bench);
    portMap.connections(ToControl.class).forEach(this::control);
    portMap.connections(ToPins.class).forEach(this::pins);
    portMap.connections(ToConstant.class).forEach(this::tie);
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

  PortConnections clonePorts() {
    return connections;
  }

  /** Returns the bits of the ports that are open drains. */
  List<Bit> pullUps() {
    return pullUps;
  }

  Floats floats() {
    return floats;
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

  private void control(ToControl connection) {
    String net =
        switch (connection.control()) {
          case CLOCK -> "clk";
          case RESET -> "fpga_reset";
          case TICK -> "tick";
          case HALF -> "half";
          case OSCILLATOR -> "oscillator";
        };
    connections.connect(connection, new Net(net, 1).bits());
  }

  private void pins(ToPins pins) {
    Pin pin = pins.pin();
    if (pins.isOptional() && !connections.hasPortFor(pins)) {
      return;
    }
    if (pins.presence() == Presence.IMPLIED && !connections.has(pin.name())) {
      missing.add(pin);
    } else if (pins.feedsClone()) {
      connections.connect(pins, pins.rowBits().stream().map(net(pin)::bit).toList());
      if (pins.kind() == Kind.INOUT) {
        inouts.add(pin);
      }
    } else {
      output(pins, pins.kind() == Kind.BUS_ENABLE ? enables : values);
    }
  }

  private void output(ToPins pins, Map<Pin, List<Bit>> rows) {
    List<Integer> places = pins.rowBits();
    List<Bit> levels = connections.bits(pins);
    if (pins.isOpenDrain() && !levels.get(0).inverted() && !levels.get(0).isConstant()) {
      pullUps.add(levels.get(0));
    } else if (pins.kind() == Kind.OUTPUT && pins.isCompared()) {
      floats.add(pins, levels);
    }
    if (pins.encoding() != null) {
      Net decoded = new Net("levels_" + decoders.size(), places.size());
      decoders.add(new Decoder(decoded, levels, pins));
      levels = decoded.bits();
    }
    List<Bit> row = rows.computeIfAbsent(pins.pin(), key -> new ArrayList<>(zeros(key)));
    for (int i = 0; i < places.size(); i++) {
      row.set(places.get(i), levels.get(i));
    }
  }

  private void tie(ToConstant tie) {
    int width = connections.bits(tie).size();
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
    connections.connect(tie, value);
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
