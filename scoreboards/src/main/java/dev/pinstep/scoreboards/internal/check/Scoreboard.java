package dev.pinstep.scoreboards.internal.check;

import dev.pinstep.model.Outputs;
import dev.pinstep.model.Setup;
import dev.pinstep.model.Trace;
import dev.pinstep.scoreboards.internal.conditions.Conditions;
import dev.pinstep.scoreboards.internal.predict.OutputMonitor;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Runs the golden model on the inputs that a clone got, and judges the outputs that it gave. */
public final class Scoreboard {
  /** How many cycles before and after a failure are kept for its waveform. */
  static final int HISTORY = 256;

  /** Where the model took its phase from the clone. */
  public record Lock(long modelCycle, Outputs pins) {}

  /** The model's outputs. */
  public final OutputMonitor expected;

  /** The clone's outputs, which the owner adds. */
  public final OutputMonitor actual;

  /** The clone's inputs, which the owner adds. */
  public final Trace inputs = new Trace(1);

  private final Conditions conditions;
  private final ComparedBits comparedBits;
  private final TakenTimes taken = new TakenTimes();
  private final Checker checker;
  private final int kept;
  private long droppedAt;
  private @Nullable Failure failure;
  private @Nullable FailureWindow failureWindow;

  /** Powers on the model beside a clone whose every output is seen. */
  public Scoreboard(Conditions conditions) {
    this(conditions, new ResolvedNets(conditions, Set.of()), false);
  }

  /** Powers on the model, which {@code joins} a chip that may have been running before. */
  public Scoreboard(Conditions conditions, ResolvedNets nets, boolean joins) {
    this.conditions = conditions;
    expected = new OutputMonitor(conditions);
    actual = new OutputMonitor(conditions);
    comparedBits = new ComparedBits(conditions.chip().pins());
    Signals signals = new Signals(conditions, inputs, expected, actual, nets, joins);
    if (conditions.follows()) {
      checker = new FollowingChecker(signals, comparedBits, taken);
    } else if (conditions.phase() == Setup.Phase.FREE) {
      checker = new PictureChecker(signals, comparedBits);
    } else {
      checker = new PinChecker(signals, comparedBits);
    }
    kept = HISTORY + 2 * conditions.timing().longest() + (int) conditions.setup().grace();
  }

  /** Checks the cycles before {@code end}, whose inputs and outputs have all been added. */
  public void advance(long end) {
    fail(checker.check(end, failure != null), end);
    expected.watch((cycle, wholeSince) -> {});
    actual.watch((cycle, wholeSince) -> {});
    // Dropping moves all that is kept, which would be most of the cost of a single step.
    if (end - droppedAt >= 8L * HISTORY) {
      droppedAt = end;
      expected.dropBefore(end - kept);
      actual.dropBefore(end - kept);
      inputs.dropBefore(end - kept);
      comparedBits.keepBefore(end - kept);
    }
  }

  /** Lets the model jump to a cycle, as if its outputs had stood still until then. */
  public void skipTo(long until) {
    checker.skipTo(until);
  }

  /** Returns the times that were taken from the clone. */
  public TakenTimes taken() {
    return taken;
  }

  /** Returns how many output bits have really been compared, over all cycles. */
  public long comparedBits() {
    checker.count();
    return comparedBits.total();
  }

  /** Returns, by name, the share of each output that was compared in a run of so many cycles. */
  public Map<String, Double> shares(long cycles) {
    checker.count();
    return comparedBits.shares(cycles);
  }

  /** Returns the points of coverage whose effect has reached a compared pin. */
  public Set<String> covered() {
    return comparedBits.covered.names();
  }

  /** Tells whether a dot that the model has on was compared. */
  public boolean comparedLitDot() {
    return checker.comparedLitDot();
  }

  /** Tells whether the clone has shown a whole frame of the present data, or a whole period. */
  public boolean hasShown(boolean wholePeriod) {
    return checker.hasShown(wholePeriod);
  }

  /** Takes note of the first failure. The cycles before {@code end} have been run. */
  public void fail(@Nullable Failure found, long end) {
    if (found == null || failure != null) {
      return;
    }
    failure = found;
    comparedBits.endAt(found.cycle() + 1);
    long from = Math.max(0, found.cycle() - HISTORY);
    long until = Math.min(end, found.cycle() + HISTORY);
    failureWindow = FailureWindow.of(conditions, from, until, inputs, expected.trace, actual.trace);
    if (!found.differences().isEmpty()) {
      expected.keepFrameAfter(found.cycle() - conditions.panelLag());
      actual.keepFrameAfter(found.cycle());
    }
  }

  /** Returns the first failure, if there has been one. */
  public @Nullable Failure failure() {
    return failure;
  }

  /** Returns the pins around that failure. */
  public @Nullable FailureWindow failureWindow() {
    return failureWindow;
  }

  /** Returns where the model last took its phase from the clone. */
  public @Nullable Lock lock() {
    return checker.lock();
  }
}
