package dev.pinstep.sim.internal.serve;

import dev.pinstep.model.InputException;
import dev.pinstep.sim.internal.bench.Bench;
import dev.pinstep.sim.internal.bench.Expression;
import dev.pinstep.sim.internal.bench.Wiring.Control;
import dev.pinstep.sim.internal.portmap.Connection;
import dev.pinstep.sim.internal.portmap.Connection.ToConstant;
import dev.pinstep.sim.internal.portmap.Connection.ToPins;
import dev.pinstep.sim.internal.portmap.PortMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Tells a test which ports to look for, and when to read each. */
final class PortRoles {
  private PortRoles() {}

  /** Returns a name and a role for each port, the clock's first. */
  static List<String> of(Bench bench) {
    PortMap portMap = new PortMap(bench);
    Expression.Slice clock = clock(bench, portMap);
    Map<String, String> roles = new LinkedHashMap<>();
    for (Connection connection : portMap.connections()) {
      if (!(connection instanceof ToConstant)) {
        for (String port : connection.ports().portNames()) {
          roles.merge(port, role(connection), (one, other) -> one.equals(other) ? one : "both");
        }
      }
    }
    roles.keySet().retainAll(portMap.portNames(Connection::isMonitored));
    portMap
        .portNames(ToConstant.class::isInstance)
        .forEach(port -> roles.putIfAbsent(port, "tied"));
    roles.remove(clock.port());

    List<String> fields =
        new ArrayList<>(List.of(clock.port(), clock.inverted() ? "falling" : "rising"));
    roles.forEach((port, role) -> Collections.addAll(fields, port, role));
    return fields;
  }

  private static Expression.Slice clock(Bench bench, PortMap portMap) {
    Expression clock = portMap.control(Control.CLOCK).map(Connection::ports).orElse(null);
    if (clock != null
        && clock.terms().get(0) instanceof Expression.Slice slice
        && slice.range() == null) {
      return slice;
    }
    throw new InputException(
        bench.file()
            + ": a test is followed by the edges of its clock, so [clock] port must name a whole port");
  }

  private static String role(Connection connection) {
    if (!(connection instanceof ToPins pins)) {
      return "input";
    }
    return switch (pins.kind()) {
      case INPUT -> "input";
      case OUTPUT -> "output";
      case INOUT, BUS_VALUE, BUS_ENABLE -> "both";
    };
  }
}
