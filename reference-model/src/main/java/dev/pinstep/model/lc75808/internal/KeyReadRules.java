package dev.pinstep.model.lc75808.internal;

import dev.pinstep.model.Finding;
import dev.pinstep.model.Setup;
import dev.pinstep.model.internal.Rules;
import dev.pinstep.model.internal.Units;

/** What the datasheet asks of a host that reads the keys. */
final class KeyReadRules {
  /** tdc: DO may take this long to follow a fall of CL. */
  static final long DO_DELAY_NANOS = 1_500;

  /** KD1 to KD30, and SA. */
  static final int DATA_BITS = 31;

  /** t6: the scan that a read starts may take this long. */
  private static final int RESCAN_TICKS = 1600;

  private static final long LONG_AGO = Long.MIN_VALUE / 2;

  private final Setup setup;
  private long endedAt = LONG_AGO;
  private long fellAt = LONG_AGO;
  private long falls;

  KeyReadRules(Setup setup) {
    this.setup = setup;
  }

  /** CE rose for a read. Both of the datasheet's techniques leave t6 between two reads. */
  void began(long cycle, boolean requested) {
    falls = 0;
    if (!requested) {
      warn(cycle, Rules.READ_WITHOUT_REQUEST, "DO was high, so the data are invalid");
    }
    long rescan = setup.timebase().cyclesOfTicks(RESCAN_TICKS);
    if (cycle - endedAt < rescan) {
      warn(
          cycle,
          "key read interval",
          "%s after the last read; more than 1600T, %s, is advised"
              .formatted(time(cycle - endedAt), time(rescan)));
    }
  }

  void clockFell(long cycle) {
    fellAt = cycle;
    falls++;
  }

  /** The host takes DO as CL rises: CCB specification, page 3. */
  void clockRose(long cycle) {
    long shortfall = setup.timebase().cyclesOfNanos(DO_DELAY_NANOS) - (cycle - fellAt);
    if (shortfall > 0 && falls > 0 && falls <= DATA_BITS) {
      String detail = "CL was low for " + time(cycle - fellAt) + " in a read; DO needs 1.5 us";
      setup
          .observer()
          .found(Finding.violation(cycle, "DO output delay time", detail).shortBy(shortfall));
    }
  }

  void ended(long cycle) {
    endedAt = cycle;
  }

  private void warn(long cycle, String rule, String detail) {
    setup.observer().found(Finding.warning(cycle, rule, detail));
  }

  private String time(long cycles) {
    return Units.time(setup.timebase().picoseconds(cycles));
  }
}
