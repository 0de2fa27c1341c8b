package dev.pinstep.model;

import java.math.BigDecimal;

/**
 * A time that the datasheet leaves to the clone. Each value that a {@link Follower} measures has to
 * lie in a range, and may have to stay as it first was; one that does not fails the test.
 */
public final class FreeTime {
  private final Observer observer;
  private final Pin pin;
  private final String wording;
  private double least = Double.NEGATIVE_INFINITY;
  private double most = Double.POSITIVE_INFINITY;
  private String allowed = "";
  private double slack = Double.POSITIVE_INFINITY;
  private double first = Double.NaN;
  private Assumption[] restsOn = {};

  /**
   * Names a time that shows on a pin.
   *
   * @param wording a phrase with {@code %s} for the value, such as {@code slot %sT}
   */
  public FreeTime(Setup setup, Pin pin, String wording) {
    observer = setup.observer();
    this.pin = pin;
    this.wording = wording;
  }

  /** Sets the range, and what a failure says of it, such as "the datasheet gives 800T". */
  public FreeTime within(double from, double to, String words) {
    least = from;
    most = to;
    allowed = words;
    return this;
  }

  /** Names the assumption that the range rests on, for a failure to quote. */
  public FreeTime restingOn(Assumption assumption) {
    restsOn = new Assumption[] {assumption};
    return this;
  }

  /** Holds each later value to within so much of the first. */
  public FreeTime steady(double by) {
    slack = by;
    return this;
  }

  /** Checks a value, and reports it as taken from the clone. */
  public void take(long cycle, double value) {
    if (check(cycle, value)) {
      observer.took(wording, Math.round(value));
    }
  }

  /** Checks a value, and tells whether it is legal. */
  public boolean check(long cycle, double value) {
    if (value < least || value > most) {
      observer.broke(cycle, pin, words(value) + ", but " + allowed, restsOn);
      return false;
    } else if (Math.abs(value - first) > slack) {
      observer.broke(cycle, pin, words(value) + ", but earlier in this run " + words(first));
      return false;
    }
    first = isTaken() ? first : value;
    return true;
  }

  /** Tells whether there has been a value. */
  public boolean isTaken() {
    return !Double.isNaN(first);
  }

  /** Returns the first value, or another if there has been none. */
  public double orElse(double other) {
    return isTaken() ? first : other;
  }

  /** Lets the next value be the first, because the clone's settings have changed. */
  public void forget() {
    first = Double.NaN;
  }

  private String words(double value) {
    return wording.formatted(
        BigDecimal.valueOf(Math.round(100 * value), 2).stripTrailingZeros().toPlainString());
  }
}
