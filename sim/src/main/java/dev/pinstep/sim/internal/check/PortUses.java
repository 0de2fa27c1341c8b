package dev.pinstep.sim.internal.check;

import dev.pinstep.model.Pin;
import dev.pinstep.sim.internal.bench.Bench;
import dev.pinstep.sim.internal.bench.Expression;
import dev.pinstep.sim.internal.bench.Wiring;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The ports that a bench names.
 *
 * @param all every port that is read if it is there
 * @param needed those that have to be there
 * @param driven those that only the test bench drives
 * @param results those that the clone may drive
 */
record PortUses(Set<String> all, Set<String> needed, Set<String> driven, Set<String> results) {
  static PortUses of(Bench bench) {
    PortUses uses =
        new PortUses(
            new LinkedHashSet<>(),
            new LinkedHashSet<>(),
            new LinkedHashSet<>(),
            new LinkedHashSet<>());
    Wiring wiring = bench.hardware().wiring();
    wiring.controls().values().forEach(ports -> uses.add(ports, true, true, false));
    wiring.pins().forEach((pin, hookup) -> uses.add(bench, pin, hookup));
    return uses;
  }

  private void add(Bench bench, Pin pin, Wiring.Hookup hookup) {
    boolean compared = pin.isOutput() && !bench.ignore().contains(pin.name());
    if (hookup instanceof Wiring.Split bus) {
      add(pin.isInput() ? bus.in() : null, true, false, false);
      add(compared ? bus.out() : null, true, false, true);
      add(compared ? bus.enable() : null, true, false, true);
    } else if (hookup instanceof Wiring.Direct row
        && (compared || !pin.isOutput() || pin.isInput())) {
      for (Wiring.Part part : row.parts()) {
        boolean optional = part.implied() && bench.mayLack(pin);
        add(part.ports(), !optional, pin.isInput() && !pin.isOutput(), compared);
      }
    }
  }

  private void add(@Nullable Expression ports, boolean need, boolean drive, boolean result) {
    if (ports == null) {
      return;
    }
    for (Expression.Term term : ports.terms()) {
      if (term instanceof Expression.Slice slice) {
        all.add(slice.port());
        addIf(need, needed, slice.port());
        addIf(drive, driven, slice.port());
        addIf(result, results, slice.port());
      }
    }
  }

  private static void addIf(boolean condition, Set<String> set, String port) {
    if (condition) {
      set.add(port);
    }
  }
}
