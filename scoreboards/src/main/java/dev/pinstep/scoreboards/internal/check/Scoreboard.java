package dev.pinstep.scoreboards.internal.check;

import dev.pinstep.model.Model;
import dev.pinstep.model.Outputs;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Pinout;
import dev.pinstep.model.Setup;
import dev.pinstep.scoreboards.internal.conditions.Conditions;
import dev.pinstep.scoreboards.internal.predict.OutputMonitor;
import dev.pinstep.scoreboards.internal.predict.Predictor;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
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

  /** The model, to which the owner applies the inputs. */
  public final Predictor predictor;

  private final ComparedBits comparedBits;
  private final Checker checker;

  private final Conditions conditions;
  private final Model model;
  private final int lead;
  private final int kept;
  private final int panelLag;
  private final List<Long> marks = new ArrayList<>();
  private long droppedAt;
  private @Nullable Lock lock;
  private @Nullable Failure failure;
  private @Nullable FailureWindow failureWindow;

  /** Powers on the chip's model. */
  public Scoreboard(Conditions conditions) {
    this(conditions, conditions.chip()::model);
  }

  /** Powers on a model that a function makes. */
  public Scoreboard(Conditions conditions, Function<Setup, Model> models) {
    this.conditions = conditions;
    Pinout pins = conditions.chip().pins();
    expected = new OutputMonitor(conditions);
    actual = new OutputMonitor(conditions);

    comparedBits = new ComparedBits(pins);
    checker =
        conditions.phase() == Setup.Phase.FREE
            ? new PictureChecker(conditions, expected, actual, comparedBits)
            : new PinChecker(conditions, expected, actual, comparedBits);
    model = models.apply(conditions.setup().withObserver(checker));
    predictor = new Predictor(conditions, model);
    panelLag =
        pins.with(Pin.Role.PANEL).stream().mapToInt(conditions.timing()::lag).max().orElse(0);
    // To be locked to a mark, the model must not have run past it.
    lead = conditions.phase() == Setup.Phase.LOCK ? -panelLag : -checker.leastLag();
    kept = HISTORY + 2 * conditions.timing().longest();
  }

  /** Judges the cycles before {@code end}, whose inputs and outputs have all been added. */
  public void advance(long end) {
    if (conditions.phase() == Setup.Phase.LOCK && failure == null) {
      followMarks(end);
    }
    predictor.runTo(end + lead, expected.trace);
    if (conditions.phase() == Setup.Phase.FREE) {
      watch();
    }
    if (failure == null) {
      fail(checker.check(end, model), end);
    }
    watch();
    // Dropping moves all that is kept, which would be most of the cost of a single step.
    if (end - droppedAt >= 8L * HISTORY) {
      droppedAt = end;
      expected.dropBefore(end - kept);
      actual.dropBefore(end - kept);
      predictor.inputs().dropBefore(end - kept);
    }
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

  /** Tells whether the clone has shown the present data for long enough to be checked. */
  public boolean hasSeenEnough() {
    return checker.hasSeenEnough();
  }

  private void watch() {
    expected.watch((cycle, wholeSince) -> checker.marked(expected, cycle, wholeSince));
    actual.watch((cycle, wholeSince) -> checker.marked(actual, cycle, wholeSince));
  }

  private void followMarks(long end) {
    marks.clear();
    actual.watch((cycle, wholeSince) -> marks.add(cycle));
    for (long mark : marks) {
      predictor.runTo(Math.min(mark, end) - panelLag, expected.trace);
      if (model.awaitsPhase()) {
        lock = new Lock(model.cycle(), actual.at(mark));
        model.lockPhase(lock.pins);
      }
    }
  }

  /** Takes note of the first failure. The cycles before {@code end} have been run. */
  public void fail(@Nullable Failure found, long end) {
    if (found == null || failure != null) {
      return;
    }
    failure = found;
    long from = Math.max(0, found.cycle() - HISTORY);
    long until = Math.min(end, found.cycle() + HISTORY);
    failureWindow =
        FailureWindow.of(conditions, from, until, predictor.inputs(), expected.trace, actual.trace);
    if (!found.differences().isEmpty()) {
      expected.keepFrameAfter(found.cycle() - panelLag);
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
    return lock;
  }
}
