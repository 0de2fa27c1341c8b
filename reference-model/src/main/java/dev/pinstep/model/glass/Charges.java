package dev.pinstep.model.glass;

import dev.pinstep.model.Outputs;
import dev.pinstep.model.Pin;
import java.util.Arrays;
import java.util.BitSet;

/**
 * For each segment pin and then each common, the sum over a frame of its distance from the middle
 * level. Few runs ever ask, so the levels are only noted until one does or there are too many.
 */
final class Charges {
  /** More than the stretches in a frame, as a rule. */
  private static final int MOST_NOTED = 64;

  private final Pin seg;
  private final Pin com;
  private final Outputs[] levels = new Outputs[MOST_NOTED];
  private final long[] lengths = new long[MOST_NOTED];
  private final long[] sums;
  private final BitSet unknown = new BitSet();
  private int noted;

  Charges(Pin seg, Pin com, Outputs pattern) {
    this.seg = seg;
    this.com = com;
    sums = new long[seg.count() + com.count()];
    Arrays.setAll(levels, i -> pattern.copy());
  }

  void clear() {
    noted = 0;
    Arrays.fill(sums, 0);
    unknown.clear();
  }

  /** Takes in that some levels have stood for so many cycles. */
  void add(Outputs outputs, long cycles) {
    if (noted == MOST_NOTED) {
      sum();
    }
    levels[noted].set(outputs);
    lengths[noted++] = cycles;
  }

  long of(int pin) {
    sum();
    return sums[pin];
  }

  /** Tells whether a pin had a level throughout. */
  boolean knows(int pin) {
    sum();
    return !unknown.get(pin);
  }

  private void sum() {
    for (int i = 0; i < noted; i++) {
      for (int pin = 0; pin < sums.length; pin++) {
        int level =
            pin < seg.count() ? levels[i].level(seg, pin) : levels[i].level(com, pin - seg.count());
        if (level < 0) {
          unknown.set(pin);
        }
        sums[pin] += (level - MultiplexGlass.MIDDLE) * lengths[i];
      }
    }
    noted = 0;
  }
}
