package dev.pinstep.sim.internal.init;

import dev.pinstep.model.Outputs;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Trace;
import java.util.HashMap;
import java.util.Map;

/**
 * Measures how long the waveform on the first pin of a row takes to repeat: the time between the
 * returns of its rarest value. That needs no knowledge of what the values mean.
 */
final class Periods {
  /** When a value last came, and the two gaps before that. */
  private record Returns(long last, long gap, long gapBefore) {
    /** An uneven oscillator may move an edge by a cycle. */
    boolean isSteady() {
      return gapBefore > 0 && Math.abs(gap - gapBefore) <= 1;
    }
  }

  private final Pin pin;
  private final long start;
  private final Map<Integer, Returns> returns = new HashMap<>();
  private int value = -1;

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
        Returns before = returns.getOrDefault(next, new Returns(cycle, 0, 0));
        returns.put(next, new Returns(cycle, cycle - before.last(), before.gap()));
      }
      value = next;
    }
  }

  /** Returns the period in cycles, or 0 if not every value has come round steadily. */
  long period() {
    return returns.values().stream().allMatch(Returns::isSteady)
        ? returns.values().stream().mapToLong(Returns::gap).max().orElse(0)
        : 0;
  }
}
