package dev.pinstep.sim.internal.init;

import dev.pinstep.model.Outputs;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Trace;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;

/**
 * Measures how long the waveform on the first pin of a row takes to repeat: the time between the
 * returns of its rarest value. That needs no knowledge of what the values mean.
 */
final class Periods {
  /**
   * When a value last came, the two gaps before that, and the same counted in changes of the pin.
   */
  private record Returns(
      long last, long gap, long gapBefore, long changesAtLast, long changesInGap) {
    /** An uneven oscillator may move an edge by a cycle. */
    boolean isSteady() {
      return gapBefore > 0 && Math.abs(gap - gapBefore) <= 1;
    }
  }

  private final Pin pin;
  private final long start;
  private final Map<Integer, Returns> returns = new HashMap<>();
  private int value = -1;
  private long changes;

  /** Watches a pin from the cycle {@code start} on. */
  Periods(Pin pin, long start) {
    this.pin = pin;
    this.start = start;
  }

  void observe(Trace trace, long from) {
    Outputs outputs = new Outputs(trace.words());
    for (int record = trace.at(from - 1) + 1; record < trace.size(); record++) {
      int next = trace.read(record, outputs).level(pin, 0);
      if (next != value && next >= 0 && trace.cycle(record) >= start) {
        long cycle = trace.cycle(record);
        Returns before = returns.getOrDefault(next, new Returns(cycle, 0, 0, 0, 0));
        changes++;
        returns.put(
            next,
            new Returns(
                cycle,
                cycle - before.last(),
                before.gap(),
                changes,
                changes - before.changesAtLast()));
      }
      value = next;
    }
  }

  /**
   * Returns how often the pin changes in a period, which tells waveforms apart whatever their
   * speed.
   */
  long changesInPeriod() {
    return returns.values().stream()
        .max(Comparator.comparingLong(Returns::gap))
        .map(Returns::changesInGap)
        .orElse(0L);
  }

  /** Returns the period in cycles, or 0 if not every value has come round steadily. */
  long period() {
    return returns.values().stream().allMatch(Returns::isSteady)
        ? returns.values().stream().mapToLong(Returns::gap).max().orElse(0)
        : 0;
  }
}
