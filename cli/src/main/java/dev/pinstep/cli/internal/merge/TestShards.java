package dev.pinstep.cli.internal.merge;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.pinstep.cli.internal.report.Results;
import dev.pinstep.cli.internal.report.ResultsFolder;
import dev.pinstep.cli.internal.report.Shard;
import dev.pinstep.model.InputException;
import dev.pinstep.scoreboards.internal.files.FileErrors;
import dev.pinstep.sim.internal.Shell;
import dev.pinstep.sim.internal.run.TestFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** The shards of one run of {@code verify}. */
public final class TestShards {
  private final List<ShardReport> parts;
  private final List<Results> results = new ArrayList<>();

  /** Reads those of the folders that hold test results, and checks that they make a whole run. */
  public TestShards(List<Path> folders) {
    parts =
        ShardReport.readAll(
            folders, ResultsFolder.JSON, List.of("seed", "simulator", "min_coverage"));
    for (ShardReport part : parts) {
      Results read = Results.of(part.file(), part.json());
      for (Results.Test test : read.tests()) {
        if (!test.dir().matches("(?!\\.\\.?/)[^/\\x00]+/(?!\\.\\.?$)[^/\\x00]+")) {
          throw new InputException(
              "%s gives \"%s\" as a test's folder, which is not BENCH/TEST; run that shard again"
                  .formatted(part.file(), test.dir()));
        }
      }
      results.add(read);
    }
  }

  /** Tells whether no folder holds test results. */
  public boolean isEmpty() {
    return parts.isEmpty();
  }

  /** Tells whether the shards measured code coverage, which is not joined. */
  public boolean hasCodeCoverage() {
    return parts.stream().anyMatch(part -> part.json().has("code_coverage"));
  }

  /**
   * Writes the whole run into a folder.
   *
   * @param minCoverage replaces the gate that the shards were given
   */
  public Results write(Path folder, OptionalDouble minCoverage) {
    JsonObject whole = parts.get(0).json().deepCopy();
    List.of("shard", "run", "code_coverage").forEach(whole::remove);
    minCoverage.ifPresent(least -> whole.addProperty("min_coverage", least));
    List<JsonObject> tests = Shard.join(parts.stream().map(part -> part.list("tests")).toList());
    List<String> benches =
        tests.stream().map(test -> test.get("bench").getAsString()).distinct().toList();
    whole.add("benches", benches(benches));
    whole.add("coverage", coverage(benches));
    JsonArray moved = new JsonArray();
    tests.forEach(test -> moved.add(movedTo(folder, test)));
    whole.add("tests", moved);

    ResultsFolder reports = ResultsFolder.begin(folder);
    for (Results shard : results) {
      for (Results.Test test : shard.tests()) {
        copy(shard.file().resolveSibling(test.dir()), folder.resolve(test.dir()));
      }
    }
    return reports.publish(whole);
  }

  private JsonArray benches(List<String> names) {
    Map<String, JsonObject> benches = new LinkedHashMap<>();
    for (ShardReport part : parts) {
      for (JsonObject bench : part.list("benches")) {
        benches.put(part.read(all -> bench.get("name").getAsString()), bench);
      }
    }
    JsonArray json = new JsonArray();
    names.stream().map(benches::get).filter(Objects::nonNull).forEach(json::add);
    return json;
  }

  private JsonObject coverage(List<String> benches) {
    Map<String, Results.Cover> joined = new HashMap<>();
    for (Results shard : results) {
      shard.coverage().forEach(cover -> joined.merge(cover.bench(), cover, TestShards::both));
    }
    JsonObject json = new JsonObject();
    benches.stream()
        .map(joined::get)
        .filter(Objects::nonNull)
        .forEach(cover -> json.add(cover.bench(), cover.toJson()));
    return json;
  }

  private static Results.Cover both(Results.Cover one, Results.Cover other) {
    List<String> missed = one.missed().stream().filter(other.missed()::contains).toList();
    return new Results.Cover(one.bench(), one.points(), missed, one.least());
  }

  /** A replay ends by naming the test's script, whose place changes. */
  private static JsonObject movedTo(Path folder, JsonObject test) {
    JsonObject moved = test.deepCopy();
    if (test.has("replay")) {
      Path repro = new TestFolder(folder.resolve(test.get("dir").getAsString())).repro();
      moved.addProperty(
          "replay",
          StringUtils.substringBeforeLast(test.get("replay").getAsString(), " --stimulus ")
              + " "
              + Shell.join(List.of("--stimulus", repro.toString(), "--waves")));
    }
    return moved;
  }

  /** Puts a test's files in the place of an earlier run's. A test that never ran has no folder. */
  private static void copy(Path from, Path to) {
    boolean ran = Files.isDirectory(from);
    try {
      if (ran && Files.exists(to) && Files.isSameFile(from, to)) {
        return;
      }
      new TestFolder(to).clear();
      if (ran) {
        copyFiles(from, Files.createDirectories(to));
      }
    } catch (IOException e) {
      throw FileErrors.cannotWrite(to, e);
    }
  }

  private static void copyFiles(Path from, Path to) throws IOException {
    try (Stream<Path> files = Files.list(from)) {
      for (Path file : files.toList()) {
        if (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
          Files.copy(file, to.resolve(from.relativize(file)), StandardCopyOption.REPLACE_EXISTING);
        }
      }
    }
  }
}
