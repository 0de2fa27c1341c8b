package dev.pinstep.cli.internal.report;

import dev.pinstep.scoreboards.internal.files.FileErrors;
import dev.pinstep.sim.internal.backend.Simulator;
import dev.pinstep.sim.internal.mutate.Fate;
import dev.pinstep.sim.internal.mutate.Mutant;
import dev.pinstep.sim.internal.mutate.Mutations;
import dev.pinstep.sim.internal.mutate.Score;
import dev.pinstep.sim.internal.run.Job;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes {@code mutants.json}. */
public final class MutationJson {
  /** The name of the file. */
  public static final String FILE = "mutants.json";

  private final Path file;
  private final long seed;
  private final Simulator simulator;
  private final Shard shard;
  private final Map<String, Object> more = new LinkedHashMap<>();

  /** Clears the way for a run, so that an earlier run's results cannot pass for its own. */
  public MutationJson(Path folder, long seed, Simulator simulator, Shard shard) {
    file = folder.resolve(FILE);
    this.seed = seed;
    this.simulator = simulator;
    this.shard = shard;
    try {
      Files.createDirectories(folder);
      Files.deleteIfExists(file);
    } catch (IOException e) {
      throw FileErrors.cannotWrite(folder, e);
    }
  }

  /** Adds a key. */
  public void add(String key, Object value) {
    more.put(key, value);
  }

  /** Returns a score as the file gives it. */
  public static double percent(Score score) {
    return Math.round(score.percent() * 100) / 100.0;
  }

  /** Writes the file in one step, and returns it. */
  public Path write(Mutations mutations, List<Job> jobs, List<Fate> fates) {
    Map<String, Object> root = new LinkedHashMap<>();
    root.put("format", ReportFiles.FORMAT);
    root.put("bench", mutations.bench().name());
    root.put("seed", seed);
    root.put("sample", mutations.mutants().size());
    root.put("shard", shard.toString());
    root.putAll(more);
    root.put("yosys", mutations.yosysVersion());
    root.put("simulator", simulator.name() + " " + simulator.version());
    root.put("tests", jobs.stream().map(job -> job.scenario().name()).toList());
    Score score = Score.of(fates);
    root.put("caught", score.caught());
    root.put("survived", score.survived());
    root.put("equivalent", score.equivalent());
    root.put("errors", score.errors());
    root.put("score", percent(score));
    root.put("mutants", fates.stream().map(MutationJson::mutant).toList());
    return ReportFiles.writeJson(file, root);
  }

  private static Map<String, Object> mutant(Fate fate) {
    Mutant mutant = fate.mutant();
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("number", mutant.number());
    json.put("status", fate.status().toString());
    json.put("file", mutant.file());
    json.put("line", mutant.line());
    json.put("fault", mutant.description());
    if (!fate.test().isEmpty()) {
      json.put("test", fate.test());
    }
    if (!fate.message().isEmpty()) {
      json.put("message", fate.message());
    }
    return json;
  }
}
