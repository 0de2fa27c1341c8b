package dev.pinstep.sim.internal.run;

import dev.pinstep.model.Assumption;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Setup;
import dev.pinstep.scoreboards.Scenario;
import dev.pinstep.scoreboards.internal.check.Failure;
import dev.pinstep.scoreboards.internal.conditions.Timing;
import dev.pinstep.scoreboards.internal.run.Verdict;
import dev.pinstep.sim.SimulatorException;
import dev.pinstep.sim.internal.bench.Bench;
import dev.pinstep.sim.internal.bench.Tuning;
import dev.pinstep.sim.internal.board.Board;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * Says which change to a bench would make a failed test pass. It never makes that change, and never
 * offers one that compares less of what the datasheet demands: no waiver, no reading against the
 * datasheet's text, and no latency beyond what a host has to wait for an answer.
 */
final class Hints {
  /** A longer test is not run again and again for a hint. */
  private static final long MAX_CYCLES = 20_000_000;

  private final Board board;

  /** What helped the last time is tried first, which spares a search for each failed test. */
  private volatile @Nullable Tuning lastFound;

  private @Nullable Tuning readings;

  Hints(Board board) {
    this.board = board;
  }

  Optional<String> find(Job job, Verdict verdict, Path log) {
    if (verdict.cycles() > MAX_CYCLES) {
      return Optional.empty();
    }
    Trials trials = new Trials(board, log);
    Tuning given = job.bench().tuning();
    Optional<Tuning> found =
        Optional.ofNullable(lastFound)
            .filter(last -> trials.pass(List.of(job), last))
            .or(() -> nearest(trials, job, given))
            .or(
                () ->
                    Optional.of(given.reading(readings(trials, job.bench())))
                        .filter(read -> !read.equals(given))
                        .flatMap(read -> nearest(trials, job, read)))
            .filter(tuning -> isAPass(trials, job.with(tuning)));
    found.ifPresent(tuning -> lastFound = tuning);
    return found
        .map(tuning -> changes(given, tuning))
        .filter(changes -> !changes.isEmpty())
        .map(changes -> "hint: this test passes with " + String.join(" and ", changes));
  }

  private static boolean isAPass(Trials trials, Job job) {
    try {
      return Grade.of(job, job.conditions(), trials.run(job)).status() == TestResult.Status.PASSED;
    } catch (SimulatorException e) {
      return false;
    }
  }

  /** Returns the strictest timing that passes: another latency, else the clone's own. */
  private static Optional<Tuning> nearest(Trials trials, Job job, Tuning given) {
    List<Job> jobs = List.of(job);
    if (job.scenario().traits().contains(Scenario.Trait.REACTIVE)) {
      // A slower host would hide the very faults that such a test is there to find.
      return Stream.of(given, given.with(Setup.Phase.FREE))
          .filter(each -> trials.pass(jobs, each))
          .findFirst();
    }
    TimingSearch search = new TimingSearch(trials, jobs);
    return search
        .shortestPulse(given)
        .flatMap(tuning -> search.exact(tuning).or(() -> followed(trials, jobs, tuning)));
  }

  /** Returns terms under which the clone is followed, with more latency only for a late answer. */
  private static Optional<Tuning> followed(Trials trials, List<Job> jobs, Tuning given) {
    Tuning followed = given.with(Setup.Phase.FREE);
    Trials.Reach reach = trials.reach(jobs, followed);
    if (reach.passed()) {
      return Optional.of(followed);
    }
    return reach
        .failure()
        .filter(Hints::isInAnAnswer)
        .flatMap(any -> new TimingSearch(trials, jobs).leastLatency(followed));
  }

  private static boolean isInAnAnswer(Failure failure) {
    return failure.differences().stream().allMatch(each -> each.pin().role() == Pin.Role.ANSWER);
  }

  /** Returns the bench's terms with each choice that its probes show to be another. */
  private synchronized Tuning readings(Trials trials, Bench bench) {
    if (readings == null) {
      Tuning given = bench.tuning();
      ChoiceSearch search = new ChoiceSearch(trials, bench);
      List<Assumption> open =
          search.probed().stream()
              .filter(
                  each ->
                      !each.alternatives().isEmpty()
                          && each.standing() != Assumption.Standing.DATASHEET)
              .toList();
      Map<String, String> found = search.settle(TimingSearch.roomy(given), open).choices();
      Tuning read = given;
      for (Assumption choice : open) {
        String held = given.choices().getOrDefault(choice.id(), choice.alternatives().get(0));
        String reading = found.getOrDefault(choice.id(), held);
        read = reading.equals(held) ? read : read.choosing(choice, reading);
      }
      readings = read;
    }
    return readings;
  }

  private static List<String> changes(Tuning given, Tuning found) {
    List<String> changes = new ArrayList<>();
    if (found.phase() == Setup.Phase.FREE && given.phase() != Setup.Phase.FREE) {
      changes.add("compare = \"picture\"");
    }
    List<String> choices =
        found.choices().entrySet().stream()
            .filter(each -> !each.getValue().equals(given.choices().get(each.getKey())))
            .map(
                each ->
                    "%s = \"%s\""
                        .formatted(StringUtils.substringAfter(each.getKey(), '.'), each.getValue()))
            .toList();
    if (!choices.isEmpty()) {
      changes.add("[choices] " + String.join(", ", choices));
    }
    List<String> keys = new ArrayList<>();
    if (!found.timing().usual().equals(given.timing().usual())) {
      keys.add(keys(found.timing().usual()));
    }
    if (found.timing().minPulse() != given.timing().minPulse()) {
      keys.add("min_pulse = " + found.timing().minPulse());
    }
    if (found.phase() == Setup.Phase.LOCK && given.phase() != Setup.Phase.LOCK) {
      keys.add("phase = \"lock\"");
    }
    if (!keys.isEmpty()) {
      changes.add("[timing] " + String.join(", ", keys));
    }
    found
        .timing()
        .pins()
        .forEach(
            (pin, latency) -> {
              if (!latency.equals(given.timing().pins().get(pin))) {
                changes.add("[timing." + pin + "] " + keys(latency));
              }
            });
    return changes;
  }

  private static String keys(Timing.Latency latency) {
    return "input = " + latency.input() + ", output = " + latency.output();
  }
}
