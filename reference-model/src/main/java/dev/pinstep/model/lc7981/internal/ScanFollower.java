package dev.pinstep.model.lc7981.internal;

import dev.pinstep.model.Assumption;
import dev.pinstep.model.FreeTime;
import dev.pinstep.model.Observer;
import dev.pinstep.model.Setup;
import dev.pinstep.model.Timebase;

/**
 * Finds a clone's lines and frames on CL2, CL1 and FLM, and holds it to their lengths. After a
 * change of the frame's shape it is out of step until a frame has begun with the new one.
 */
final class ScanFollower {
  private static final long CLOCKS = Levels.CL1 | Levels.CL2 | Levels.FLM;

  /** A clone may fetch so many lines ahead of the latch of what it shows. */
  static final int LINES_AHEAD = 3;

  /** The most lines in a frame, and dots in a line, through which a clone's counters may run on. */
  private static final int MOST_LINES = 256;

  private static final int MOST_DOTS = 2048;

  private final Setup setup;
  private final Timebase time;
  private final Registers registers;
  private final DotFollower dots;
  private final SyncFollower sync;
  private final EdgeOrder edges;
  private final FreeTime dotTime;
  private final FreeTime frameTime;
  private final boolean visible;
  private final boolean waits;
  private final boolean scansInTheDark;

  private final long[] latches = new long[LINES_AHEAD];
  private boolean joined;
  private boolean inStep;
  private long reshapedAt;
  private long longestLine;
  private long longestFrame;
  private boolean seenSync;
  private boolean owesFrame;
  private long frame;
  private int line;
  private int dot;
  private long firstDotAt;
  private long lastDotAt;
  private long markedAt;

  ScanFollower(Setup setup, Registers registers, DotFollower dots, SyncFollower sync) {
    this.setup = setup;
    this.registers = registers;
    this.dots = dots;
    this.sync = sync;
    time = setup.timebase();
    edges = new EdgeOrder(setup);
    dotTime = new FreeTime(setup, Pins.CL2, "%s dots in 100T");
    frameTime = new FreeTime(setup, Pins.FLM, "a frame lasts %sT").steady(2 + time.ticksIn(4));
    visible = setup.sees(Pins.CL1) && setup.sees(Pins.CL2) && setup.sees(Pins.FLM);
    waits = isDefault(Assumed.SCAN_START, "waits");
    scansInTheDark = isDefault(Assumed.DISPLAY_OFF, "scan-runs");
  }

  private boolean isDefault(Assumption choice, String reading) {
    return !setup.waives(choice) && setup.reading(choice).equals(reading);
  }

  void join() {
    joined = true;
  }

  boolean isInStep() {
    return inStep;
  }

  boolean hasBalanced() {
    return edges.hasBalanced();
  }

  /** The frame may have another shape from a cycle on, and may start again. */
  void reshaped(long cycle) {
    restart(cycle);
    frameTime.forget();
    dots.forgetBlinkPeriod();
    sync.reshaped();
  }

  private void restart(long cycle) {
    if (inStep) {
      longestLine = 0;
      longestFrame = 0;
    }
    inStep = false;
    reshapedAt = cycle;
    longestLine = Math.max(longestLine, dotsInLine());
    longestFrame = Math.max(longestFrame, frameTicks());
    dots.layoutChanged(cycle);
  }

  /** The chip's role has changed, so no SYNC counts any more. */
  void forgetSync() {
    seenSync = false;
    owesFrame = false;
  }

  /** SYNC fell at a slave. */
  void synchronised(long cycle) {
    seenSync = true;
    boolean steady = cycle - reshapedAt >= time.cyclesOfTicks(2 * frameTicks());
    long cloneFrame = (latches[0] - latches[1]) * registers.lines;
    if (!sync.fellAtSlave(cycle, frameTicks(), cloneFrame, steady && isShaped())) {
      owesFrame = true;
      restart(cycle);
    }
  }

  private boolean isShaped() {
    return registers.timingKnown() && registers.characters > 0 && registers.lines > 0;
  }

  private long dotsInLine() {
    return (long) registers.longestPitch() * Math.max(2, registers.characters);
  }

  private long frameTicks() {
    return dotsInLine() * Math.max(1, registers.lines);
  }

  private boolean mustScan() {
    return visible
        && isShaped()
        && (registers.master == 1 || owesFrame)
        && (registers.displayOn == 1 || scansInTheDark);
  }

  private boolean mustRest() {
    boolean unwritten =
        registers.characters == Registers.UNWRITTEN || registers.lines == Registers.UNWRITTEN;
    return waits && !joined && (unwritten || (registers.master == 0 && !seenSync));
  }

