package dev.pinstep.model.lc75808.internal;

import dev.pinstep.model.CoverGroup;
import dev.pinstep.model.Observer;
import java.util.List;

/** What the LC75808 is to be tested with, beyond what it shares with the LC75878. */
final class KeyCoverage {
  static final CoverGroup KEYS = new CoverGroup("keys", Lc75808.DOUT);
  private static final long[] KEY = KEYS.range("KD%s is read as 1", 1, 30);
  private static final long[] SLEEP_ACKNOWLEDGE = KEYS.range("SA is read as %s", 0, 1);
  private static final long[] READ_WITH_CLOCK =
      KEYS.each("a read with CL resting %s", "low", "high");
  private static final long SEVERAL = KEYS.point("a read of several keys");
  private static final long GHOST =
      KEYS.point("a read with a key that was not pressed, for want of diodes");
  private static final long RETRY = KEYS.point("a request after two passes disagreed");
  private static final long TOO_SHORT = KEYS.point("no request after a press too short to count");
  private static final long HIDDEN = KEYS.point("a write hides a request");
  private static final long CLEARED = KEYS.point("INH or the supply detector clears a request");

  static final CoverGroup LINES = new CoverGroup("scan", Lc75808.KS);
  private static final long[][] LINE =
      LINES.cross("the time of KS%s with KC = %s", List.of(1, 2, 3, 4, 5, 6), List.of(0, 1));
  private static final long ASLEEP = LINES.point("a scan in sleep");

  static final CoverGroup RESET = new CoverGroup("supply reset", Lc75808.BUS.seg());
  private static final long[] WAITS_FOR =
      RESET.each(
          "the display waits only for %s",
          "block 0", "block 1", "block 2", "block 3", "the control word");

  private final Observer observer;
  private final KeyScan scanner;
  private long readPoints;
  private int keysHeld;
  private boolean requestCleared;

  KeyCoverage(Observer observer, KeyScan scanner) {
    this.observer = observer;
    this.scanner = scanner;
  }

  /** The scanner is about to run a cycle. */
  void scannerRuns(long inputs, boolean enabled) {
    keysHeld = (scanner.isIdle() ? 0 : keysHeld) | (int) Lc75808.KEYS.in(inputs);
    requestCleared = !enabled && (requestCleared || scanner.requests());
  }

  void readBegan(boolean clockRestsHigh) {
    readPoints = READ_WITH_CLOCK[clockRestsHigh ? 1 : 0];
  }

  /** The host took a valid bit: KD1 to KD30, or after them SA. */
  void bitRead(int number, boolean level, KeyData data) {
    if (number > KEY.length) {
      observer.covered(KEYS, SLEEP_ACKNOWLEDGE[level ? 1 : 0]);
    } else if (level) {
      long several = Integer.bitCount(data.sure()) > 1 ? SEVERAL : 0;
      long ghost = ((keysHeld >> (number - 1)) & 1) == 0 ? GHOST : 0;
      observer.covered(KEYS, KEY[number - 1] | readPoints | several | ghost);
    }
  }

  /** The drive is known to be off, since only some of the five transfers have come. */
  void sampleReset(int blocksSeen, boolean controlSeen) {
    int missing = ~(blocksSeen | (controlSeen ? 1 << 4 : 0)) & 0x1F;
    if (Integer.bitCount(missing) == 1) {
      observer.covered(RESET, WAITS_FOR[Integer.numberOfTrailingZeros(missing)]);
    }
  }

  /** KS is known. */
  void sampleLines(int scanLines, boolean asleep) {
    int line = scanner.pulsedLine();
    if (line >= 0) {
      observer.covered(LINES, LINE[line][(scanLines >> line) & 1] | (asleep ? ASLEEP : 0));
    }
  }

  /** DO is known, outside a read. */
  void sampleRequest(boolean selected) {
    boolean requests = scanner.requests();
    boolean gaveUp = scanner.isIdle() && scanner.disagreed();
    long outcome =
        (requests && scanner.retried() ? RETRY : 0)
            | (gaveUp ? TOO_SHORT : 0)
            | (requestCleared ? CLEARED : 0);
    observer.covered(KEYS, !selected ? outcome : requests ? HIDDEN : 0);
  }
}
