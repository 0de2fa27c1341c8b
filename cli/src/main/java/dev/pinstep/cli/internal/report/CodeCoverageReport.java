package dev.pinstep.cli.internal.report;

import dev.pinstep.sim.internal.bench.Bench;
import dev.pinstep.sim.internal.codecoverage.CodeCoverage;
import dev.pinstep.sim.internal.codecoverage.RunCounts;
import dev.pinstep.sim.internal.run.TestFolder;
import dev.pinstep.sim.internal.run.TestResult;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Merges each bench's code coverage, and reports it. */
public final class CodeCoverageReport {
  private CodeCoverageReport() {}

  /** Writes each bench's files, prints its figures, and adds them to the JSON report. */
  public static void write(
      List<TestResult> results, Path folder, PrintWriter out, JsonReport report) {
    Map<Bench, List<RunCounts>> runs = new LinkedHashMap<>();
    for (TestResult result : results) {
      if (result.verdict().isPresent()) {
        runs.computeIfAbsent(result.job().bench().asWritten(), bench -> new ArrayList<>())
            .add(new TestFolder(folder.resolve(result.job().path())).codeCoverage());
      }
    }
    Map<String, Object> json = new LinkedHashMap<>();
    runs.forEach(
        (bench, counts) -> {
          CodeCoverage coverage = new CodeCoverage(bench, counts);
          Path missed = coverage.write(folder.resolve(bench.name()));
          out.println(
              ConsoleReport.printable(
                  "code coverage of %s: lines %s, toggles %s; see %s"
                      .formatted(bench.name(), coverage.lines(), coverage.toggles(), missed)));
          json.put(bench.name(), json(coverage));
        });
    report.add("code_coverage", json);
  }

  private static Map<String, Object> json(CodeCoverage coverage) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("lines", json(coverage.lines()));
    json.put("toggles", json(coverage.toggles()));
    json.put("uncovered_lines", coverage.uncoveredLines());
    return json;
  }

  private static Map<String, Object> json(CodeCoverage.Share share) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("percent", share.percent());
    json.put("covered", share.covered());
    json.put("total", share.total());
    return json;
  }
}
