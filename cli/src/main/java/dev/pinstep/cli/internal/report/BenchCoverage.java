package dev.pinstep.cli.internal.report;

import dev.pinstep.scoreboards.internal.run.Coverage;
import dev.pinstep.scoreboards.internal.run.Verdict;
import dev.pinstep.sim.internal.bench.Bench;
import dev.pinstep.sim.internal.run.TestResult;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Joins the functional coverage of a run's tests, bench by bench. */
final class BenchCoverage {
  private BenchCoverage() {}

  /** Returns the coverage of each bench whose chip has points, by the bench's name. */
  static Map<String, Coverage> of(List<TestResult> results) {
    Map<String, Coverage> benches = new LinkedHashMap<>();
    for (Bench bench :
        results.stream().map(result -> result.job().bench().asWritten()).distinct().toList()) {
      Stream<Verdict> runs =
          results.stream()
              .filter(result -> result.job().bench().asWritten().equals(bench))
              .flatMap(result -> result.verdict().stream());
      if (!bench.chip().coverGroups().isEmpty()) {
        benches.put(bench.name(), Coverage.of(bench.chip(), runs));
      }
    }
    return benches;
  }
}
