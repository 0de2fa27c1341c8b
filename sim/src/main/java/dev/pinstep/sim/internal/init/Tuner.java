package dev.pinstep.sim.internal.init;

import dev.pinstep.model.Setup;
import dev.pinstep.scoreboards.internal.conditions.Timing;
import dev.pinstep.sim.internal.bench.Tuning;
import dev.pinstep.sim.internal.run.ChoiceSearch;
import dev.pinstep.sim.internal.run.Grade;
import dev.pinstep.sim.internal.run.Job;
import dev.pinstep.sim.internal.run.TimingSearch;
import dev.pinstep.sim.internal.run.Trials;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Finds the terms under which a wired clone passes: first its choices, then what it needs when it
 * is followed, and last whether it also agrees with the model on every cycle.
 */
final class Tuner {
  /** The best draft, and how many tests it is known to pass. */
  record Result(Draft draft, int passes, Outcome outcome) {}

  /** How many failed tests may each move a search on. */
  private static final int MAX_ROUNDS = 8;

  private final Draft draft;
  private final TrialRunner.Trial trial;
  private final Trials trials;
  private final int testCount;
  private final boolean triesAll;

  /** The tests that are tried: those that may still pass, and those that no timing passes. */
  private final List<Job> hopeful = new ArrayList<>();

  private final List<Job> hopeless = new ArrayList<>();

  /**
   * Takes the draft that is to be filled in. Chooses the chip's first test, and as many of the
   * shortest others as the budget allows.
   */
  Tuner(TrialRunner runner, Draft draft) {
    this.draft = draft;
    trial = runner.build(draft);
    trials = trial.trials();
    testCount = runner.testCount();
    Map<Job, Long> lengths = new HashMap<>();
    List<Job> order = new ArrayList<>();
    List<String> skipped = new ArrayList<>();
    for (Job job : trial.jobs()) {
      TrialRunner.Rehearsal rehearsal = TrialRunner.rehearse(job);
      if (rehearsal.needsMore() && !order.isEmpty()) {
        skipped.add(job.scenario().name());
      } else {
        lengths.put(job, rehearsal.cycles());
        order.add(job);
      }
    }
    if (!skipped.isEmpty()) {
      draft.open(Draft.TOP, "skip", TomlText.list(skipped), "these need an input that has no port");
    }
    order.subList(1, order.size()).sort(Comparator.comparing(job -> lengths.getOrDefault(job, 0L)));
    long cycles = 0;
    for (Job job : order) {
      cycles += lengths.getOrDefault(job, 0L);
      if (hopeful.isEmpty() || cycles <= runner.budget()) {
        hopeful.add(job);
      }
    }
    triesAll = hopeful.size() == order.size();
  }

  /**
   * Returns the best terms found. A clone that fails the first test under any is not searched
   * further.
   */
  Result tune() {
    Tuning given = trial.bench().tuning().with(Timing.IMMEDIATE);
    ChoiceSearch choices = new ChoiceSearch(trials, trial.bench());
    List<Job> first = List.of(hopeful.get(0));
    Optional<Tuning> roomy =
        Stream.of(TimingSearch.SAFE_PULSE, TimingSearch.MAX_PULSE)
            .map(pulse -> TimingSearch.roomy(given, pulse))
            .filter(tuning -> trials.pass(first, tuning.waiving(choices.probed())))
            .findFirst();
    if (roomy.isEmpty()) {
      hopeless.addAll(first);
      return new Result(draft, 0, outcome(TimingSearch.roomy(given)));
    }

    Tuning read = given.reading(ChoiceDrafter.draft(choices, roomy.get(), draft));
    Tuning followed = follow(read.with(Setup.Phase.FREE));
    if (hopeless.contains(first.get(0))) {
      return new Result(draft, 0, outcome(followed));
    }
    Optional<Tuning> exact =
        measure(
            read.with(
                new Timing(Timing.IMMEDIATE.usual(), Map.of(), followed.timing().minPulse())));
    TimingDrafter timing = new TimingDrafter(draft, triesAll);
    exact.ifPresentOrElse(timing::measured, () -> timing.followed(followed));
    return new Result(draft, hopeful.size(), outcome(followed));
  }

  /** Returns the least pulse and latency under which the clone passes all that it can. */
  private Tuning follow(Tuning least) {
    Tuning tuning = least;
    for (Job job : List.copyOf(hopeful)) {
      if (!trials.pass(List.of(job), tuning)) {
        TimingSearch search = new TimingSearch(trials, List.of(job));
        Optional<Tuning> looser = search.shortestPulse(tuning).flatMap(search::leastLatency);
        tuning = looser.orElse(tuning);
        if (looser.isEmpty()) {
          hopeful.remove(job);
          hopeless.add(job);
        }
      }
    }
    return tuning;
  }

  /**
   * One test seldom tells all latencies apart, so each that fails joins those that the next has to
   * pass.
   */
  private Optional<Tuning> measure(Tuning from) {
    List<Job> witnesses = new ArrayList<>();
    Optional<Tuning> tuning = Optional.of(from);
    while (tuning.isPresent() && witnesses.size() < MAX_ROUNDS) {
      Trials.Reach reach = trials.reach(hopeful, tuning.get());
      if (reach.passed()) {
        return tuning;
      }
      witnesses.add(hopeful.get(reach.tests()));
      TimingSearch search = new TimingSearch(trials, witnesses);
      tuning = search.exact(tuning.get());
    }
    return Optional.empty();
  }

  private Outcome outcome(Tuning tuning) {
    if (hopeless.isEmpty()) {
      return new Outcome(
          true,
          List.of(
              "Tried on %s of the chip's %s tests, and passed."
                  .formatted(hopeful.size(), testCount)));
    }
    List<String> names = hopeless.stream().map(job -> job.scenario().name()).toList();
    Job failed = hopeless.get(0).with(tuning);
    List<String> why = Grade.of(failed, failed.conditions(), trials.run(failed)).explain(failed);
    return new Outcome(
        false,
        Stream.of(
                "No timing was found that passes " + String.join(", ", names) + ".",
                "Check the guesses, mend the clone, or skip the tests of features that it lacks.",
                names.get(0) + " fails " + String.join("\n", why))
            .flatMap(String::lines)
            .toList());
  }
}
