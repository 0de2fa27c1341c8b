package dev.pinstep.scoreboards.internal.check;

import dev.pinstep.model.CoverGroup;
import dev.pinstep.model.Model;
import dev.pinstep.model.Outputs;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Setup;
import dev.pinstep.model.Trace;
import dev.pinstep.scoreboards.internal.conditions.Conditions;
import dev.pinstep.scoreboards.internal.conditions.Timing;
import dev.pinstep.scoreboards.internal.drive.PowerOn;
import dev.pinstep.scoreboards.internal.predict.OutputMonitor;
import dev.pinstep.scoreboards.internal.predict.Predictor;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** {@code compare = "pins"}: every compared output, on every cycle. */
final class PinChecker implements Checker {
  private final OutputMonitor expected;
  private final OutputMonitor actual;
  private final List<PinComparator> comparators = new ArrayList<>();
  private final Outputs scratch;
  private final List<Pin> compared;
  private final ComparedBits comparedBits;
  private final CoverPoints pending = new CoverPoints();
  private final boolean panelCompared;
  private final Predictor predictor;
  private final boolean locks;
  private final int panelLag;
  private final int lead;
  private Scoreboard.@Nullable Lock lock;
  private boolean litDot;
  private long litSearchFrom;
  private long searchedRecordAt = -1;
  private boolean newPoints;

  PinChecker(Signals signals, ComparedBits comparedBits) {
    Conditions conditions = signals.conditions();
    expected = signals.expected();
    actual = signals.actual();
    int words = expected.trace.words();
    scratch = new Outputs(words);
    Timing timing = conditions.timing();
    long from = PowerOn.firstComparedCycle(conditions);
    Map<Integer, List<Pin>> byLag = new TreeMap<>();
    compared = conditions.comparedPins();
    this.comparedBits = comparedBits;
    for (Pin pin : compared) {
      int settle = timing.of(pin).settle();
      if (settle == 0) {
        byLag.computeIfAbsent(timing.lag(pin), lag -> new ArrayList<>()).add(pin);
      } else {
        // A comparator of its own, so that one pin's changes hide nothing on another.
        comparators.add(
            new PinComparator(List.of(pin), timing.lag(pin), settle, from, comparedBits, words));
      }
    }
    byLag.forEach(
        (lag, pins) -> comparators.add(new PinComparator(pins, lag, 0, from, comparedBits, words)));
    panelCompared = compared.stream().anyMatch(pin -> pin.role() == Pin.Role.PANEL);
    litSearchFrom = from;
    locks = conditions.phase() == Setup.Phase.LOCK;
    panelLag = conditions.panelLag();
    int leastLag = comparators.stream().mapToInt(PinComparator::lag).min().orElse(0);
    predictor = signals.predictor(this);
    // To be locked to a mark, the model must not have run past it.
    lead = Math.min(predictor.lookahead(), locks ? -panelLag : Math.max(0, -leastLag));
  }

  @Override
  public void covered(CoverGroup group, long points) {
    newPoints |= pending.add(group, points);
  }

  @Override
  public @Nullable Failure check(long end, boolean failed) {
    if (locks && !failed) {
      lockToMarks(end);
    }
    predictor.runTo(end + lead, expected.trace);
    return failed ? null : compare(end, predictor.model());
  }

  /** For a model without a follower, which can take only the phase of its frame from the clone. */
  private void lockToMarks(long end) {
    List<Long> marks = new ArrayList<>();
    actual.watch((cycle, wholeSince) -> marks.add(cycle));
    Model model = predictor.model();
    for (long mark : marks) {
      predictor.runTo(Math.min(mark, end) - panelLag, expected.trace);
      if (model.awaitsPhase()) {
        lock = new Scoreboard.Lock(model.cycle(), actual.at(mark));
        model.lockPhase(lock.pins());
      }
    }
  }

  @Override
  public Scoreboard.@Nullable Lock lock() {
    return lock;
  }

  private @Nullable Failure compare(long end, Model model) {
    Failure failure = null;
    for (PinComparator comparator : comparators) {
      long until = Math.min(end, model.cycle() + comparator.lag());
      failure = Failure.first(failure, comparator.compare(expected.trace, actual.trace, until));
    }
    if (!litDot) {
      searchLitDot(model.cycle());
    }
    if (failure == null && newPoints) {
      newPoints = false;
      comparedBits.covered.takeFrom(pending, compared::contains);
    }
    return failure;
  }

  private void searchLitDot(long until) {
    Trace trace = expected.trace;
    for (int i = Math.max(0, trace.at(litSearchFrom)); !litDot && i < trace.size(); i++) {
      if (trace.cycle(i) != searchedRecordAt) {
        searchedRecordAt = trace.cycle(i);
        litDot = expected.glass.lights(trace.read(i, scratch));
      }
    }
    litSearchFrom = until;
  }

  @Override
  public boolean comparedLitDot() {
    return litDot && panelCompared;
  }

  @Override
  public void count() {
    comparators.forEach(PinComparator::count);
  }
}
