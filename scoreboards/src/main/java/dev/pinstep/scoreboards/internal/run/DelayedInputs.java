package dev.pinstep.scoreboards.internal.run;

import dev.pinstep.model.Model;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Trace;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The inputs over time, fed to a model as late as they reach the clone's logic. */
final class DelayedInputs {
  private final Trace changes = new Trace(1);
  private final int[] delays;
  private final long[] masks;
  private final int[] cursors;

  DelayedInputs(Conditions conditions) {
    Map<Integer, Long> byDelay = new TreeMap<>();
    long rest = ~Device.FPGA_RESET;
    for (Pin pin : conditions.chip().pins().inputs()) {
      int delay = conditions.timing().delay(pin);
      if (delay != conditions.timing().usual().input()) {
        byDelay.merge(delay, pin.inputMask(), (one, other) -> one | other);
        rest &= ~pin.inputMask();
      }
    }
    byDelay.put(conditions.timing().usual().input(), rest);
    delays = byDelay.keySet().stream().mapToInt(Integer::intValue).toArray();
    masks = byDelay.values().stream().mapToLong(Long::longValue).toArray();
    cursors = new int[delays.length];
  }

  /** Returns the changes that are still kept, as the pins had them. */
  Trace changes() {
    return changes;
  }

  void add(long cycle, long inputs) {
    changes.add(cycle, inputs, 0);
  }

  /** Runs a model up to a cycle. Without a trace for its outputs, it skips. */
  void feed(Model model, long until, @Nullable Trace outputs) {
    for (int group = 0; group < delays.length; group++) {
      cursors[group] = Math.max(0, changes.at(model.cycle() - delays[group]));
    }
    for (long now = model.cycle(); now < until; now = model.cycle()) {
      long inputs = 0;
      long next = until;
      for (int group = 0; group < delays.length; group++) {
        int at = cursors[group];
        if (at + 1 < changes.size() && changes.cycle(at + 1) + delays[group] <= now) {
          cursors[group] = ++at;
        }
        inputs |= changes.value(at, 0) & masks[group];
        if (at + 1 < changes.size()) {
          next = Math.min(next, changes.cycle(at + 1) + delays[group]);
        }
      }
      if (outputs == null) {
        model.skip(inputs, next);
      } else {
        model.run(inputs, next, outputs);
      }
    }
  }
}
