package dev.pinstep.sim.internal.init;

import dev.pinstep.scoreboards.internal.conditions.Conditions;
import dev.pinstep.scoreboards.internal.conditions.Timing;
import dev.pinstep.sim.internal.run.Job;
import dev.pinstep.sim.internal.run.TimingSearch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Finds the timing under which a wired clone passes a chip's shorter tests. */
final class Tuner {
  /** The best draft, and how many tests it is known to pass. */
  record Result(Draft draft, int passes, Outcome outcome) {}

  private record Attempt(
      Draft draft,
      TrialRunner.Trial trial,
      int passes,
      Optional<Job> failed,
      List<String> setAside) {}

  private static final int MAX_ROUNDS = 8;
  private static final String MEASURED = "measured";

  private final TrialRunner trials;
  private final List<String> tests = new ArrayList<>();

  /** Chooses the chip's first test, and as many of the shortest others as the budget allows. */
  Tuner(TrialRunner trials, Draft draft) {
    this.trials = trials;
    List<Job> jobs = trials.build(draft).jobs();
    Map<Job, Long> lengths = new HashMap<>();
    jobs.forEach(job -> lengths.put(job, TrialRunner.length(job)));
    List<Job> order = new ArrayList<>(jobs);
    order.subList(1, order.size()).sort(Comparator.comparing(job -> lengths.getOrDefault(job, 0L)));
    long cycles = 0;
    for (Job job : order) {
      cycles += lengths.getOrDefault(job, 0L);
      if (tests.isEmpty() || cycles <= trials.budget()) {
        tests.add(job.scenario().name());
      }
    }
  }

  /**
   * Returns the best timing found. One test seldom tells all timings apart, so each test that fails
   * moves the search on. One that no timing passes is set aside, unless it is the very first.
   */
  Result tune(Draft start) {
    Conditions given = trials.build(start).jobs().get(0).conditions();
    List<String> hopeless = new ArrayList<>();
    Attempt latest = run(with(start, given.with(Timing.IMMEDIATE, given.phase())), hopeless);
    Attempt best = latest;
    for (int round = 0; round < MAX_ROUNDS && latest.failed().isPresent(); round++) {
      TrialRunner.Trial trial = latest.trial();
      Job failed = latest.failed().get();
      Optional<Conditions> nearest =
          new TimingSearch(trial.board(), failed, trial.log()).nearestThatPasses();
      if (nearest.isEmpty() && latest.passes() == 0) {
        break;
      } else if (nearest.isEmpty()) {
        hopeless.add(failed.scenario().name());
      }
      latest = run(nearest.isEmpty() ? latest.draft() : with(start, nearest.get()), hopeless);
      best = latest.failed().isEmpty() || latest.passes() >= best.passes() ? latest : best;
    }
    return new Result(best.passes() > 0 ? best.draft() : start, best.passes(), outcome(best));
  }

  /** Runs the tests up to the first that fails. */
  private Attempt run(Draft draft, List<String> setAside) {
    TrialRunner.Trial trial = trials.build(draft);
    List<Job> jobs =
        tests.stream()
            .filter(test -> !setAside.contains(test))
            .map(test -> job(trial, test))
            .toList();
    int passes = (int) jobs.stream().takeWhile(job -> trial.failure(job).isEmpty()).count();
    return new Attempt(
        draft, trial, passes, jobs.stream().skip(passes).findFirst(), List.copyOf(setAside));
  }

  private Outcome outcome(Attempt attempt) {
    List<String> failed = new ArrayList<>(attempt.setAside());
    attempt.failed().ifPresent(job -> failed.add(job.scenario().name()));
    if (failed.isEmpty()) {
      return new Outcome(
          true,
          List.of(
              "Tried on %s of the chip's %s tests, and passed."
                  .formatted(tests.size(), trials.testCount())));
    }
    List<String> lines = new ArrayList<>();
    lines.add("No timing was found that passes " + String.join(", ", failed) + ".");
    lines.add("Check the guesses, mend the clone, or skip the tests of features that it lacks.");
    lines.add(
        failed.get(0)
            + " fails "
            + String.join("\n", attempt.trial().failure(job(attempt.trial(), failed.get(0)))));
    return new Outcome(false, lines.stream().flatMap(String::lines).toList());
  }

  private static Job job(TrialRunner.Trial trial, String test) {
    return trial.jobs().stream()
        .filter(job -> job.scenario().name().equals(test))
        .findFirst()
        .orElseThrow();
  }

  private static Draft with(Draft start, Conditions found) {
    Timing.Latency latency = found.timing().usual();
    Draft draft =
        start
            .copy()
            .guess("timing", "input", latency.input(), MEASURED)
            .guess("timing", "output", latency.output(), MEASURED)
            .guess("timing", "min_pulse", found.timing().minPulse(), MEASURED);
    new TreeMap<>(found.timing().pins())
        .forEach(
            (pin, own) -> {
              String table = "{ input = %s, output = %s }".formatted(own.input(), own.output());
              draft.guess("timing", pin, table, MEASURED);
            });
    return switch (found.phase()) {
      case FIXED -> draft;
      case LOCK ->
          draft.guess("timing", "phase", "\"lock\"", "the clone's frame has a phase of its own");
      case FREE, NOMINAL ->
          draft.guess(
              Draft.TOP,
              "compare",
              "\"picture\"",
              "no timing passed as \"pins\", which checks more; make sure that no bug is the cause");
    };
  }
}
