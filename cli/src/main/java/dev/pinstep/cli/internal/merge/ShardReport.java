package dev.pinstep.cli.internal.merge;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.pinstep.cli.internal.report.ReportFiles;
import dev.pinstep.cli.internal.report.Shard;
import dev.pinstep.model.InputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One shard's report. */
record ShardReport(Path folder, Path file, JsonObject json) {
  private static final int MAX_NAMED = 10;

  /**
   * Reads the reports of a name, and returns all the shards of one run in their order, or none.
   *
   * @param shared the keys on which they must agree, beside {@code run}
   */
  static List<ShardReport> readAll(List<Path> folders, String name, List<String> shared) {
    List<ShardReport> parts =
        folders.stream()
            .filter(folder -> Files.exists(folder.resolve(name)))
            .map(
                dir -> new ShardReport(dir, dir.resolve(name), ReportFiles.read(dir.resolve(name))))
            .toList();
    if (parts.isEmpty()) {
      return parts;
    }
    ShardReport first = parts.get(0);
    Map<Integer, ShardReport> ordered = new TreeMap<>();
    for (ShardReport part : parts) {
      first.checkSameRun(part, shared);
      ShardReport twin = ordered.put(part.shard().index(), part);
      if (twin != null) {
        throw new InputException(
            "%s and %s are both shard %s; give each shard once"
                .formatted(twin.file, part.file, part.shard()));
      }
    }
    int count = first.shard().count();
    if (parts.size() < count) {
      String missing =
          IntStream.rangeClosed(1, count)
              .filter(index -> !ordered.containsKey(index))
              .limit(MAX_NAMED)
              .mapToObj(index -> index + "/" + count)
              .collect(Collectors.joining(", "));
      throw new InputException(
          "%s is missing for shard %s%s; give the folders of all %d shards"
              .formatted(name, missing, count - parts.size() > MAX_NAMED ? ", ..." : "", count));
    }
    return List.copyOf(ordered.values());
  }

  private void checkSameRun(ShardReport other, List<String> shared) {
    if (shard().count() != other.shard().count()) {
      throw differs(other, "they are shards " + shard() + " and " + other.shard());
    }
    for (String key : shared) {
      if (!Objects.equals(json.get(key), other.json.get(key))) {
        throw differs(
            other, "\"%s\" is %s and %s".formatted(key, json.get(key), other.json.get(key)));
      }
    }
    if (!Objects.equals(json.get("run"), other.json.get("run"))) {
      throw differs(other, "their benches, sources, tests or stimulus differ");
    }
  }

  private InputException differs(ShardReport other, String how) {
    return new InputException(
        "%s and %s are of different runs: %s; run every shard with the same files and options"
            .formatted(file, other.file, how));
  }

  Shard shard() {
    return read(
        all -> all.has("shard") ? Shard.parse(all.get("shard").getAsString()) : Shard.WHOLE);
  }

  /** Returns the entries of an array. */
  List<JsonObject> list(String key) {
    return read(
        all ->
            all.getAsJsonArray(key).asList().stream().map(JsonElement::getAsJsonObject).toList());
  }

  /** Takes something from the report, and refuses the file if it is not there. */
  <T> T read(Function<JsonObject, T> reader) {
    try {
      return reader.apply(json);
    } catch (RuntimeException e) {
      throw ReportFiles.damaged(file, e);
    }
  }
}
