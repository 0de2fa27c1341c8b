package dev.pinstep.model.ccb.internal.segment;

import dev.pinstep.model.Finding;
import dev.pinstep.model.Setup;
import dev.pinstep.model.internal.Units;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The datasheets' advice that "all of the display data should be transferred within 30 ms".
 *
 * <p>A picture is whole once each block has come, in any order. It has taken from the start of the
 * oldest block in it to the end of the newest. A picture that is late may only seem so: its oldest
 * block may have been an update of its own, and be about to come again. So the warning waits until
 * the newest block is itself too old to be part of a picture in time.
 */
final class RefreshTime {
  private static final long LIMIT_NANOS = 30_000_000;

  private final Setup setup;
  private final long limit;

  /** The cycle in which each block last began. */
  private final long[] beganAt;

  /** The blocks that have come since the last whole picture, a bit each. */
  private int received;

  private @Nullable Finding late;
  private long lateUnlessBy;

  RefreshTime(Setup setup, int blocks) {
    this.setup = setup;
    limit = setup.timebase().cyclesOfNanos(LIMIT_NANOS);
    beganAt = new long[blocks];
  }

  /** Takes a block, with the cycles in which CE rose and fell. */
  void block(int number, long began, long ended) {
    if (ended > lateUnlessBy) {
      flush();
    }
    beganAt[number] = began;
    received |= 1 << number;
    long took = ended - Arrays.stream(beganAt).min().orElseThrow();
    if (late != null && took <= limit) {
      late = null;
      received = 0;
    } else if (Integer.bitCount(received) == beganAt.length) {
      received = 0;
      if (took > limit) {
        String time = Units.time(setup.timebase().picoseconds(took));
        String detail = "all blocks took " + time + "; at most 30 ms is advised";
        late = Finding.warning(ended, "refresh time", detail);
        lateUnlessBy = began + limit;
      }
    }
  }

  /** Gives the warning that waits, if one does. */
  void flush() {
    if (late != null) {
      setup.observer().found(late);
      late = null;
    }
  }
}
