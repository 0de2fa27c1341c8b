package dev.pinstep.model.lc75808.internal;

import java.util.ArrayList;
import java.util.List;

/** What a scan would have found at each moment of the recent past. */
final class KeyHistory {
  /** Older changes are merged, which loses only certainty. */
  private static final int KEPT = 64;

  private record Since(long cycle, KeyData keys) {}

  private final List<Since> changes =
      new ArrayList<>(List.of(new Since(Long.MIN_VALUE / 2, KeyData.NONE)));

  void add(long cycle, int keys) {
    if (keys != now()) {
      changes.add(new Since(cycle, KeyData.of(keys)));
    }
    if (changes.size() > KEPT) {
      Since oldest = changes.remove(0);
      changes.set(0, new Since(oldest.cycle, oldest.keys.or(changes.get(0).keys)));
    }
  }

  int now() {
    return changes.get(changes.size() - 1).keys.sure();
  }

  long changedAt() {
    return changes.get(changes.size() - 1).cycle;
  }

  /** Returns what a look at the keys finds, if it is taken in any of some cycles. */
  KeyData between(long first, long last) {
    int index = changes.size() - 1;
    while (index > 0 && changes.get(index).cycle > last) {
      index--;
    }
    KeyData found = changes.get(index).keys;
    while (index > 0 && changes.get(index).cycle > first) {
      found = found.or(changes.get(--index).keys);
    }
    return found;
  }
}
