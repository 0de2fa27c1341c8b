package dev.pinstep.scoreboards.internal.rules;

import dev.pinstep.model.Chip;
import dev.pinstep.model.Finding;
import dev.pinstep.model.Observer;
import dev.pinstep.model.Timebase;
import dev.pinstep.model.TimingRule;
import dev.pinstep.model.TimingRule.Edge;
import dev.pinstep.model.internal.Units;
import java.util.Arrays;
import java.util.stream.Stream;

/** Holds a chip's inputs to the set-up times, hold times and pulse widths of its datasheet. */
public final class TimingChecker {
  private static final long LONG_AGO = Long.MIN_VALUE / 2;

  private final TimingRule[] rules;
  private final long[] limits;
  private final long[] startedAt;
  private final Timebase timebase;
  private final Observer observer;

  /** Prepares to tell an observer of each rule that is broken. */
  public TimingChecker(Chip chip, Timebase timebase, Observer observer) {
    this.timebase = timebase;
    this.observer = observer;
    rules = chip.timingRules().toArray(TimingRule[]::new);
    limits = Stream.of(rules).mapToLong(rule -> timebase.cyclesOfNanos(rule.nanos())).toArray();
    startedAt = new long[rules.length];
    Arrays.fill(startedAt, LONG_AGO);
  }

  /** Checks a change of the inputs. */
  public void change(long cycle, long before, long after) {
    for (int i = 0; i < rules.length; i++) {
      TimingRule rule = rules[i];
      if (rule.from().matches(before, after)) {
        startedAt[i] = cycle;
      }
      boolean tooSoon = cycle - startedAt[i] < limits[i];
      if ((tooSoon || limits[i] == 0) && rule.to().matches(before, after)) {
        observer.found(finding(rule, cycle, cycle - startedAt[i], limits[i]));
      }
    }
  }

  private Finding finding(TimingRule rule, long cycle, long measured, long limit) {
    if (rule.from().equals(Edge.NONE)) {
      return Finding.violation(cycle, rule.name(), "the datasheet allows no such change");
    }
    String detail =
        Units.time(timebase.picoseconds(measured))
            + "; at least "
            + Units.time(1000 * rule.nanos());
    return Finding.violation(cycle, rule.name(), detail).shortBy(limit - measured);
  }
}
