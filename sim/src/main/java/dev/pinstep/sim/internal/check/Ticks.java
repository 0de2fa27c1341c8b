package dev.pinstep.sim.internal.check;

import dev.pinstep.model.Timebase;
import java.math.BigInteger;

/**
 * Finds where recorded ticks lie in the model's pattern, in which tick k falls in cycle floor(k x m
 * / n). Any accumulator of that ratio makes this pattern, at one of n phases.
 */
final class Ticks {
  /** No more ticks than this are waited for, however long the pattern. */
  private static final int MAX_WAIT = 4096;

  private final Timebase timebase;
  private final long cycles;
  private final long periods;
  private long first;
  private long last;
  private long count;

  /** The phases that are still possible, in n-ths of a cycle. */
  private long earliest;

  private long latest;

  /** How far the tick of phase 0 now lies from the recorded one, in n-ths of a cycle. */
  private long drift;

  Ticks(Timebase timebase) {
    this.timebase = timebase;
    BigInteger clock = BigInteger.valueOf(timebase.clock());
    long common = clock.gcd(BigInteger.valueOf(timebase.oscillator())).longValue();
    cycles = timebase.clock() / common;
    periods = timebase.oscillator() / common;
    latest = periods - 1;
  }

  /** Takes the next tick, and tells whether all of them still fit the pattern. */
  boolean add(long edge) {
    if (count++ == 0) {
      first = edge;
    } else {
      drift += ((edge - last) * periods) - cycles;
    }
    last = edge;
    earliest = Math.max(earliest, drift);
    latest = Math.min(latest, drift + periods - 1);
    return earliest <= latest;
  }

  /** Tells whether a tick should have come by an edge, given when counting began. */
  boolean isOverdue(long edge, long since) {
    return edge - (count == 0 ? since : last) > 2 * timebase.cyclesOfTicks(1);
  }

  /** Tells whether a half falls where the model has it, given the tick that follows it. */
  boolean isHalf(long edge, long nextTick) {
    return count == 0 || edge == last + ((nextTick - last) / 2);
  }

  /** Returns the mean cycles from tick to tick, if that is surely not the model's; else 0. */
  double wrongRatio(double tolerance) {
    double slip = Math.abs((double) drift / periods);
    return slip > 2 + (tolerance * (last - first)) ? (last - first) / (count - 1.0) : 0;
  }

  boolean knowsPhase() {
    return count > 0 && (earliest >= latest || count >= MAX_WAIT);
  }

  /** Returns the fewest cycles to add to an edge's number for the model's ticks to meet these. */
  long offset() {
    long tick = timebase.ticksBefore(first);
    long phase = (tick % periods) * (cycles % periods) % periods;
    if (timebase.cycleOfTick(tick) != first || phase < earliest || phase > latest) {
      BigInteger inverse = BigInteger.valueOf(cycles).modInverse(BigInteger.valueOf(periods));
      tick = (Math.min(earliest, periods - 1) * inverse.longValue()) % periods;
    }
    return offsetFor(first - timebase.cycleOfTick(tick));
  }

  /** Returns the same for a pattern that begins at an edge, whose number may be negative. */
  long offsetFor(long edge) {
    return Math.floorMod(-edge, cycles);
  }
}
