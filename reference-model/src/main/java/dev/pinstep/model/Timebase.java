package dev.pinstep.model;

import dev.pinstep.model.internal.Units;
import java.math.BigInteger;

/** How cycles of the bench clock, ticks of the chip's oscillator and real time relate. */
public final class Timebase {
  private static final long NANOS = 1_000_000_000L;

  private final long clock;
  private final long oscillator;
  private final Ratio cyclesPerTick;
  private final Ratio ticksPerCycle;
  private final Ratio cyclesPerNano;
  private final Ratio cyclesPerPico;
  private final Ratio picosPerCycle;

  /** Relates a clock and an oscillator that is no faster, both in hertz. */
  public Timebase(long clock, long oscillator) {
    if (oscillator < 1 || clock < oscillator || clock > 2 * NANOS) {
      throw new InputException(
          "the clock ("
              + Units.frequency(clock)
              + ") must lie between the oscillator ("
              + Units.frequency(oscillator)
              + ") and 2 GHz");
    }
    this.clock = clock;
    this.oscillator = oscillator;
    cyclesPerTick = Ratio.of(clock, oscillator);
    ticksPerCycle = Ratio.of(oscillator, clock);
    cyclesPerNano = Ratio.of(clock, NANOS);
    cyclesPerPico = Ratio.of(clock, 1000 * NANOS);
    picosPerCycle = Ratio.of(1000 * NANOS, clock);
  }

  /** Returns the clock's frequency in hertz. */
  public long clock() {
    return clock;
  }

  /** Returns the oscillator's frequency in hertz. */
  public long oscillator() {
    return oscillator;
  }

  /** Returns the cycle in which a tick falls. Tick 0 falls in cycle 0. */
  public long cycleOfTick(long tick) {
    return cyclesPerTick.floor(tick);
  }

  /** Returns how many ticks fall before a cycle, which is also the number of the next one. */
  public long ticksBefore(long cycle) {
    return ticksPerCycle.ceil(cycle);
  }

  /** Returns the fewest cycles that last at least so many oscillator periods. */
  public long cyclesOfTicks(long ticks) {
    return cyclesPerTick.ceil(ticks);
  }

  /** Returns the fewest cycles that last at least so many nanoseconds. */
  public long cyclesOfNanos(long nanos) {
    return cyclesPerNano.ceil(nanos);
  }

  /** Returns so many cycles in oscillator periods. */
  public double ticksIn(long cycles) {
    return (double) cycles * oscillator / clock;
  }

  /** Returns the cycle that a moment falls in. */
  public long cycleAt(long picoseconds) {
    return cyclesPerPico.floor(picoseconds);
  }

  /** Returns the moment at which a cycle begins. */
  public long picoseconds(long cycle) {
    return picosPerCycle.ceil(cycle);
  }

  /** Multiplies by a fraction exactly, however long the run. */
  private record Ratio(long numerator, long denominator) {
    static Ratio of(long numerator, long denominator) {
      long common = BigInteger.valueOf(numerator).gcd(BigInteger.valueOf(denominator)).longValue();
      return new Ratio(numerator / common, denominator / common);
    }

    long floor(long factor) {
      return scale(factor, 0);
    }

    long ceil(long factor) {
      return scale(factor, denominator - 1);
    }

    private long scale(long factor, long rounding) {
      long product = factor * numerator;
      if (Math.multiplyHigh(factor, numerator) == 0 && product >>> 62 == 0) {
        return (product + rounding) / denominator;
      }
      return BigInteger.valueOf(factor)
          .multiply(BigInteger.valueOf(numerator))
          .add(BigInteger.valueOf(rounding))
          .divide(BigInteger.valueOf(denominator))
          .longValueExact();
    }
  }
}
