package dev.pinstep.model.lc7981.internal;

import dev.pinstep.model.FreeTime;
import dev.pinstep.model.Setup;
import dev.pinstep.model.Timebase;

/**
 * Holds a master to its CPO and its pulses on SYNC, and a slave's frame to the pulses that it gets.
 */
final class SyncFollower {
  private static final long LEAST_PULSE_NANOS = 350;
  private static final long MOST_DELAY_NANOS = 100;
  private static final long NEVER = Long.MIN_VALUE / 2;

  /** A master may leave out no pulse, but the first frame after a change may lack one. */
  private static final int MOST_FRAMES_WITHOUT = 3;

  private final Setup setup;
  private final Timebase time;
  private final Registers registers;
  private final Lc7981Coverage coverage;
  private final FreeTime period;
  private final FreeTime pulse;
  private final FreeTime masterLead;
  private final FreeTime slaveLead;
  private final long longestPeriod;
  private final boolean seesCpo;

  private boolean joined;
  private long settledAt;
  private long cpoRoseAt = NEVER;
  private long fellAt = NEVER;
  private boolean awaitsMark;
  private boolean measures;
  private boolean foundInStep;
  private int marksSinceReshape;
  private int marksSincePulse;

  SyncFollower(Setup setup, Registers registers, Lc7981Coverage coverage) {
    this.setup = setup;
    this.registers = registers;
    this.coverage = coverage;
    time = setup.timebase();
    double cycle = time.ticksIn(1);
    period =
        new FreeTime(setup, Pins.CPO, "its period is %sT")
            .within(1 - 1.01 * cycle, 1 + 1.01 * cycle, "a master gives its own clock");
    pulse =
        new FreeTime(setup, Pins.SYNC_N, "SYNC is low for %sT")
            .within(
                time.ticksIn(time.cyclesOfNanos(LEAST_PULSE_NANOS)),
                Double.POSITIVE_INFINITY,
                "the datasheet gives at least 350 ns");
    masterLead =
        new FreeTime(setup, Pins.SYNC_N, "a master latches its first line %sT after SYNC")
            .steady(1 + 2 * cycle);
    slaveLead =
        new FreeTime(setup, Pins.SYNC_N, "a slave latches its first line %sT after SYNC")
            .steady(2 + 2 * cycle);
    seesCpo = setup.sees(Pins.CPO);
    longestPeriod = time.cyclesOfTicks(2) + 2;
  }

  void join() {
    joined = true;
  }

  /** The chip may be a master or a slave anew, from a cycle on. */
  void roleChanged(long cycle) {
    settledAt = cycle + setup.grace();
    cpoRoseAt = NEVER;
    fellAt = NEVER;
  }

  void reshaped() {
    masterLead.forget();
    slaveLead.forget();
    awaitsMark = false;
    marksSinceReshape = 0;
    marksSincePulse = 0;
  }

  /**
   * SYNC fell at a slave. Tells whether that leaves its frame alone, as the last pulse came one
   * frame before.
   *
   * @param cloneFrame the cycles in the clone's frame, by its last line
   * @param steady whether the slave has had time to settle since anything changed
   */
  boolean fellAtSlave(long cycle, long frameTicks, long cloneFrame, boolean steady) {
    double interval = time.ticksIn(cycle - fellAt);
    double slack = time.ticksIn(1) / 2;
    boolean inStep =
        Math.abs(interval - frameTicks) <= 0.5 + slack
            && Math.abs(time.ticksIn(cloneFrame) - frameTicks) <= time.ticksIn(registers.lines);
    measures = inStep ? measures : steady && !joined;
    awaitsMark = true;
    fellAt = cycle;
    foundInStep = inStep;
    return inStep;
  }

  /**
   * A frame's first line was latched. Tells whether the last pulse on SYNC can have begun it.
   *
   * @param frameTicks the length of the clone's frame
   */
  boolean marked(long cycle, double frameTicks) {
    double lead = time.ticksIn(cycle - fellAt);
    marksSinceReshape++;
    if (registers.master == 1) {
      if (awaitsMark && marksSinceReshape > MOST_FRAMES_WITHOUT && !joined) {
        masterLead.check(cycle, lead);
      }
      if (++marksSincePulse > 2 * MOST_FRAMES_WITHOUT) {
        setup
            .observer()
            .broke(
                cycle,
                Pins.SYNC_N,
                "a master has given no pulse for " + marksSincePulse + " frames");
      }
    } else if (!foundInStep
        && lead <= (ScanFollower.LINES_AHEAD + 0.5) * frameTicks / Math.max(1, registers.lines)) {
      // This line may have been on its way already.
      return false;
    } else if (awaitsMark && measures && slaveLead.check(cycle, lead % frameTicks)) {
      coverage.synchronising(foundInStep);
    }
    awaitsMark = false;
    return true;
  }

  /** Follows the clone through a cycle, and returns the next that has a deadline. */
  long follow(long cycle, PanelPins clone, Levels expected) {
    expected.forget(Levels.CPO | Levels.SYNC | Levels.SYNC_DRIVEN);
    if (registers.master == 0) {
      expected.set(Levels.SYNC_DRIVEN, false);
    }
    if (registers.master != 1 || cycle < settledAt) {
      return registers.master == 1 ? settledAt : Long.MAX_VALUE;
    }
    boolean driven = clone.isHigh(Levels.SYNC_DRIVEN);
    clone.accept(Levels.CPO | Levels.SYNC_DRIVEN | (driven ? Levels.SYNC : 0), expected);
    if (clone.rose(Levels.CPO)) {
      if (cpoRoseAt != NEVER && !joined) {
        period.check(cycle, time.ticksIn(cycle - cpoRoseAt));
      }
      cpoRoseAt = cycle;
    }
    if (clone.changed(Levels.SYNC)) {
      syncChanged(cycle, clone.isHigh(Levels.SYNC));
    }
    long deadline = Math.max(settledAt, cpoRoseAt) + longestPeriod;
    if (cycle >= deadline) {
      setup.observer().broke(cycle, Pins.CPO, "it stands still, but a master gives its own clock");
    }
    return seesCpo && cycle < deadline ? deadline : Long.MAX_VALUE;
  }

  private void syncChanged(long cycle, boolean high) {
    if (high) {
      if (fellAt != NEVER && marksSinceReshape > 1 && !joined) {
        pulse.take(cycle, time.ticksIn(cycle - fellAt));
      }
      return;
    }
    if (awaitsMark && fellAt != NEVER && marksSinceReshape > MOST_FRAMES_WITHOUT && !joined) {
      setup.observer().broke(cycle, Pins.SYNC_N, "a master gives a second pulse within one frame");
    }
    fellAt = cycle;
    awaitsMark = true;
    marksSincePulse = 0;
    long late = Math.max(1, time.cyclesOfNanos(MOST_DELAY_NANOS));
    if (seesCpo && cpoRoseAt != NEVER && marksSinceReshape > 1 && cycle - cpoRoseAt > late) {
      setup
          .observer()
          .broke(
              cycle,
              Pins.SYNC_N,
              "it falls %d cycles after CPO rose, but the datasheet allows 100 ns"
                  .formatted(cycle - cpoRoseAt));
    }
  }
}
