package dev.pinstep.cli.internal.merge;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.pinstep.cli.internal.report.MutationJson;
import dev.pinstep.cli.internal.report.ReportFiles;
import dev.pinstep.cli.internal.report.Shard;
import dev.pinstep.sim.internal.mutate.Score;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The shards of one run of {@code mutate}. */
public final class MutantShards {
  private final List<ShardReport> parts;
  private final Map<Integer, JsonObject> mutants = new TreeMap<>();
  private final Score score;

  /** Reads those of the folders that hold mutants, and checks that they make a whole run. */
  public MutantShards(List<Path> folders) {
    parts =
        ShardReport.readAll(
            folders,
            MutationJson.FILE,
            List.of("bench", "seed", "sample", "yosys", "simulator", "tests", "min_score"));
    for (ShardReport part : parts) {
      for (JsonObject mutant : part.list("mutants")) {
        mutants.put(part.read(all -> mutant.get("number").getAsInt()), mutant);
      }
    }
    score = new Score(sum("caught"), sum("equivalent"), sum("survived"), sum("errors"));
  }

  /** Tells whether no folder holds mutants. */
  public boolean isEmpty() {
    return parts.isEmpty();
  }

  /** Returns the score of the whole run. */
  public Score score() {
    return score;
  }

  /** Returns the {@code --min-score} that the shards were given. */
  public double minScore() {
    return parts.get(0).read(all -> all.has("min_score") ? all.get("min_score").getAsDouble() : 0);
  }

  /** Writes the whole run into a folder, and returns the file. */
  public Path write(Path folder) {
    JsonObject whole = parts.get(0).json().deepCopy();
    whole.remove("run");
    whole.addProperty("shard", Shard.WHOLE.toString());
    Stream.of("caught", "survived", "equivalent", "errors")
        .forEach(key -> whole.addProperty(key, sum(key)));
    whole.addProperty("score", MutationJson.percent(score));
    JsonArray all = new JsonArray();
    mutants.values().forEach(all::add);
    whole.add("mutants", all);
    return ReportFiles.writeJson(folder.resolve(MutationJson.FILE), whole);
  }

  private int sum(String key) {
    return parts.stream().mapToInt(part -> part.read(all -> all.get(key).getAsInt())).sum();
  }
}
