package dev.pinstep.model.ccb.internal;

import java.util.stream.Stream;

/** When a multiplexed drive turns over: the alternatives of the choice {@code waveform}. */
public enum Polarity {
  BY_SLOT("by-slot", "a slot is high first"),
  LOW_FIRST("by-slot-low-first", "a slot is low first"),
  ANY_ORDER("by-slot-any-order", "polarity turns within each slot"),
  BY_FRAME("by-frame", "polarity turns only between slots");

  /** The name under {@code [choices]}. */
  public final String reading;

  /** What the pins do, as a clause. */
  public final String clause;

  Polarity(String reading, String clause) {
    this.reading = reading;
    this.clause = clause;
  }

  /** Returns the names, the default first. */
  public static String[] readings() {
    return Stream.of(values()).map(each -> each.reading).toArray(String[]::new);
  }

  /** Returns the polarity of a name. */
  public static Polarity of(String reading) {
    return Stream.of(values())
        .filter(each -> each.reading.equals(reading))
        .findFirst()
        .orElseThrow();
  }

  /** Tells whether the selected common is high in a half of a slot. */
  public boolean isPositive(long frame, int slot, boolean firstHalf) {
    return switch (this) {
      case BY_SLOT -> firstHalf;
      case LOW_FIRST -> !firstHalf;
      case ANY_ORDER -> firstHalf == (slot % 2 == 0);
      case BY_FRAME -> frame % 2 == 0;
    };
  }
}
