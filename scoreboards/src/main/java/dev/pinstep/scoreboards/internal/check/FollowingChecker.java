package dev.pinstep.scoreboards.internal.check;

import dev.pinstep.model.Assumption;
import dev.pinstep.model.CoverGroup;
import dev.pinstep.model.Follower;
import dev.pinstep.model.Origin;
import dev.pinstep.model.Outputs;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Setup;
import dev.pinstep.model.Trace;
import dev.pinstep.scoreboards.internal.conditions.Conditions;
import dev.pinstep.scoreboards.internal.conditions.Timing;
import dev.pinstep.scoreboards.internal.drive.Device;
import dev.pinstep.scoreboards.internal.drive.PowerOn;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Holds a clone to a model that follows its timing. The two go through the run together, change by
 * change, so the model can say at once what a difference means.
 */
final class FollowingChecker implements Checker {
  /** A read that was shorter than the clone's latency, and so is compared that much later. */
  private record LateRead(
      long cycle, GraceComparator comparator, Outputs expected, Origin origin) {}

  private final Signals signals;
  private final Follower follower;
  private final ComparedBits comparedBits;
  private final TakenTimes taken;
  private final GraceComparator[] comparators;
  private final List<Supplier<Failure>> explainers = new ArrayList<>();
  private final List<Pin> compared;
  private final @Nullable MemoryChecker memory;
  private final CoverPoints points = new CoverPoints();
  private final Deque<LateRead> lateReads = new ArrayDeque<>();
  private final long firstCompared;

  private final Outputs predicted;
  private final Outputs expected;
  private Outputs clone;

  /** The clone's outputs in the cycle before, while a cycle in which they change is run. */
  private Outputs before;

  private boolean moved;
  private long now = -1;
  private long done;
  private long wakeAt;
  private long inputs;
  private boolean litDot;
  private @Nullable Failure failure;

  FollowingChecker(Signals signals, ComparedBits comparedBits, TakenTimes taken) {
    this.signals = signals;
    this.comparedBits = comparedBits;
    this.taken = taken;
    Conditions conditions = signals.conditions();
    int words = signals.expected().trace.words();
    predicted = new Outputs(words);
    expected = new Outputs(words);
    clone = new Outputs(words);
    before = new Outputs(words);
    firstCompared = PowerOn.firstComparedCycle(conditions);
    compared = conditions.comparedPins();
    Setup setup = conditions.setup().withObserver(this);
    comparators =
        compared.stream()
            .filter(pin -> !pin.role().isMemory())
            .map(pin -> new GraceComparator(pin, setup.grace(), words, comparedBits))
            .toArray(GraceComparator[]::new);
    for (GraceComparator comparator : comparators) {
      explainers.add(() -> difference(now, comparator.pin, expected, clone));
    }
    memory = MemoryChecker.of(conditions, comparedBits).orElse(null);
    follower = conditions.chip().follower().orElseThrow().apply(setup);
    if (signals.joins()) {
      follower.join();
    }
  }

  @Override
  public @Nullable Failure check(long end, boolean failed) {
    Trace stimulus = signals.inputs();
    Trace actual = signals.actual().trace;
    int input = stimulus.at(done - 1) + 1;
    int output = actual.at(done - 1) + 1;
    while (true) {
      long nextInput = input < stimulus.size() ? stimulus.cycle(input) : Long.MAX_VALUE;
      long nextOutput = output < actual.size() ? actual.cycle(output) : Long.MAX_VALUE;
      long next = Math.min(wakeAt, Math.min(nextInput, nextOutput));
      if (next >= end) {
        break;
      }
      now = next;
      inputs = next == nextInput ? stimulus.value(input++, 0) & ~Device.FPGA_RESET : inputs;
      moved = next == nextOutput;
      if (moved) {
        Outputs spare = before;
        before = clone;
        clone = actual.read(output++, spare);
        follower.see(now, clone);
      }
      step(failed);
    }
    done = end;
    if (failed) {
      return null;
    }
    failure = memory == null ? failure : Failure.first(failure, memory.check(actual, end));
    if (failure == null) {
      comparedBits.covered.takeFrom(
          points, pin -> pin.role().isMemory() ? memory != null : compared.contains(pin));
    }
    return failure;
  }

