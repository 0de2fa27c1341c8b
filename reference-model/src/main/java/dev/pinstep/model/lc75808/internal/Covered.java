package dev.pinstep.model.lc75808.internal;

import dev.pinstep.model.CoverGroup;
import java.util.List;

/** What the LC75808 is to be tested with, beyond what it shares with the LC75878. */
final class Covered {
  static final CoverGroup KEYS = new CoverGroup("keys", Lc75808.DOUT);
  static final long[] KEY = KEYS.range("KD%s is read as 1", 1, 30);
  static final long[] SLEEP_ACKNOWLEDGE = KEYS.range("SA is read as %s", 0, 1);
  static final long[] READ_WITH_CLOCK = KEYS.each("a read with CL resting %s", "low", "high");
  static final long SEVERAL = KEYS.point("a read of several keys");
  static final long GHOST =
      KEYS.point("a read with a key that was not pressed, for want of diodes");
  static final long RETRY = KEYS.point("a request after two passes disagreed");
  static final long TOO_SHORT = KEYS.point("no request after a press too short to count");
  static final long HIDDEN = KEYS.point("a write hides a request");
  static final long CLEARED = KEYS.point("INH or the supply detector clears a request");

  static final CoverGroup LINES = new CoverGroup("scan", Lc75808.KS);
  static final long[][] LINE =
      LINES.cross("the time of KS%s with KC = %s", List.of(1, 2, 3, 4, 5, 6), List.of(0, 1));
  static final long ASLEEP = LINES.point("a scan in sleep");

  static final CoverGroup RESET = new CoverGroup("supply reset", Lc75808.BUS.seg());
  static final long[] WAITS_FOR =
      RESET.each(
          "the display waits only for %s",
          "block 0", "block 1", "block 2", "block 3", "the control word");

  private Covered() {}
}
