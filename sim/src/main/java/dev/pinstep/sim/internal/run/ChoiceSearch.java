package dev.pinstep.sim.internal.run;

import dev.pinstep.model.Assumption;
import dev.pinstep.model.Setup;
import dev.pinstep.sim.internal.bench.Bench;
import dev.pinstep.sim.internal.bench.Tuning;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds a clone's reading of the datasheet's open points, by running the tests that probe each
 * under each of its alternatives. The clone is followed, and every point that is still open is
 * waived, so a probe fails only for its own.
 */
public final class ChoiceSearch {
  private final Trials trials;
  private final Bench bench;
  private final List<Job> probes;

  /** Prepares to search for the clone of a bench. */
  public ChoiceSearch(Trials trials, Bench bench) {
    this.trials = trials;
    this.bench = bench;
    probes = Job.allOf(bench).stream().filter(job -> !job.scenario().probes().isEmpty()).toList();
  }

  /** Returns the assumptions that some test probes, in the order of those tests. */
  public List<Assumption> probed() {
    return probes.stream()
        .flatMap(job -> job.scenario().probes().stream())
        .distinct()
        .flatMap(key -> bench.chip().assumptions().stream().filter(each -> each.key().equals(key)))
        .toList();
  }

  /**
   * Returns the bench's terms, with the reading that the clone follows in the place of each waiver
   * that has one.
   */
  public Tuning forWaivers() {
    Tuning given = bench.tuning();
    return settle(
        given,
        probed().stream()
            .filter(
                each ->
                    given.waived().contains(each.id()) && !given.choices().containsKey(each.id()))
            .toList());
  }

  /**
   * Returns some terms with the clone's reading of each open assumption, or its waiver if none
   * fits.
   */
  public Tuning settle(Tuning given, List<Assumption> open) {
    Tuning found = given.with(Setup.Phase.FREE).waiving(open);
    List<Assumption> left = new ArrayList<>(open);
    // A probe may show nothing until a later one has been settled.
    for (int before = Integer.MAX_VALUE; left.size() < before; ) {
      before = left.size();
      for (Assumption assumption : List.copyOf(left)) {
        Optional<Tuning> fitting = fit(assumption, found, given.choices().get(assumption.id()));
        if (fitting.isPresent()) {
          found = fitting.get();
          left.remove(assumption);
        }
      }
    }
    return given.reading(found);
  }

  /** Tells whether the probes of an assumption pass under some terms. */
  public boolean passes(Assumption assumption, Tuning tuning) {
    return trials.pass(probesOf(assumption), tuning.with(Setup.Phase.FREE));
  }

  /**
   * Returns the first reading that passes. A clone with a fault may fail the probes whatever it is
   * held to, and then gets the one reading that adds no earlier failure.
   */
  private Optional<Tuning> fit(Assumption assumption, Tuning waived, @Nullable String likeliest) {
    List<Job> jobs = probesOf(assumption);
    Map<Tuning, Trials.Reach> failed = new HashMap<>();
    for (Tuning reading : readings(assumption, waived, likeliest)) {
      Trials.Reach reach = trials.reach(jobs, reading);
      if (reach.passed()) {
        return Optional.of(reading).filter(any -> reach.showed() || !failed.isEmpty());
      }
      failed.put(reading, reach);
    }
    Trials.Reach anyway = trials.reach(jobs, waived);
    failed.values().removeIf(reach -> anyway.exceeds(reach, 0));
    return failed.size() == 1 ? failed.keySet().stream().findAny() : Optional.empty();
  }

  private static List<Tuning> readings(
      Assumption assumption, Tuning waived, @Nullable String likeliest) {
    return assumption.alternatives().isEmpty()
        ? List.of(waived.holding(assumption))
        : assumption.alternatives().stream()
            .sorted(Comparator.comparing(each -> !each.equals(likeliest)))
            .map(each -> waived.choosing(assumption, each))
            .toList();
  }

  private List<Job> probesOf(Assumption assumption) {
    return probes.stream()
        .filter(job -> job.scenario().probes().contains(assumption.key()))
        .toList();
  }
}
