package dev.pinstep.model;

import java.util.Locale;
import org.apache.commons.lang3.StringUtils;

/** A length of time, counted in whatever unit suits the step. */
public record Span(long amount, Unit unit) {
  /** The units of a span. */
  public enum Unit {
    CYCLES,
    TICKS,
    FRAMES,
    NS,
    US,
    MS,
    S
  }

  /** Checks that the span is not negative. */
  public Span {
    if (amount < 0) {
      throw new InputException("a time cannot be negative, but is " + amount);
    }
  }

  /** Returns so many cycles of the bench clock. */
  public static Span cycles(long amount) {
    return new Span(amount, Unit.CYCLES);
  }

  /** Returns so many periods of the chip's oscillator. */
  public static Span ticks(long amount) {
    return new Span(amount, Unit.TICKS);
  }

  /** Returns so many frames, of the length that they have when the span begins. */
  public static Span frames(long amount) {
    return new Span(amount, Unit.FRAMES);
  }

  /** Returns so many microseconds. */
  public static Span micros(long amount) {
    return new Span(amount, Unit.US);
  }

  @Override
  public String toString() {
    String word = unit.name().toLowerCase(Locale.ROOT);
    return amount + " " + (amount == 1 && word.length() > 2 ? StringUtils.chop(word) : word);
  }
}
