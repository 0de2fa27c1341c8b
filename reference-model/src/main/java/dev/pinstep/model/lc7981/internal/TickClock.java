package dev.pinstep.model.lc7981.internal;

import dev.pinstep.model.Timebase;

/** The ticks of the oscillator and their halves, one after the other, without a division each. */
final class TickClock {
  private final Timebase timebase;
  private final long wholeCycles;
  private final long remainder;

  private long tick;
  private long tickCycle;
  private long fraction;
  private long halfCycle = Long.MAX_VALUE;

  TickClock(Timebase timebase) {
    this.timebase = timebase;
    wholeCycles = timebase.clock() / timebase.oscillator();
    remainder = timebase.clock() % timebase.oscillator();
  }

  /** Returns the cycle of the next tick or half. */
  long nextEdge() {
    return Math.min(tickCycle, halfCycle);
  }

  long nextTick() {
    return tickCycle;
  }

  /** Passes the next edge, and tells whether it was a tick. */
  boolean pass() {
    if (halfCycle < tickCycle) {
      halfCycle = Long.MAX_VALUE;
      return false;
    }
    long length = wholeCycles;
    fraction += remainder;
    if (fraction >= timebase.oscillator()) {
      fraction -= timebase.oscillator();
      length++;
    }
    halfCycle = tickCycle + length / 2;
    tickCycle += length;
    tick++;
    return true;
  }

  /** Returns how many ticks are still to come before a cycle. */
  long ticksBefore(long cycle) {
    return timebase.ticksBefore(cycle) - tick;
  }

  /** Passes so many ticks, and their halves. */
  void jump(long ticks) {
    tick += ticks;
    tickCycle = timebase.cycleOfTick(tick);
    fraction = tick % timebase.oscillator() * remainder % timebase.oscillator();
    halfCycle = Long.MAX_VALUE;
  }
}
