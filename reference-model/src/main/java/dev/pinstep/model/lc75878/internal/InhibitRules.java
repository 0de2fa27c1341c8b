package dev.pinstep.model.lc75878.internal;

import dev.pinstep.model.Finding;
import dev.pinstep.model.Setup;
import dev.pinstep.model.internal.Units;

/**
 * When INH may rise: the datasheet's "The INH Pin and Display Control", and tc of its figures 3 to
 * 5.
 */
final class InhibitRules {
  private static final long SWITCHING_NANOS = 10_000;
  private static final int BLOCKS = 5;

  private final Setup setup;

  /** Each block that has come since power-on, and above them the control word. */
  private int received;

  private long transferEndedAt = Long.MIN_VALUE / 2;
  private boolean wasHigh = true;

  InhibitRules(Setup setup) {
    this.setup = setup;
  }

  void block(int number) {
    received |= 1 << number;
  }

  void control() {
    received |= 1 << BLOCKS;
  }

  /** CE fell, and not after a transfer to another chip. */
  void transferEnded(long cycle) {
    transferEndedAt = cycle;
  }

  /** Takes INH's level, whenever it may have changed. */
  void level(boolean high, long cycle) {
    if (high && !wasHigh) {
      checkSwitchingTime(cycle);
      checkAllHasCome(cycle);
    }
    wasHigh = high;
  }

  private void checkSwitchingTime(long cycle) {
    long waited = cycle - transferEndedAt;
    long shortfall = setup.timebase().cyclesOfNanos(SWITCHING_NANOS) - waited;
    if (shortfall > 0) {
      String detail = Units.time(setup.timebase().picoseconds(waited)) + "; at least 10 us";
      setup
          .observer()
          .found(Finding.violation(cycle, "INH switching time", detail).shortBy(shortfall));
    }
  }

  /** The datasheet says "should", and only to prevent a meaningless display. */
  private void checkAllHasCome(long cycle) {
    int missing = BLOCKS + 1 - Integer.bitCount(received);
    if (missing > 0) {
      String detail =
          "INH went high with " + missing + " of the " + (BLOCKS + 1) + " transfers still to come";
      setup.observer().found(Finding.warning(cycle, Finding.POWER_ON_ORDER, detail));
    }
  }
}
