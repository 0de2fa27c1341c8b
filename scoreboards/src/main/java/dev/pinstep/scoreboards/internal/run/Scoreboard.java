package dev.pinstep.scoreboards.internal.run;

import dev.pinstep.model.Model;
import dev.pinstep.model.Outputs;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Pinout;
import dev.pinstep.model.Setup;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Runs the golden model on the inputs that a clone got, and judges the outputs that it gave. */
final class Scoreboard {
  /** How many cycles before and after a failure are kept for its waveform. */
  static final int HISTORY = 256;

  /** Where the model took its phase from the clone. */
  record Lock(long modelCycle, Outputs pins) {}

  final Side expected;
  final Side actual;
  final DelayedInputs inputs;
  final Tally tally;
  final Judge judge;

  private final Conditions conditions;
  private final Model model;
  private final int lead;
  private final int kept;
  private final int panelLag;
  private final List<Long> marks = new ArrayList<>();
  private long droppedAt;
  private @Nullable Lock lock;
  private @Nullable Failure failure;
  private @Nullable Moments moments;

  Scoreboard(Conditions conditions) {
    this(conditions, conditions.chip()::model);
  }

  Scoreboard(Conditions conditions, Function<Setup, Model> models) {
    this.conditions = conditions;
    Pinout pins = conditions.chip().pins();
    expected = new Side(conditions);
    actual = new Side(conditions);
    inputs = new DelayedInputs(conditions);
    tally = new Tally(pins);
    judge =
        conditions.phase() == Setup.Phase.FREE
            ? new PictureJudge(conditions, expected, actual, tally)
            : new PinJudge(conditions, expected, actual, tally);
    model = models.apply(conditions.setup().withObserver(judge));
    panelLag =
        pins.with(Pin.Role.PANEL).stream().mapToInt(conditions.timing()::lag).max().orElse(0);
    // To be locked to a mark, the model must not have run past it.
    lead = conditions.phase() == Setup.Phase.LOCK ? -panelLag : -judge.leastLag();
    kept = HISTORY + 2 * conditions.timing().longest();
  }

  /** Judges the cycles before {@code end}, whose inputs and outputs have all been added. */
  void advance(long end) {
    if (conditions.phase() == Setup.Phase.LOCK && failure == null) {
      followMarks(end);
    }
    inputs.feed(model, end + lead, expected.trace);
    if (conditions.phase() == Setup.Phase.FREE) {
      watch();
    }
    if (failure == null) {
      fail(judge.judge(end, model), end);
    }
    watch();
    // Dropping moves all that is kept, which would be most of the cost of a single step.
    if (end - droppedAt >= 8L * HISTORY) {
      droppedAt = end;
      expected.dropBefore(end - kept);
      actual.dropBefore(end - kept);
      inputs.changes().dropBefore(end - kept);
    }
  }

  /** Lets the model jump to a cycle, as if its outputs had stood still until then. */
  void skip(long until) {
    inputs.feed(model, until, null);
  }

  private void watch() {
    expected.watch((cycle, wholeSince) -> judge.marked(expected, cycle, wholeSince));
    actual.watch((cycle, wholeSince) -> judge.marked(actual, cycle, wholeSince));
  }

  private void followMarks(long end) {
    marks.clear();
    actual.watch((cycle, wholeSince) -> marks.add(cycle));
    for (long mark : marks) {
      inputs.feed(model, Math.min(mark, end) - panelLag, expected.trace);
      if (model.awaitsPhase()) {
        lock = new Lock(model.cycle(), actual.at(mark));
        model.lockPhase(lock.pins);
      }
    }
  }

  /** Takes note of the first failure. The cycles before {@code end} have been run. */
  void fail(@Nullable Failure found, long end) {
    if (found == null || failure != null) {
      return;
    }
    failure = found;
    long from = Math.max(0, found.cycle() - HISTORY);
    long until = Math.min(end, found.cycle() + HISTORY);
    moments = Moments.of(conditions, from, until, inputs.changes(), expected.trace, actual.trace);
    if (!found.differences().isEmpty()) {
      expected.keepFrameAfter(found.cycle() - panelLag);
      actual.keepFrameAfter(found.cycle());
    }
  }

  @Nullable Failure failure() {
    return failure;
  }

  @Nullable Moments moments() {
    return moments;
  }

  @Nullable Lock lock() {
    return lock;
  }
}
