package dev.pinstep.model.ccb.internal.drive;

import dev.pinstep.model.Timebase;

/** The chip's oscillator. */
public final class Oscillator {
  private final Timebase timebase;

  /** Makes an oscillator whose first tick falls in cycle 0. */
  public Oscillator(Timebase timebase) {
    this.timebase = timebase;
  }

  /** Returns how many ticks fall in or before a cycle. */
  public long ticksThrough(long cycle) {
    return timebase.ticksBefore(Math.max(0, cycle + 1));
  }

  /** Returns the cycle in which {@link #ticksThrough} reaches a count. */
  public long cycleOf(long ticks) {
    return timebase.cycleOfTick(ticks - 1);
  }
}
