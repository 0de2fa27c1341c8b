package dev.pinstep.sim.internal.run;

import dev.pinstep.model.Chip;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Setup.Phase;
import dev.pinstep.scoreboards.internal.catalogue.RandomStimulus;
import dev.pinstep.scoreboards.internal.check.Difference;
import dev.pinstep.scoreboards.internal.conditions.Timing;
import dev.pinstep.scoreboards.internal.conditions.Timing.Latency;
import dev.pinstep.sim.internal.bench.Tuning;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds out, by running tests again, under which timing a clone would pass them all. */
public final class TimingSearch {
  /** A bus level of so many cycles gets through any usual synchroniser. */
  public static final int SAFE_PULSE = 4;

  /** The longest level on the bus that is searched for, in cycles. */
  public static final int MAX_PULSE = 16;

  private static final int MAX_INPUT = 4;
  private static final int MAX_OUTPUT = 3;
  private static final int MAX_LATENCY = MAX_INPUT + MAX_OUTPUT;

  /** How many times a search may give pins a latency of their own. */
  private static final int MAX_APART = 3;

  private record Attempt(Tuning tuning, Trials.Reach reach) {}

  private final Trials trials;
  private final List<Job> jobs;
  private final Chip chip;

  /** Prepares a search for tests of one chip, which are tried in their order. */
  public TimingSearch(Trials trials, List<Job> jobs) {
    this.trials = trials;
    this.jobs = List.copyOf(jobs);
    chip = jobs.get(0).bench().chip();
  }

  /** Returns terms under which the host waits for the slowest clone that is searched for. */
  public static Tuning roomy(Tuning given, int minPulse) {
    return followed(
        given,
        Math.max(given.timing().usual().output(), MAX_LATENCY - given.timing().usual().input()),
        minPulse);
  }

  /** Returns such terms with a pulse that gets through any usual synchroniser. */
  public static Tuning roomy(Tuning given) {
    return roomy(given, Math.max(given.timing().minPulse(), SAFE_PULSE));
  }

  private static Tuning followed(Tuning given, int output, int minPulse) {
    Latency usual = given.timing().usual();
    return given
        .with(
            new Timing(
                new Latency(usual.input(), output, usual.settle()),
                given.timing().pins(),
                minPulse))
        .with(Phase.FREE);
  }

  /**
   * Returns the terms with the shortest pulse that passes at any latency. A clone that fails
   * whatever its timing costs only two runs.
   */
  public Optional<Tuning> shortestPulse(Tuning given) {
    IntPredicate passes = pulse -> trials.pass(jobs, roomy(given, pulse));
    Timing timing = given.timing();
    if (passes.test(timing.minPulse())) {
      return Optional.of(given);
    }
    // With longer pulses random traffic makes fewer moves, and may never reach the fault.
    boolean random = jobs.get(0).scenario().stimulus() instanceof RandomStimulus;
    if (random || timing.minPulse() >= MAX_PULSE || !passes.test(MAX_PULSE)) {
      return Optional.empty();
    }
    return IntStream.rangeClosed(timing.minPulse() + 1, MAX_PULSE)
        .filter(passes)
        .mapToObj(pulse -> given.with(new Timing(timing.usual(), timing.pins(), pulse)))
        .findFirst();
  }

  /** Returns the terms with the least latency under which the clone passes when it is followed. */
  public Optional<Tuning> leastLatency(Tuning given) {
    int most = roomy(given, 1).timing().usual().output();
    return IntStream.rangeClosed(given.timing().usual().output(), most)
        .mapToObj(output -> followed(given, output, given.timing().minPulse()))
        .filter(tuning -> trials.pass(jobs, tuning))
        .findFirst();
  }

  /**
   * Returns the terms under which every cycle agrees. Only a chip without a follower has a lock to
   * try.
   */
  public Optional<Tuning> exact(Tuning given) {
    return Stream.of(Phase.FIXED, Phase.LOCK)
        .filter(
            phase ->
                phase == given.phase()
                    || (phase == Phase.LOCK
                        && given.phase() == Phase.FIXED
                        && chip.follower().isEmpty()))
        .flatMap(phase -> searchLatency(given.with(phase)).stream())
        .findFirst();
  }

  /** Tries each usual latency. The one that gets furthest may still need single pins set apart. */
  private Optional<Tuning> searchLatency(Tuning base) {
    Attempt best = furthest(new Attempt(base, trials.reach(jobs, base)), withEachUsual(base));
    for (int round = 0; round < MAX_APART && !best.reach.passed(); round++) {
      Attempt before = best;
      best = furthest(before, withPinsApart(before));
      if (best.equals(before)) {
        break;
      }
    }
    return best.reach.passed() ? Optional.of(best.tuning) : Optional.empty();
  }

  /** A latency moves a failure by a few cycles even if it mends nothing. */
  private Attempt furthest(Attempt start, List<Tuning> candidates) {
    Attempt best = start;
    for (int i = 0; i < candidates.size() && !best.reach.passed(); i++) {
      Trials.Reach reach = trials.reach(jobs, candidates.get(i));
      best = reach.exceeds(best.reach, MAX_LATENCY) ? new Attempt(candidates.get(i), reach) : best;
    }
    return best;
  }

  /** Returns the other usual latencies, the nearest first. */
  private static List<Tuning> withEachUsual(Tuning base) {
    Timing timing = base.timing();
    Latency given = timing.usual();
    List<Latency> all = new ArrayList<>();
    for (int input = 0; input <= Math.max(MAX_INPUT, given.input()); input++) {
      for (int output = 0; output <= Math.max(MAX_OUTPUT, given.output()); output++) {
        all.add(new Latency(input, output, given.settle()));
      }
    }
    all.sort(
        Comparator.comparingInt(
            each ->
                Math.abs(each.input() - given.input()) + Math.abs(each.output() - given.output())));
    return all.stream()
        .limit((MAX_INPUT + 1L) * (MAX_OUTPUT + 1))
        .skip(1)
        .map(usual -> base.with(new Timing(usual, timing.pins(), timing.minPulse())))
        .toList();
  }

  /** Returns the terms with another latency for one reset, or for the outputs that failed. */
  private List<Tuning> withPinsApart(Attempt failed) {
    Latency usual = failed.tuning.timing().usual();
    List<Tuning> all = new ArrayList<>();
    // A skew within the bus would garble the model's transfers, and leave it nothing to expect.
    for (Pin pin : chip.pins().with(Pin.Role.RESET)) {
      for (int input = 0; input <= MAX_INPUT; input++) {
        if (input != failed.tuning.timing().of(pin).input()) {
          all.add(
              apart(
                  failed.tuning, List.of(pin), new Latency(input, usual.output(), usual.settle())));
        }
      }
    }
    List<Pin> outputs =
        failed.reach.failure().stream()
            .flatMap(failure -> failure.differences().stream())
            .map(Difference::pin)
            .distinct()
            .toList();
    // Only the sum counts for an output, so one latency for each sum is enough.
    for (int sum = usual.input() + MAX_OUTPUT; sum >= 0 && !outputs.isEmpty(); sum--) {
      all.add(
          0,
          apart(
              failed.tuning,
              outputs,
              new Latency(Math.min(sum, usual.input()), Math.max(0, sum - usual.input()), 0)));
    }
    return all;
  }

  private static Tuning apart(Tuning base, List<Pin> pins, Latency own) {
    Timing timing = base.timing();
    Map<String, Latency> apart = new TreeMap<>(timing.pins());
    pins.forEach(pin -> apart.put(pin.name(), own));
    return base.with(new Timing(timing.usual(), apart, timing.minPulse()));
  }
}
