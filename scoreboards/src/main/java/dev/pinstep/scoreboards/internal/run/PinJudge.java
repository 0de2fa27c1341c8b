package dev.pinstep.scoreboards.internal.run;

import dev.pinstep.model.CoverGroup;
import dev.pinstep.model.Model;
import dev.pinstep.model.Outputs;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Trace;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** {@code compare = "pins"}: every compared output, on every cycle. */
final class PinJudge implements Judge {
  private final Side expected;
  private final Side actual;
  private final List<Lane> lanes = new ArrayList<>();
  private final Outputs scratch;
  private final List<Pin> compared;
  private final Tally tally;
  private final Points pending = new Points();
  private final boolean panelCompared;
  private boolean litDot;
  private long litSearchFrom;
  private long searchedRecordAt = -1;
  private boolean newPoints;

  PinJudge(Conditions conditions, Side expected, Side actual, Tally tally) {
    this.expected = expected;
    this.actual = actual;
    int words = expected.trace.words();
    scratch = new Outputs(words);
    Timing timing = conditions.timing();
    long from = PowerOn.firstComparedCycle(conditions);
    Map<Integer, List<Pin>> byLag = new TreeMap<>();
    compared = conditions.comparedPins();
    this.tally = tally;
    for (Pin pin : compared) {
      int settle = timing.of(pin).settle();
      if (settle == 0) {
        byLag.computeIfAbsent(timing.lag(pin), lag -> new ArrayList<>()).add(pin);
      } else {
        // A lane of its own, so that one pin's changes hide nothing on another.
        lanes.add(new Lane(List.of(pin), timing.lag(pin), settle, from, tally, words));
      }
    }
    byLag.forEach((lag, pins) -> lanes.add(new Lane(pins, lag, 0, from, tally, words)));
    panelCompared = compared.stream().anyMatch(pin -> pin.role() == Pin.Role.PANEL);
    litSearchFrom = from;
  }

  @Override
  public void covered(CoverGroup group, long points) {
    newPoints |= pending.add(group, points);
  }

  @Override
  public int leastLag() {
    return Math.min(0, lanes.stream().mapToInt(Lane::lag).min().orElse(0));
  }

  @Override
  public @Nullable Failure judge(long end, Model model) {
    Failure failure = null;
    for (Lane lane : lanes) {
      long until = Math.min(end, model.cycle() + lane.lag());
      failure = Failure.first(failure, lane.compare(expected.trace, actual.trace, until));
    }
    if (!litDot) {
      searchLitDot(model.cycle());
    }
    if (failure == null && newPoints) {
      newPoints = false;
      tally.covered.takeFrom(pending, compared::contains);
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
    lanes.forEach(Lane::count);
  }
}
