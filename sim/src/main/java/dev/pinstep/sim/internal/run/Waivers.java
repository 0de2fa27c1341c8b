package dev.pinstep.sim.internal.run;

import dev.pinstep.sim.internal.bench.Bench;
import dev.pinstep.sim.internal.bench.Tuning;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Gives a waiver its meaning: the clone is held to whichever reading it turns out to follow. Any
 * number of threads may share it.
 */
public final class Waivers {
  private final Map<Bench, Tuning> found = new ConcurrentHashMap<>();

  /**
   * Returns a job under the readings of its clone, which the first call for a bench searches for.
   */
  public Job settle(Job job, Trials trials) {
    return job.bench().waive().isEmpty()
        ? job
        : job.with(
            found.computeIfAbsent(
                job.bench(), bench -> new ChoiceSearch(trials, bench).forWaivers()));
  }

  /** Returns a phrase for each waiver of a job's bench that has been settled. */
  static List<String> describe(Job job) {
    Bench bench = job.bench();
    Tuning tuning = bench.tuning();
    return bench.chip().assumptions().stream()
        .filter(each -> bench.waive().contains(each.id()) && !tuning.waived().contains(each.id()))
        .map(
            each ->
                each.alternatives().isEmpty()
                    ? each.key() + " holds, though waived"
                    : "%s = \"%s\"".formatted(each.key(), tuning.choices().get(each.id())))
        .toList();
  }
}
