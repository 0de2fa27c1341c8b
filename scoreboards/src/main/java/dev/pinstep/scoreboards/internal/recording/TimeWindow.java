package dev.pinstep.scoreboards.internal.recording;

import org.jspecify.annotations.Nullable;

/** Passes on a stretch of time, moved to begin at 0 with the levels that then hold. */
final class TimeWindow implements RecordedLevels.Sink {
  /** Ends the reading, so that the rest of a long file costs nothing. */
  static final class Passed extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Passed() {
      super("the window has passed", null, false, false);
    }
  }

  private final long start;
  private final long stop;
  private final RecordedLevels.Sink next;
  private @Nullable RecordedLevels atStart;

  TimeWindow(long start, long stop, RecordedLevels.Sink next) {
    this.start = start;
    this.stop = stop;
    this.next = next;
  }

  @Override
  public void at(long picoseconds, RecordedLevels levels) {
    if (picoseconds > stop) {
      throw new Passed();
    } else if (picoseconds > start) {
      flush();
      next.at(picoseconds - start, levels);
    } else {
      if (atStart == null) {
        atStart = new RecordedLevels(levels.value.length * Long.SIZE - 1);
      }
      atStart.set(levels);
    }
  }

  /** Passes on the first levels, if no change has done so yet. */
  void flush() {
    if (atStart != null) {
      next.at(0, atStart);
      atStart = null;
    }
  }
}
