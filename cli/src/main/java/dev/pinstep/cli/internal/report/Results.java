package dev.pinstep.cli.internal.report;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.pinstep.sim.internal.run.TestResult.Status;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;

/**
 * What a {@code results.json} says of a run. The XML, the summaries and the exit status all follow
 * from this, so they agree, and merged shards get them just as a whole run does.
 *
 * @param file where it is, or will be
 */
public record Results(
    Path file, Shard shard, List<Test> tests, List<Cover> coverage, List<Checked> checked) {
  /** What is said of a run that {@link #showsNothing}. */
  static final String NONE_PASSED = "no test passed: each one that ran was skipped";

  /**
   * A test's result.
   *
   * @param dir its folder, which is unique in the run
   * @param message if it passed, what it left unchecked
   * @param replay empty unless it failed
   */
  public record Test(
      String bench,
      String dir,
      Status status,
      long cycles,
      double seconds,
      String message,
      String replay) {
    boolean wentWrong() {
      return status == Status.FAILED || status == Status.ERROR;
    }

    String headline() {
      return message.lines().findFirst().orElse("");
    }

    String explanation() {
      return replay.isEmpty() ? message : message + "\nreplay: " + replay;
    }
  }

  /**
   * A bench's functional coverage.
   *
   * @param least the per cent that it must reach; 0 in a shard, which ran only some of the tests
   */
  public record Cover(String bench, int points, List<String> missed, double least) {
    /** Returns the share that was covered. */
    public double percent() {
      return points == 0 ? 100 : 100.0 * (points - missed.size()) / points;
    }

    /** Tells whether it reaches what it must. */
    boolean isEnough() {
      return percent() >= least;
    }

    /** Returns the bench's entry in the key {@code coverage}. */
    public JsonObject toJson() {
      JsonObject json = new JsonObject();
      json.addProperty("percent", JsonReport.rounded(percent()));
      json.addProperty("points", points);
      json.add("missed", ReportFiles.GSON.toJsonTree(missed));
      return json;
    }

    String describe() {
      return String.format(
          Locale.ROOT,
          "%s: %d of %d points (%.1f%%)%s",
          bench,
          points - missed.size(),
          points,
          Math.floor(10 * percent()) / 10,
          isEnough() ? "" : ", less than --min-coverage");
    }
  }

  /** Reads a file. */
  public static Results read(Path file) {
    return of(file, ReportFiles.read(file));
  }

  /** Interprets a file's content. */
  public static Results of(Path file, JsonObject json) {
    try {
      Shard shard = json.has("shard") ? Shard.parse(text(json, "shard")) : Shard.WHOLE;
      boolean gated = shard.equals(Shard.WHOLE) && json.has("min_coverage");
      double least = gated ? json.get("min_coverage").getAsDouble() : 0;
      return new Results(
          file,
          shard,
          json.getAsJsonArray("tests").asList().stream()
              .map(test -> test(test.getAsJsonObject()))
              .toList(),
          json.getAsJsonObject("coverage").entrySet().stream()
              .map(bench -> cover(bench, least))
              .toList(),
          Checked.of(json.getAsJsonArray("tests")));
    } catch (RuntimeException e) {
      throw ReportFiles.damaged(file, e);
    }
  }

  private static Test test(JsonObject json) {
    return new Test(
        json.get("bench").getAsString(),
        json.get("dir").getAsString(),
        Status.valueOf(text(json, "status").toUpperCase(Locale.ROOT)),
        json.get("cycles").getAsLong(),
        json.get("seconds").getAsDouble(),
        text(json, "message"),
        text(json, "replay"));
  }

  private static Cover cover(Map.Entry<String, JsonElement> bench, double least) {
    JsonObject json = bench.getValue().getAsJsonObject();
    return new Cover(
        bench.getKey(),
        json.get("points").getAsInt(),
        json.getAsJsonArray("missed").asList().stream().map(JsonElement::getAsString).toList(),
        least);
  }

  private static String text(JsonObject json, String key) {
    return json.has(key) ? json.get(key).getAsString() : "";
  }

  /** Tells whether every bench has the coverage that was asked for. */
  public boolean isCovered() {
    return coverage.stream().allMatch(Cover::isEnough);
  }

  /** Tells whether tests ran, and all were skipped. One that the bench leaves out has no cycles. */
  public boolean showsNothing() {
    return tests.stream().allMatch(test -> test.status() == Status.SKIPPED)
        && tests.stream().anyMatch(test -> test.cycles() > 0);
  }

  /** Returns how many tests ended in each way, such as "7 passed, 1 failed". */
  String counts() {
    StringJoiner counts = new StringJoiner(", ");
    for (Status status : Status.values()) {
      long count = tests.stream().filter(test -> test.status() == status).count();
      if (count > 0 || status == Status.PASSED) {
        counts.add(count + " " + (status == Status.ERROR ? "in error" : status));
      }
    }
    return counts.toString();
  }
}
