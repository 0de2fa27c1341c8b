package dev.pinstep.sim.internal.run;

import dev.pinstep.model.Pin;
import dev.pinstep.model.Setup.Phase;
import dev.pinstep.scoreboards.Scenario;
import dev.pinstep.scoreboards.internal.catalogue.RandomStimulus;
import dev.pinstep.scoreboards.internal.check.Difference;
import dev.pinstep.scoreboards.internal.check.Failure;
import dev.pinstep.scoreboards.internal.conditions.Conditions;
import dev.pinstep.scoreboards.internal.conditions.Timing;
import dev.pinstep.scoreboards.internal.conditions.Timing.Latency;
import dev.pinstep.scoreboards.internal.drive.Device;
import dev.pinstep.scoreboards.internal.drive.PowerOn;
import dev.pinstep.scoreboards.internal.run.Cosim;
import dev.pinstep.scoreboards.internal.run.Verdict;
import dev.pinstep.sim.SimulatorException;
import dev.pinstep.sim.internal.board.Board;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds out, by running a test again, under which other terms a clone would pass it. */
public final class TimingSearch {
  private static final int MAX_INPUT = 4;
  private static final int MAX_OUTPUT = 3;
  private static final int MAX_PULSE = 16;

  private final Board board;
  private final Job job;
  private final Path log;

  /** Prepares a search whose runs all write to one log. */
  public TimingSearch(Board board, Job job, Path log) {
    this.board = board;
    this.job = job;
    this.log = log;
  }

  /** Tells whether the test passes under some conditions. */
  public boolean passes(Conditions conditions) {
    return run(conditions).filter(Verdict::passed).isPresent();
  }

  private Optional<Verdict> run(Conditions conditions) {
    try (Device device = board.start(job.timebase(), job.testSeed(), log, null)) {
      return Optional.of(Cosim.run(conditions, device, job.scenario()));
    } catch (SimulatorException e) {
      return Optional.empty();
    }
  }

  /**
   * Returns the strictest conditions under which the test passes: another latency, else a locked
   * phase, else pictures only. A clone that fails even on its pictures costs only two runs.
   */
  public Optional<Conditions> nearestThatPasses() {
    Conditions given = job.conditions();
    if (job.scenario().traits().contains(Scenario.Trait.REACTIVE)) {
      // A slower host would hide the very faults that such a test is there to find.
      return Optional.of(given.with(given.timing(), Phase.FREE)).filter(this::passes);
    }
    OptionalInt pulse = shortestPulseThatPasses(given);
    if (pulse.isEmpty()) {
      return Optional.empty();
    }
    Timing timing = new Timing(given.timing().usual(), given.timing().pins(), pulse.getAsInt());
    List<Phase> phases =
        switch (given.phase()) {
          case FIXED -> List.of(Phase.FIXED, Phase.LOCK);
          case LOCK -> List.of(Phase.LOCK);
          case FREE, NOMINAL -> List.of();
        };
    for (Phase phase : phases) {
      Optional<Conditions> found = searchLatency(given.with(timing, phase));
      if (found.isPresent()) {
        return found;
      }
    }
    return Stream.of(timing, generous(timing, timing.minPulse()))
        .map(each -> given.with(each, Phase.FREE))
        .filter(this::passes)
        .findFirst();
  }

  /** Returns a timing that makes the host wait for the slowest clone that is searched for. */
  private static Timing generous(Timing timing, int minPulse) {
    Latency usual = timing.usual();
    int output = Math.max(usual.output(), MAX_INPUT + MAX_OUTPUT - usual.input());
    return new Timing(new Latency(usual.input(), output, usual.settle()), Map.of(), minPulse);
  }

  private OptionalInt shortestPulseThatPasses(Conditions given) {
    IntPredicate passes = pulse -> passes(given.with(generous(given.timing(), pulse), Phase.FREE));
    int least = given.timing().minPulse();
    if (passes.test(least)) {
      return OptionalInt.of(least);
    }
    // With longer pulses random traffic makes fewer moves, and may never reach the fault.
    boolean random = job.scenario().stimulus() instanceof RandomStimulus;
    if (random || least >= MAX_PULSE || !passes.test(MAX_PULSE)) {
      return OptionalInt.empty();
    }
    return IntStream.rangeClosed(least + 1, MAX_PULSE).filter(passes).findFirst();
  }

  /** Tries each usual latency. The one that gets furthest may still need single pins set apart. */
  private Optional<Conditions> searchLatency(Conditions base) {
    Timing timing = base.timing();
    Conditions best = base;
    Failure furthest = null;
    for (Latency usual : around(timing.usual())) {
      Conditions candidate =
          base.with(new Timing(usual, timing.pins(), timing.minPulse()), base.phase());
      Verdict verdict = run(candidate).orElse(null);
      if (verdict != null && verdict.passed()) {
        return Optional.of(candidate);
      }
      Failure failure = verdict == null ? null : verdict.failure().orElse(null);
      if (failure != null
          && (furthest == null
              || progress(failure, candidate)
                  > progress(furthest, best) + MAX_INPUT + MAX_OUTPUT)) {
        best = candidate;
        furthest = failure;
      }
    }
    return furthest == null ? Optional.empty() : searchPin(best, furthest);
  }

  private static long progress(Failure failure, Conditions conditions) {
    return failure.cycle() - PowerOn.length(conditions);
  }

  private Optional<Conditions> searchPin(Conditions base, Failure failure) {
    List<Pin> pins = failure.differences().stream().map(Difference::pin).distinct().toList();
    if (pins.isEmpty()) {
      return Optional.empty();
    }
    Timing timing = base.timing();
    int input = timing.usual().input();
    // Only the sum counts for an output, so one latency for each sum is enough.
    return IntStream.rangeClosed(0, input + MAX_OUTPUT)
        .mapToObj(sum -> new Latency(Math.min(sum, input), Math.max(0, sum - input), 0))
        .map(
            own -> {
              Map<String, Latency> apart = new TreeMap<>(timing.pins());
              pins.forEach(pin -> apart.put(pin.name(), own));
              return base.with(new Timing(timing.usual(), apart, timing.minPulse()), base.phase());
            })
        .filter(this::passes)
        .findFirst();
  }

  /** Returns the latencies to try, the nearest first. */
  private static List<Latency> around(Latency given) {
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
    return all.stream().limit((MAX_INPUT + 1L) * (MAX_OUTPUT + 1)).toList();
  }
}
