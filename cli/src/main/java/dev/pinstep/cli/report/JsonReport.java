package dev.pinstep.cli.report;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import dev.pinstep.scoreboards.internal.files.FileErrors;
import dev.pinstep.scoreboards.run.Coverage;
import dev.pinstep.scoreboards.run.Difference;
import dev.pinstep.scoreboards.run.Verdict;
import dev.pinstep.sim.backend.Simulator;
import dev.pinstep.sim.bench.Bench;
import dev.pinstep.sim.run.Job;
import dev.pinstep.sim.run.TestResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes {@code results.json}. */
public final class JsonReport {
  private static final int FORMAT = 1;
  private static final Gson GSON =
      new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();

  private final Path file;
  private final long seed;
  private final String simulator;
  private final Map<String, Object> more = new LinkedHashMap<>();

  /** Clears the way for a run, so that an earlier run's results cannot pass for its own. */
  public JsonReport(Path folder, long seed, Simulator simulator) {
    this(folder, seed, simulator.name() + " " + simulator.version());
  }

  /** Does the same, with the words that stand for the simulator. */
  public JsonReport(Path folder, long seed, String simulator) {
    file = folder.resolve("results.json");
    this.seed = seed;
    this.simulator = simulator;
    try {
      Files.createDirectories(folder);
      Files.deleteIfExists(file);
    } catch (IOException e) {
      throw FileErrors.cannotWrite(folder, e);
    }
  }

  /** Adds a key that only some runs have. */
  void add(String key, Object value) {
    more.put(key, value);
  }

  /** Writes the file in one step, and returns it. */
  public Path write(List<TestResult> results) {
    Map<String, Object> root = new LinkedHashMap<>();
    root.put("format", FORMAT);
    root.put("seed", seed);
    root.put("simulator", simulator);
    root.put(
        "benches",
        results.stream()
            .map(result -> result.job().bench())
            .distinct()
            .map(JsonReport::bench)
            .toList());
    Map<String, Object> coverage = new LinkedHashMap<>();
    BenchCoverage.of(results).forEach((bench, points) -> coverage.put(bench, coverage(points)));
    root.put("coverage", coverage);
    root.putAll(more);
    root.put("tests", results.stream().map(JsonReport::test).toList());
    Path draft = file.resolveSibling(".results-" + ProcessHandle.current().pid() + ".part");
    try {
      Files.writeString(draft, GSON.toJson(root) + "\n");
      return Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw FileErrors.cannotWrite(file, e);
    }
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

  private static Map<String, Object> coverage(Coverage coverage) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("percent", rounded(coverage.percent()));
    json.put("points", coverage.points().size());
    json.put("missed", coverage.missed());
    return json;
  }

  private static Map<String, Object> test(TestResult result) {
    Job job = result.job();
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("bench", job.bench().name());
    json.put("name", job.scenario().name());
    json.put("status", result.status().toString());
    json.put("cycles", result.cycles());
    json.put("compared_bits", result.verdict().map(Verdict::comparedBits).orElse(0L));
    json.put("seconds", rounded(result.seconds()));
    json.put("dir", job.path());
    json.put("clock_hz", job.timebase().clock());
    json.put("oscillator_hz", job.timebase().oscillator());
    result.verdict().ifPresent(verdict -> addVerdict(json, job, verdict));
    if (!result.lines().isEmpty()) {
      json.put("message", String.join("\n", result.lines()));
    }
    json.put("warnings", result.warnings());
    return json;
  }

  private static void addVerdict(Map<String, Object> json, Job job, Verdict verdict) {
    Map<String, Double> shares = new LinkedHashMap<>(verdict.shares());
    shares.replaceAll((pin, share) -> rounded(share));
    json.put("compared_share", shares);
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

  private static double rounded(double value) {
    return Math.round(value * 10_000) / 10_000.0;
  }
}
