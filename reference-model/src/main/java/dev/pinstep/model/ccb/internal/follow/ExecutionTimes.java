package dev.pinstep.model.ccb.internal.follow;

import dev.pinstep.model.Pin;
import dev.pinstep.model.Setup;
import dev.pinstep.model.Timebase;
import dev.pinstep.model.internal.Units;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Times each kind of instruction, from CE's fall until its dots show within a slot. A delay that
 * varies comes from the clone's way of drawing a line, and is free. One that is always the same is
 * its execution time, and has to be the datasheet's or less.
 */
public final class ExecutionTimes {
  /** How often a kind of instruction has to be late for that to be no chance. */
  private static final int SAMPLES = 6;

  private final Setup setup;
  private final Timebase time;
  private final Pin seg;
  private final Map<List<Object>, LongSummaryStatistics> delays = new HashMap<>();

  /** The quickest that the clone has shown an instruction that takes no time. */
  private long latency;

  private @Nullable Execution timed;
  private boolean wasOld;

  /** Prepares to time instructions by the segment pins. */
  public ExecutionTimes(Setup setup, Pin seg) {
    this.setup = setup;
    this.seg = seg;
    time = setup.timebase();
    latency = setup.grace();
  }

  /**
   * Times an instruction whose dots are now due, or none.
   *
   * @param visible whether it changes one in the present slot
   */
  public void start(@Nullable Execution execution, boolean visible) {
    timed = execution;
    wasOld = visible;
  }

  /** The commons have just turned, so what the segments do next says nothing of the instruction. */
  public void turned() {
    wasOld = false;
  }

  /** In a cycle the present slot shows an old dot, or none. */
  public void see(long cycle, boolean old) {
    if (timed != null && wasOld && !old) {
      check(cycle, timed);
      timed = null;
    }
    wasOld = old;
  }

  private void check(long cycle, Execution execution) {
    long delay = cycle - execution.takenAt();
    long tick = time.cyclesOfTicks(1);
    latency = execution.allowed() == 0 ? Math.min(latency, delay) : latency;
    long limit =
        execution.allowed() == 0
            ? setup.grace()
            : execution.allowed() + Math.max(latency, setup.latency()) + tick + 1;
    LongSummaryStatistics kind =
        delays.computeIfAbsent(
            List.of(execution.name(), execution.allowed()), any -> new LongSummaryStatistics());
    kind.accept(delay);
    if (kind.getCount() >= SAMPLES
        && kind.getMin() > limit
        && kind.getMax() - kind.getMin() <= 2 * (tick + 1)) {
      String how = "%s takes %s to show, but the datasheet gives it %s";
      setup
          .observer()
          .broke(
              cycle,
              seg,
              how.formatted(execution.name(), words(kind.getMin()), words(execution.allowed())));
    }
  }

  private String words(long cycles) {
    return Units.time(time.picoseconds(cycles));
  }
}
