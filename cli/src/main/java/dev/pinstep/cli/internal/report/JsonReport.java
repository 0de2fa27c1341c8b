package dev.pinstep.cli.internal.report;

import dev.pinstep.scoreboards.internal.check.Difference;
import dev.pinstep.scoreboards.internal.run.Verdict;
import dev.pinstep.sim.internal.Shell;
import dev.pinstep.sim.internal.backend.Simulator;
import dev.pinstep.sim.internal.bench.Bench;
import dev.pinstep.sim.internal.run.Grade;
import dev.pinstep.sim.internal.run.Job;
import dev.pinstep.sim.internal.run.TestResult;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Makes {@code results.json}, and with it the other reports of a run. */
public final class JsonReport {
  private final ResultsFolder folder;
  private final long seed;
  private final String simulator;
  private final Map<String, Object> more = new LinkedHashMap<>();
  private Function<Job, List<String>> replay = job -> List.of();

  /** Clears the way for a run, so that an earlier run's results cannot pass for its own. */
  public JsonReport(Path folder, long seed, Simulator simulator) {
    this(folder, seed, simulator.name() + " " + simulator.version());
  }

  /** Does the same, with the words that stand for the simulator. */
  public JsonReport(Path folder, long seed, String simulator) {
    this.folder = ResultsFolder.begin(folder);
    this.seed = seed;
    this.simulator = simulator;
  }

  /** Adds a key that only some runs have. */
  public void add(String key, Object value) {
    more.put(key, value);
  }

  /** Takes what gives the words of the command that replays a failed job. */
  public void replayWith(Function<Job, List<String>> command) {
    replay = command;
  }

  /** Writes the reports, and returns what they say. */
  public Results publish(List<TestResult> results) {
    Map<String, Object> root = new LinkedHashMap<>();
    root.put("format", ReportFiles.FORMAT);
    root.put("seed", seed);
    root.put("simulator", simulator);
    root.put(
        "benches",
        results.stream()
            .map(result -> result.job().bench().asWritten())
            .distinct()
            .map(JsonReport::bench)
            .toList());
    Map<String, Object> coverage = new LinkedHashMap<>();
    BenchCoverage.of(results)
        .forEach(
            (bench, points) ->
                coverage.put(
                    bench,
                    new Results.Cover(bench, points.points().size(), points.missed(), 0).toJson()));
    root.put("coverage", coverage);
    root.putAll(more);
    root.put("tests", results.stream().map(this::test).toList());
    return folder.publish(ReportFiles.GSON.toJsonTree(root).getAsJsonObject());
  }

  private static Map<String, Object> bench(Bench bench) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("name", bench.name());
    json.put("chip", bench.chip().name());
    json.put("ignore", bench.ignore());
    json.put("waive", bench.waive());
    json.put("skip", bench.skip());
    return json;
  }

  private Map<String, Object> test(TestResult result) {
    Job job = result.job();
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("bench", job.bench().name());
    json.put("name", job.scenario().name());
    json.put("status", result.status().toString());
    json.put("cycles", result.cycles());
    json.put("compared_bits", result.verdict().map(Verdict::comparedBits).orElse(0L));
    json.put("seconds", rounded(result.seconds()));
    json.put("dir", job.path());
    json.put("seed", job.seed());
    json.put("clock_hz", job.timebase().clock());
    json.put("oscillator_hz", job.timebase().oscillator());
    result.verdict().ifPresent(verdict -> addVerdict(json, job, verdict));
    if (!result.lines().isEmpty()) {
      json.put("message", String.join("\n", result.lines()));
    }
    List<String> words =
        result.status() == TestResult.Status.FAILED ? replay.apply(job) : List.of();
    if (!words.isEmpty()) {
      json.put("replay", Shell.join(words));
    }
    json.put("warnings", result.warnings());
    return json;
  }

  private static void addVerdict(Map<String, Object> json, Job job, Verdict verdict) {
    Map<String, Double> shares = new LinkedHashMap<>(verdict.shares());
    shares.replaceAll((pin, share) -> rounded(share));
    json.put("compared_share", shares);
    Checked.addTo(json, verdict);
    json.put("missed_subject", Grade.subject(job, verdict).missed());
    json.put("judged_expectations", verdict.expectations().judged());
    json.put("unjudged_expectations", verdict.expectations().unjudged());
    verdict
        .shortestPulse()
        .ifPresent(
            cycles -> json.put("shortest_pulse_ns", job.timebase().picoseconds(cycles) / 1000.0));
    verdict
        .failure()
        .ifPresent(
            failure -> {
              json.put("failed_cycle", failure.cycle());
              json.put(
                  "failed_pins", failure.differences().stream().map(Difference::label).toList());
            });
  }

  static double rounded(double value) {
    return Math.round(value * 10_000) / 10_000.0;
  }
}
