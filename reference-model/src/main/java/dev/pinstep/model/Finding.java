package dev.pinstep.model;

/**
 * A place where stimulus departs from the datasheet.
 *
 * @param cycle when it happened
 * @param broken true for a broken rule, false for ignored advice or a tolerated value
 * @param rule a few words that are the same for all findings of one kind
 * @param detail the value that was seen, and the limit
 * @param shortfall for a time that was too short, by how many cycles; else {@code Long.MAX_VALUE}
 */
public record Finding(long cycle, boolean broken, String rule, String detail, long shortfall) {
  /**
   * The rule that a chip is set up before its display is turned on. It is not held against stimulus
   * whose beginning nobody saw.
   */
  public static final String POWER_ON_ORDER = "power-on order";

  /** Returns this finding as one about a time that was so many cycles too short. */
  public Finding shortBy(long cycles) {
    return new Finding(cycle, broken, rule, detail, cycles);
  }

  /** Returns a broken rule. */
  public static Finding violation(long cycle, String rule, String detail) {
    return new Finding(cycle, true, rule, detail, Long.MAX_VALUE);
  }

  /** Returns a warning. */
  public static Finding warning(long cycle, String rule, String detail) {
    return new Finding(cycle, false, rule, detail, Long.MAX_VALUE);
  }
}
