package dev.pinstep.scoreboards.internal.check;

import dev.pinstep.model.CoverGroup;
import dev.pinstep.model.Model;
import dev.pinstep.model.Outputs;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Trace;
import dev.pinstep.scoreboards.internal.conditions.Conditions;
import dev.pinstep.scoreboards.internal.conditions.Timing;
import dev.pinstep.scoreboards.internal.drive.PowerOn;
import dev.pinstep.scoreboards.internal.predict.OutputMonitor;
import dev.pinstep.scoreboards.internal.predict.Predictor;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * {@code compare = "picture"} for a chip without a follower: only what a panel and a host would
 * notice. That is the frames, the settings once settled, the data that the host reads, and the
 * writes to memory in their order.
 */
final class PictureChecker implements Checker {
  /** How long a setting may take, beyond the bench's latency. */
  private static final int SETTLE_TICKS = 4;

  private static final int SETTLE_CYCLES = 8;

  private record Read(long cycle, Pin pin) {}

  /**
   * A pin is judged when the host takes it. Only if the read is shorter than the bench's latency,
   * as one from a recording may be, is it judged that much later.
   */
  private record Reader(PinComparator atTheHost, PinComparator afterLatency) {}

  private final OutputMonitor expected;
  private final OutputMonitor actual;
  private final FrameChecker frames;
  private final @Nullable MemoryChecker memory;
  private final List<PinComparator> settings = new ArrayList<>();
  private final Map<Pin, Reader> readers = new HashMap<>();
  private final Deque<Read> reads = new ArrayDeque<>();
  private final Predictor predictor;
  private final int early;
  private final Outputs scratch;
  private final ComparedBits comparedBits;
  private final List<Pin> judged;
  private final CoverPoints pending = new CoverPoints();

  PictureChecker(Signals signals, ComparedBits comparedBits) {
    Conditions conditions = signals.conditions();
    expected = signals.expected();
    actual = signals.actual();
    Timing timing = conditions.timing();
    int words = expected.trace.words();
    long from = PowerOn.firstComparedCycle(conditions);
    // A clone may be as early as one with no input stages at all.
    early = -timing.usual().input();
    int settle =
        (int) conditions.timebase().cyclesOfTicks(SETTLE_TICKS) + SETTLE_CYCLES + timing.longest();
    this.comparedBits = comparedBits;
    scratch = new Outputs(words);
    judged =
        conditions.comparedPins().stream().filter(pin -> pin.role() != Pin.Role.TIMING).toList();
    for (Pin pin : judged) {
      if (pin.role() == Pin.Role.SETTING) {
        settings.add(new PinComparator(List.of(pin), early, settle, from, comparedBits, words));
      } else if (pin.role() == Pin.Role.ANSWER) {
        readers.put(
            pin,
            new Reader(
                new PinComparator(List.of(pin), early, 0, from, comparedBits, words),
                new PinComparator(List.of(pin), timing.lag(pin), 0, from, comparedBits, words)));
      }
    }
    frames = new FrameChecker(conditions, expected, actual, comparedBits);
    memory = MemoryChecker.of(conditions, comparedBits).orElse(null);
    predictor = signals.predictor(this);
  }

  @Override
  public void disturbed(long from, long until) {
    frames.disturbed(from + early, until);
  }

  @Override
  public void covered(CoverGroup group, long points) {
    if (group.witness().role() == Pin.Role.PANEL) {
      frames.covered(group, points);
    } else {
      pending.add(group, points);
    }
  }

  @Override
  public void hostRead(long cycle, Pin pin) {
    if (readers.containsKey(pin)) {
      reads.add(new Read(cycle, pin));
    }
  }

  @Override
  public void memoryWritten(long cycle, int address, int data, int unknownBits) {
    if (memory != null) {
      memory.expect(cycle, address, data, unknownBits);
    }
  }

  @Override
  public void memoryInDoubt(long cycle) {
    if (memory != null) {
      memory.doubt(cycle);
    }
  }

  @Override
  public @Nullable Failure check(long end, boolean failed) {
    predictor.runTo(end + predictor.lookahead(), expected.trace);
    expected.watch((cycle, wholeSince) -> frames.marked(expected, cycle, wholeSince));
    actual.watch((cycle, wholeSince) -> frames.marked(actual, cycle, wholeSince));
    return failed ? null : compare(end, predictor.model());
  }

  @Override
  public void skipTo(long until) {
    predictor.skipTo(until);
  }

  private @Nullable Failure compare(long end, Model model) {
    long predicted = model.cycle() + early;
    Failure failure = Failure.first(checkReads(end, model), frames.check(end, model));
    for (PinComparator comparator : settings) {
      failure = Failure.first(failure, comparator.compare(expected.trace, actual.trace, predicted));
    }
    failure = memory == null ? failure : Failure.first(failure, memory.check(actual.trace, end));
    if (failure == null) {
      comparedBits.covered.takeFrom(
          pending, pin -> pin.role().isMemory() ? memory != null : judged.contains(pin));
    }
    return failure;
  }

  private @Nullable Failure checkReads(long end, Model model) {
    while (!reads.isEmpty()) {
      Read read = reads.element();
      Reader reader = Objects.requireNonNull(readers.get(read.pin));
      if (read.cycle >= model.cycle()
          || read.cycle + Math.max(early, reader.afterLatency.lag()) >= end) {
        break;
      }
      reads.remove();
      long asked = read.cycle - (reader.afterLatency.lag() - early);
      PinComparator comparator =
          isSteady(read.pin, asked, read.cycle) ? reader.atTheHost : reader.afterLatency;
      Failure failure = comparator.sample(expected.trace, actual.trace, read.cycle);
      if (failure != null) {
        return failure;
      }
    }
    return null;
  }

  private boolean isSteady(Pin pin, long from, long through) {
    Trace trace = expected.trace;
    String wanted = trace.read(trace.at(through), scratch).digits(pin, 0, pin.count());
    return IntStream.range(Math.max(0, trace.at(from)), trace.at(through))
        .allMatch(i -> trace.read(i, scratch).digits(pin, 0, pin.count()).equals(wanted));
  }

  @Override
  public boolean hasShown(boolean wholePeriod) {
    return frames.hasSeenEnough();
  }

  @Override
  public boolean comparedLitDot() {
    return frames.comparedLitDot();
  }

  @Override
  public void count() {
    settings.forEach(PinComparator::count);
    for (Reader reader : readers.values()) {
      reader.atTheHost.count();
      reader.afterLatency.count();
    }
  }
}
