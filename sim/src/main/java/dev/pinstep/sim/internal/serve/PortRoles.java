package dev.pinstep.sim.internal.serve;

import dev.pinstep.model.InputException;
import dev.pinstep.model.Pin;
import dev.pinstep.sim.internal.bench.Bench;
import dev.pinstep.sim.internal.bench.Expression;
import dev.pinstep.sim.internal.bench.Wiring;
import dev.pinstep.sim.internal.bench.Wiring.Control;
import dev.pinstep.sim.internal.check.CloneMonitor;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells a test which ports to look for, and when to read each. */
final class PortRoles {
  private PortRoles() {}

  /** Returns a name and a role for each port, the clock's first. */
  static List<String> of(Bench bench) {
    Wiring wiring = bench.hardware().wiring();
    Expression.Slice clock = clock(bench);
    Map<String, String> roles = new LinkedHashMap<>();
    wiring.controls().values().forEach(ports -> mark(roles, ports, "input"));
    wiring.pins().forEach((pin, hookup) -> mark(roles, pin, hookup));
    roles.keySet().retainAll(CloneMonitor.portNames(bench));
    wiring.ties().stream()
        .flatMap(tie -> names(tie.ports()))
        .forEach(port -> roles.putIfAbsent(port, "tied"));
    roles.remove(clock.port());

    List<String> fields =
        new ArrayList<>(List.of(clock.port(), clock.inverted() ? "falling" : "rising"));
    roles.forEach((port, role) -> Collections.addAll(fields, port, role));
    return fields;
  }

  private static Expression.Slice clock(Bench bench) {
    Expression clock = bench.hardware().wiring().controls().get(Control.CLOCK);
    if (clock != null
        && clock.terms().get(0) instanceof Expression.Slice slice
        && slice.range() == null) {
      return slice;
    }
    throw new InputException(
        bench.file()
            + ": a test is followed by the edges of its clock, so [clock] port must name a whole port");
  }

  private static void mark(Map<String, String> roles, Pin pin, Wiring.Hookup hookup) {
    if (hookup instanceof Wiring.Split bus) {
      mark(roles, bus.in(), "input");
      mark(roles, bus.out(), "both");
      mark(roles, bus.enable(), "both");
    } else if (hookup instanceof Wiring.Direct row) {
      row.parts()
          .forEach(
              part -> mark(roles, part.ports(), pin.direction().name().toLowerCase(Locale.ROOT)));
    }
  }

  private static void mark(Map<String, String> roles, @Nullable Expression ports, String role) {
    if (ports != null) {
      names(ports)
          .forEach(
              port -> roles.merge(port, role, (one, other) -> one.equals(other) ? one : "both"));
    }
  }

  private static Stream<String> names(Expression ports) {
    return ports.terms().stream()
        .flatMap(
            term ->
                term instanceof Expression.Slice slice ? Stream.of(slice.port()) : Stream.empty());
  }
}