  private void step(boolean failed) {
    wakeAt = Math.max(now + 1, follower.step(now, inputs, predicted));
    expected.set(predicted);
    signals.nets().veil(expected);
    signals.expected().trace.add(now, expected);
    if (now < firstCompared) {
      wakeAt = Math.min(wakeAt, firstCompared);
    } else if (failure == null && !failed) {
      compare();
    }
  }

  private void compare() {
    boolean panelAgrees = true;
    for (int i = 0; i < comparators.length; i++) {
      GraceComparator comparator = comparators[i];
      long again = comparator.compare(now, expected, clone, explainers.get(i));
      if (again == now) {
        failure = Failure.first(failure, comparator.failure());
      } else {
        wakeAt = Math.min(wakeAt, again);
      }
      panelAgrees &= comparator.agrees() || comparator.pin.role() != Pin.Role.PANEL;
    }
    litDot = litDot || (moved && panelAgrees && signals.expected().glass.lights(expected));
    while (!lateReads.isEmpty() && lateReads.element().cycle <= now) {
      LateRead read = lateReads.remove();
      if (failure == null && read.comparator.contradicts(read.expected, clone)) {
        List<Difference> wrong = Difference.between(read.comparator.pin, now, read.expected, clone);
        failure = new Failure(now, wrong, "", Optional.of(read.origin));
      }
    }
    wakeAt = lateReads.isEmpty() ? wakeAt : Math.min(wakeAt, lateReads.element().cycle);
  }

  private Failure difference(long cycle, Pin pin, Outputs wanted, Outputs shown) {
    List<Difference> wrong = Difference.between(pin, cycle, wanted, shown);
    return new Failure(cycle, wrong, "", Optional.of(follower.explain(pin, wrong.get(0).index())));
  }

  /** The pin is held to what was expected in the cycle before, with no grace. */
  @Override
  public void hostRead(long cycle, Pin pin) {
    for (GraceComparator comparator : comparators) {
      if (comparator.pin.equals(pin) && failure == null && cycle >= firstCompared) {
        sample(cycle, comparator);
      }
    }
  }

  private void sample(long cycle, GraceComparator comparator) {
    Pin pin = comparator.pin;
    Outputs shown = moved ? before : clone;
    if (!comparator.contradicts(expected, shown)) {
      return;
    }
    Timing.Latency latency = signals.conditions().timing().of(pin);
    long settled = comparator.changedAt() + latency.input() + latency.output() + latency.settle();
    Failure wrong = difference(cycle, pin, expected, shown);
    if (pin.role() == Pin.Role.ANSWER && settled > cycle) {
      lateReads.add(
          new LateRead(settled, comparator, expected.copy(), wrong.origin().orElseThrow()));
    } else {
      failure = wrong;
    }
  }

  @Override
  public void broke(long cycle, Pin pin, String how, Assumption... restsOn) {
    if (failure == null && cycle >= firstCompared && compared.contains(pin)) {
      Origin origin = Origin.at(follower.explain(pin, 0).moment());
      for (Assumption assumption : restsOn) {
        origin = origin.assuming(assumption);
      }
      failure = new Failure(cycle, List.of(), pin + ": " + how, Optional.of(origin));
    }
  }

  @Override
  public void took(String wording, long... values) {
    if (failure == null) {
      taken.add(wording, values);
    }
  }

  @Override
  public void covered(CoverGroup group, long reached) {
    points.add(group, reached);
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
  public boolean hasShown(boolean wholePeriod) {
    return wholePeriod ? follower.hasShownPeriod() : follower.hasShownFrame();
  }

  @Override
  public boolean comparedLitDot() {
    return litDot && signals.conditions().seesPanel();
  }

  @Override
  public void count() {
    for (GraceComparator comparator : comparators) {
      comparator.count(failure == null ? done : failure.cycle() + 1);
    }
  }
}
