package dev.pinstep.model;

/**
 * A place where stimulus departs from the datasheet.
 *
 * @param cycle when it happened
 * @param broken true for a broken rule, false for ignored advice or a tolerated value
 * @param rule a few words that are the same for all findings of one kind
 * @param detail the value that was seen, and the limit
 */
public record Finding(long cycle, boolean broken, String rule, String detail) {
  /** Returns a broken rule. */
  public static Finding violation(long cycle, String rule, String detail) {
    return new Finding(cycle, true, rule, detail);
  }

  /** Returns a warning. */
  public static Finding warning(long cycle, String rule, String detail) {
    return new Finding(cycle, false, rule, detail);
  }
}
