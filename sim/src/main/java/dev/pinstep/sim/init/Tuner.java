package dev.pinstep.sim.init;

import dev.pinstep.scoreboards.run.Conditions;
import dev.pinstep.scoreboards.run.Timing;
import dev.pinstep.sim.run.Job;
import dev.pinstep.sim.run.TimingSearch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Finds the timing under which a wired clone passes a chip's shorter tests. */
final class Tuner {
  /** A draft, and how many of the tests it passed before one failed. */
  record Result(Draft draft, int passes, Outcome outcome) {}

  private static final int MAX_ROUNDS = 6;
  private static final String MEASURED = "measured";

  private final Lab lab;
  private final List<String> tests = new ArrayList<>();

  /** Chooses the chip's first test, and as many of the shortest others as the budget allows. */
  Tuner(Lab lab, Draft draft) {
    this.lab = lab;
    List<Job> jobs = lab.build(draft).jobs();
    Map<Job, Long> lengths = new HashMap<>();
    jobs.forEach(job -> lengths.put(job, Lab.length(job)));
    List<Job> order = new ArrayList<>(jobs);
    order.subList(1, order.size()).sort(Comparator.comparing(job -> lengths.getOrDefault(job, 0L)));
    long cycles = 0;
    for (Job job : order) {
      cycles += lengths.getOrDefault(job, 0L);
      if (tests.isEmpty() || cycles <= lab.budget()) {
        tests.add(job.scenario().name());
      }
    }
  }

  /**
   * Returns the best timing found. One test seldom tells all timings apart, so each test that fails
   * moves the search on.
   */
  Result tune(Draft start) {
    Conditions given = lab.build(start).jobs().get(0).conditions();
    Result latest = run(with(start, given.with(Timing.IMMEDIATE, given.phase())));
    Result best = latest.passes() > 0 ? latest : new Result(start, 0, latest.outcome());
    Set<List<Setting>> tried = new HashSet<>();
    while (!latest.outcome().passed()
        && tried.size() < MAX_ROUNDS
        && tried.add(latest.draft().settings())) {
      Lab.Trial trial = lab.build(latest.draft());
      Job failed = job(trial, tests.get(latest.passes()));
      Optional<Conditions> nearest =
          new TimingSearch(trial.board(), failed, trial.log()).nearestThatPasses();
      if (nearest.isEmpty()) {
        break;
      }
      latest = run(with(start, nearest.get()));
      best = latest.passes() > best.passes() ? latest : best;
    }
    return best;
  }

  private Result run(Draft draft) {
    Lab.Trial trial = lab.build(draft);
    for (int passes = 0; passes < tests.size(); passes++) {
      List<String> lines = new ArrayList<>(trial.failure(job(trial, tests.get(passes))));
      if (!lines.isEmpty()) {
        lines.add(0, "No timing was found under which the test " + tests.get(passes) + " passes:");
        return new Result(draft, passes, new Outcome(false, lines));
      }
    }
    String headline =
        "Tried on %s of the chip's %s tests, and passed.".formatted(tests.size(), lab.testCount());
    return new Result(draft, tests.size(), new Outcome(true, List.of(headline)));
  }

  private static Job job(Lab.Trial trial, String test) {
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
      case FREE ->
          draft.guess(
              Draft.TOP,
              "compare",
              "\"picture\"",
              "no timing passed as \"pins\", which checks more; make sure that no bug is the cause");
    };
  }
}
