package dev.pinstep.model.lc7981.internal;

import dev.pinstep.model.Setup;

/** Which outputs the model cannot vouch for, because it has lost the scan's phase. */
final class Certainty {
  private static final long SCAN = Levels.PANEL | Levels.SYNC;

  private final Registers registers;

  private final boolean scheduled;
  private final boolean waits;

  /** The dot counter may stand anywhere, until a restart with all its registers known. */
  private boolean lost = true;

  private long blindMask;
  private long blindUntil;

  Certainty(Setup setup, Registers registers) {
    this.registers = registers;

    scheduled = setup.phase().isExact() && !setup.waives(Assumed.RAM_SCHEDULE);
    waits = setup.reading(Assumed.SCAN_START).equals("waits");
  }

  boolean isLost() {
    return lost;
  }

  void lose() {
    lost = true;
  }

  void restarted() {
    lost = !registers.timingKnown();
  }

  /** Tells whether the model knows at which ticks the host gets the RAM. */
  boolean knowsSlots() {
    return !lost && scheduled;
  }

  /** Makes some outputs unknown until a cycle. */
  void blind(long mask, long until) {
    blindMask |= mask;
    blindUntil = Math.max(blindUntil, until);
  }

  long blindUntil() {
    return blindUntil;
  }

  /**
   * Returns the outputs that are unknown from a cycle on, until something other than a tick
   * happens.
   */
  long veil(long cycle) {
    if (cycle >= blindUntil) {
      blindMask = 0;
    }
    long veil = blindMask;
    boolean unwritten = registers.characters < 0 || registers.lines < 0;
    if (lost || (!waits && unwritten)) {
      veil |= SCAN;
    }
    if (!knowsSlots()) {
      veil |= Levels.RAM_BUS;
    }

    if (registers.master != 1) {
      veil |= Levels.CPO | Levels.SYNC | (registers.master < 0 ? Levels.SYNC_DRIVEN : 0);
    }

    return veil;
  }
}
