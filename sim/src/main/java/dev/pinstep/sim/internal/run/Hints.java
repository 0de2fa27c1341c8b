package dev.pinstep.sim.internal.run;

import dev.pinstep.model.Setup;
import dev.pinstep.scoreboards.internal.conditions.Conditions;
import dev.pinstep.scoreboards.internal.conditions.Timing.Latency;
import dev.pinstep.scoreboards.internal.run.Verdict;
import dev.pinstep.sim.internal.board.Board;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Says which change to a bench would make a failed test pass. It never makes that change. */
final class Hints {
  /** A longer test is not run again and again for a hint. */
  private static final long MAX_CYCLES = 20_000_000;

  private final Board board;

  /** What helped the last time is tried first, which spares a search for each failed test. */
  private volatile @Nullable Conditions lastFound;

  Hints(Board board) {
    this.board = board;
  }

  Optional<String> find(Job job, Verdict verdict, Path log) {
    if (verdict.cycles() > MAX_CYCLES) {
      return Optional.empty();
    }
    Conditions given = job.conditions();
    TimingSearch search = new TimingSearch(board, job, log);
    Optional<Conditions> found =
        Optional.ofNullable(lastFound)
            .map(last -> given.with(last.timing(), last.phase()))
            .filter(search::passes)
            .or(search::nearestThatPasses);
    found.ifPresent(conditions -> lastFound = conditions);
    return found
        .map(conditions -> changes(given, conditions))
        .filter(changes -> !changes.isEmpty())
        .map(changes -> "hint: this test passes with " + String.join(" and ", changes));
  }

  private static List<String> changes(Conditions given, Conditions found) {
    List<String> changes = new ArrayList<>();
    List<String> keys = new ArrayList<>();
    if (found.phase() == Setup.Phase.FREE && given.phase() != Setup.Phase.FREE) {
      changes.add("compare = \"picture\"");
    }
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

  private static String keys(Latency latency) {
    return "input = " + latency.input() + ", output = " + latency.output();
  }
}
