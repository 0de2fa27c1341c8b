package dev.pinstep.model.lc7981.internal;

import dev.pinstep.model.Setup;

/**
 * Which outputs the model cannot vouch for, because it has lost the scan's phase or may not assume
 * it.
 */
final class Certainty {
  private static final long SCAN = Levels.PANEL | Levels.SYNC;

  private final Registers registers;
  private final Scanner scanner;
  private final Setup.Phase phase;
  private final boolean scheduleWaived;
  private final boolean scanStartWaived;
  private final boolean displayOffWaived;

  /** The dot counter may stand anywhere, until a restart with all its registers known. */
  private boolean lost = true;

  private boolean locked;
  private long blindMask;
  private long blindUntil;

  Certainty(Setup setup, Registers registers, Scanner scanner) {
    this.registers = registers;
    this.scanner = scanner;
    phase = setup.phase();
    scheduleWaived = setup.waives(Assumed.RAM_SCHEDULE);
    scanStartWaived = setup.waives(Assumed.SCAN_START);
    displayOffWaived = setup.waives(Assumed.DISPLAY_OFF);
  }

  boolean isLost() {
    return lost;
  }

  void lose() {
    lost = true;
  }

  void restarted() {
    lost = !registers.timingKnown() || (scanStartWaived && phase == Setup.Phase.FIXED);
    locked = false;
  }

  boolean awaitsPhase() {
    return phase == Setup.Phase.LOCK
        && (lost || !locked)
        && scanner.isRunning()
        && registers.timingKnown();
  }

  void locked() {
    lost = false;
    locked = true;
  }

  /** Tells whether the model knows at which ticks the host gets the RAM. */
  boolean knowsSlots() {
    return !lost
        && !scheduleWaived
        && (phase == Setup.Phase.FIXED || (locked && scanner.isRunning()));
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
    boolean unlocked = phase == Setup.Phase.LOCK && !locked;
    if (lost || (scanner.isRunning() ? unlocked : scanStartWaived)) {
      veil |= SCAN;
    }
    if (!knowsSlots()) {
      veil |= Levels.RAM_BUS;
    }
    if (registers.master != 1 || unlocked) {
      veil |= Levels.CPO;
    }
    if (registers.master != 1) {
      veil |= Levels.SYNC | (registers.master < 0 ? Levels.SYNC_DRIVEN : 0);
    }
    if (registers.displayOn != 1 && displayOffWaived) {
      veil |= SCAN;
    }
    return veil;
  }
}