  /** Follows the clone through a cycle, and returns the next that has a deadline. */
  long follow(long cycle, PanelPins clone, Levels expected) {
    if (!visible) {
      return Long.MAX_VALUE;
    }
    if (inStep) {
      edges.check(cycle, clone, dots.isSteady());
    }
    if (clone.fell(Levels.CL2)) {
      firstDotAt = dot == 0 ? cycle : firstDotAt;
      lastDotAt = cycle;
      dots.shifted(cycle, clone);
      dot++;
    }
    if (clone.fell(Levels.CL1)) {
      latch(cycle, clone.wasHigh(Levels.FLM));
    }
    if (clone.changed(CLOCKS) || !inStep) {
      // A dot is due only from CL2's rise, since blanking may come before it.
      boolean due = inStep && dot < dotsInLine() && clone.isHigh(Levels.CL2);
      dots.predict(due ? dot : -1, expected);
    }
    expected.forget(CLOCKS | Levels.M_A | Levels.M_B);
    if (inStep || (isShaped() && !clone.isUnknown(CLOCKS))) {
      clone.accept(inStep ? CLOCKS | Levels.M_A | Levels.M_B : CLOCKS, expected);
    }
    return mustScan()
        ? keepDeadline(cycle)
        : patienceEnds() > cycle ? patienceEnds() : Long.MAX_VALUE;
  }

  private long keepDeadline(long cycle) {
    long deadline =
        inStep ? latches[0] + time.cyclesOfTicks(4 * frameTicks() + 2 * MOST_DOTS) : stepDeadline();
    if (cycle >= deadline) {
      Assumption[] restsOn =
          registers.displayOn == 1 ? new Assumption[0] : new Assumption[] {Assumed.DISPLAY_OFF};
      boolean latching = !inStep && latches[0] > (reshapedAt + cycle) / 2;
      setup
          .observer()
          .broke(
              cycle,
              latching ? Pins.FLM : Pins.CL1,
              latching
                  ? "lines are latched, but none is marked as the first"
                  : "the panel should be scanned, but no line is latched",
              restsOn);
      return Long.MAX_VALUE;
    }
    return deadline;
  }

  private long stepDeadline() {
    return reshapedAt
        + time.cyclesOfTicks(8 * longestFrame + 2 * MOST_LINES * longestLine + 4 * MOST_DOTS);
  }

  /** Returns when a scan that nothing demands can be taken to have stopped, or never to come. */
  private long patienceEnds() {
    long since = Math.max(reshapedAt, latches[0]);
    long silence = since + time.cyclesOfTicks(2 * longestFrame) + setup.grace();
    return inStep ? silence : Math.min(silence, stepDeadline());
  }

  /** Tells whether something has been seen, or never will be since the panel is not scanned. */
  boolean hasShown(long cycle, boolean seen) {
    return !visible
        || (inStep && seen)
        || (!mustScan() && (!isShaped() || cycle >= patienceEnds()));
  }

  private void latch(long cycle, boolean marked) {
    long horizon = latches[LINES_AHEAD - 1];
    if (mustRest() && cycle > reshapedAt + time.cyclesOfTicks(longestFrame) + setup.grace()) {
      setup
          .observer()
          .broke(
              cycle,
              Pins.CL1,
              "a line is latched, though scanning should wait",
              Assumed.SCAN_START);
    }
    if (inStep) {
      checkLine(cycle, marked);
    }
    if (marked) {
      owesFrame &= !sync.marked(cycle, frameTime.orElse((double) frameTicks()));
      if (inStep && dots.isSteady() && markedAt > dots.disturbedAt() && !joined) {
        frameTime.check(cycle, time.ticksIn(cycle - markedAt));
      }
      if (!inStep && isShaped() && horizon > reshapedAt) {
        inStep = true;
        edges.restart(cycle);
      }
      markedAt = cycle;
      frame++;
      line = 0;
    }
    System.arraycopy(latches, 0, latches, 1, LINES_AHEAD - 1);
    latches[0] = cycle;
    dot = 0;
    if (inStep) {
      line = (line + 1) % registers.lines;
      dots.beginLine(cycle, line, marked, horizon);
    }
  }

  private void checkLine(long cycle, boolean marked) {
    Observer observer = setup.observer();
    if (dot != dotsInLine()) {
      observer.broke(
          cycle, Pins.CL1, "the line has %d dots, but Hp x HN is %d".formatted(dot, dotsInLine()));
    } else if (marked != (line == 0)) {
      String lines = marked ? String.valueOf(line) : "more than " + registers.lines;
      observer.broke(
          cycle,
          Pins.FLM,
          "the frame has %s lines, but Nx is %d".formatted(lines, registers.lines));
    } else if (marked && !joined) {
      dotTime.take(cycle, 100.0 * (dot - 1) / time.ticksIn(lastDotAt - firstDotAt));
    }
  }

  @Override
  public String toString() {
    return inStep
        ? "frame %d, line %d, dot %d".formatted(frame - (line == 0 ? 0 : 1), line, dot)
        : "";
  }
}
