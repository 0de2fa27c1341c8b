package dev.pinstep.model.ccb.internal.segment;

import dev.pinstep.model.Finding;
import dev.pinstep.model.Setup;
import dev.pinstep.model.Timebase;
import dev.pinstep.model.internal.Units;

/** The datasheets' two rules on the order of a segment driver's transfers. */
final class RefreshOrder {
  private static final long REFRESH_NANOS = 30_000_000;

  private final Setup setup;
  private final int blocks;

  /** Each block that has come since power-on, and above them the control word. */
  private int received;

  private int nextBlock;
  private long refreshBegan;

  RefreshOrder(Setup setup, int blocks) {
    this.setup = setup;
    this.blocks = blocks;
  }

  void control() {
    received |= 1 << blocks;
  }

  /** All blocks in their order are one refresh, which should not take long. */
  void block(int number, long cycle) {
    received |= 1 << number;
    refreshBegan = number == 0 ? cycle : refreshBegan;
    nextBlock = number == 0 || number == nextBlock ? number + 1 : 0;
    Timebase time = setup.timebase();
    if (nextBlock == blocks && cycle - refreshBegan > time.cyclesOfNanos(REFRESH_NANOS)) {
      String detail =
          "all blocks took "
              + Units.time(time.picoseconds(cycle - refreshBegan))
              + "; at most 30 ms is advised";
      setup.observer().found(Finding.warning(cycle, "refresh time", detail));
    }
  }

  /** INH should stay low from power-on until all data have come. */
  void released(long cycle) {
    int missing = blocks + 1 - Integer.bitCount(received);
    if (missing > 0) {
      String detail =
          "INH went high with " + missing + " of the " + (blocks + 1) + " transfers still to come";
      setup.observer().found(Finding.violation(cycle, Finding.POWER_ON_ORDER, detail));
    }
  }
}
