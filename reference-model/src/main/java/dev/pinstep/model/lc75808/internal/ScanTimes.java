package dev.pinstep.model.lc75808.internal;

import dev.pinstep.model.Setup;
import dev.pinstep.model.Timebase;

/** One scan of a clone, placed in time by the end of one of its pulses. */
final class ScanTimes {
  private static final int LINE_KEYS = (1 << KeyMatrix.KEYS_A_LINE) - 1;

  private final Timebase time;
  private final long grace;
  private final long causedAt;
  private final long beganAt;

  /**
   * Places a scan.
   *
   * @param causedAt the first cycle in which it could have begun
   * @param pulseEnded the cycle in which a line's first pulse ended
   */
  ScanTimes(Setup setup, long causedAt, int line, long pulseEnded) {
    time = setup.timebase();
    grace = setup.grace();
    this.causedAt = causedAt;
    beganAt = pulseEnded - time.cyclesOfTicks((line + 1L) * KeyScan.PULSE_TICKS);
  }

  static String describe(int pulse) {
    return pulse < KeyScan.PULSES
        ? "pass %d of the key scan is at KS%d"
            .formatted(pulse / KeyMatrix.LINES + 1, pulse % KeyMatrix.LINES + 1)
        : "the key scan is comparing its two passes";
  }

  long beganAt() {
    return beganAt;
  }

  /** Returns the cycle in which a pulse begins, or after the last one the comparison. */
  long pulseBegins(int pulse) {
    return beganAt + time.cyclesOfTicks((long) pulse * KeyScan.PULSE_TICKS);
  }

  /** Returns the first cycle for a request. The 32T beside the passes may have come before them. */
  long earliestRequest() {
    return Math.max(pulseBegins(KeyScan.PULSES), causedAt + time.cyclesOfTicks(KeyScan.SCAN_TICKS))
        - grace;
  }

  long latestRequest() {
    return beganAt + time.cyclesOfTicks(KeyScan.SCAN_TICKS) + grace;
  }

  /** Returns what the first pass, 0, or the second found, wherever in each pulse it took KI. */
  KeyData pass(int pass, KeyHistory keys) {
    KeyData found = KeyData.NONE;
    for (int line = 0; line < KeyMatrix.LINES; line++) {
      int pulse = pass * KeyMatrix.LINES + line;
      found =
          found.with(
              LINE_KEYS << (line * KeyMatrix.KEYS_A_LINE),
              keys.between(pulseBegins(pulse) - grace, pulseBegins(pulse + 1) + grace));
    }
    return found;
  }
}
