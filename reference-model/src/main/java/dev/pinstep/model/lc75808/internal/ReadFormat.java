package dev.pinstep.model.lc75808.internal;

import dev.pinstep.model.Setup;
import java.util.List;
import java.util.stream.Stream;

/** Which bit DO shows after each fall of CL in a key read. */
enum ReadFormat {
  DUMMY_FIRST("dummy-first", 0, 0),
  NO_DUMMY("no-dummy", 1, 0),
  FIRST_AT_CE("first-at-ce", 1, 1),
  DUMMY_CLOCK("dummy-clock", 0, -1);

  private final String reading;
  private final int restingLow;
  private final int restingHigh;

  ReadFormat(String reading, int restingLow, int restingHigh) {
    this.reading = reading;
    this.restingLow = restingLow;
    this.restingHigh = restingHigh;
  }

  static String[] readings() {
    return Stream.of(values()).map(format -> format.reading).toArray(String[]::new);
  }

  static ReadFormat of(Setup setup) {
    return values()[List.of(readings()).indexOf(setup.reading(KeyAssumptions.KEY_READ))];
  }

  /** Returns the bit on DO: 1 to 30 for KD1 to KD30, 31 for SA, and any other number for none. */
  int bit(int falls, boolean clockRestsHigh) {
    return falls + (clockRestsHigh ? restingHigh : restingLow);
  }
}
