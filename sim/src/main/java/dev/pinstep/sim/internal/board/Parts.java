package dev.pinstep.sim.internal.board;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pinstep.model.Chip;
import dev.pinstep.model.InputException;
import dev.pinstep.model.Pin;
import dev.pinstep.sim.internal.backend.Port;
import dev.pinstep.sim.internal.backend.Simulator;
import dev.pinstep.sim.internal.backend.Sources;
import dev.pinstep.sim.internal.bench.Resources;
import dev.pinstep.sim.internal.board.Bit.Net;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What surrounds a chip and must answer within a cycle, such as its RAM: the module in the resource
 * {@code dev/pinstep/rtl/CHIP/CHIP_parts.v}. Its ports find their nets by name.
 *
 * @param connections the board's net on each port
 * @param hasRamLatency whether the module takes the parameter {@code RAM_LATENCY}
 */
record Parts(String module, Path file, Map<String, Net> connections, boolean hasRamLatency) {
  static Optional<Parts> of(Chip chip, Simulator simulator, Path cacheFolder) {
    String module = chip.name() + "_parts";
    String name = module + ".v";
    return Resources.read(chip, chip.name() + "/" + name)
        .map(
            text -> {
              Path file = Resources.unpack(Map.of(name, text), cacheFolder).resolve(name);
              Sources sources = new Sources(List.of(file), List.of(), Map.of(), List.of());
              Map<String, Net> connections = new LinkedHashMap<>();
              for (Port port : simulator.ports(sources, module, Map.of())) {
                connections.put(port.name(), net(chip, port, module));
              }
              boolean latency = new String(text, UTF_8).contains("RAM_LATENCY");
              return new Parts(module, file, connections, latency);
            });
  }

  /** Tells whether the parts drive a pin. */
  boolean drive(Pin pin) {
    return pin.direction() == Pin.Direction.BOTH
        ? connections.containsKey(pin + "_out") && connections.containsKey(pin + "_enable")
        : pin.role() == Pin.Role.FROM_BOARD && connections.containsKey(pin.name());
  }

  private static Net net(Chip chip, Port port, String module) {
    Map<String, Net> offered = new LinkedHashMap<>();
    boolean input = port.direction() == Port.Direction.INPUT;
    if (input) {
      offered.put("clk", new Net("clk", 1));
    }
    for (Pin pin : chip.pins().all()) {
      if (input != (pin.role() == Pin.Role.FROM_BOARD)) {
        offered.put(pin.name(), BoardNets.net(pin));
      }
      if (!input && pin.direction() == Pin.Direction.BOTH) {
        offered.put(pin + "_out", new Net("parts_" + pin + "_out", pin.width()));
        offered.put(pin + "_enable", new Net("parts_" + pin + "_enable", 1));
      }
    }
    Net net = offered.get(port.name());
    if (net == null || net.width() != port.width()) {
      throw new InputException(
          "the port \"%s\" of %s fits no pin of %s in name, direction and width"
              .formatted(port.name(), module, chip.name()));
    }
    return net;
  }
}
