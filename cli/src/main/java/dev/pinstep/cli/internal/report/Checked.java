package dev.pinstep.cli.internal.report;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.pinstep.scoreboards.internal.check.TakenTimes;
import dev.pinstep.scoreboards.internal.run.Verdict;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What the tests of a bench compared between them. It follows from the tests' own keys, so merged
 * shards get it just as a whole run does.
 *
 * @param neverCompared the outputs of which no test compared a bit
 * @param taken the free timing that was taken from the clone, a phrase each
 */
public record Checked(String bench, List<String> neverCompared, List<String> taken) {
  static final String KEY = "checked";
  private static final String NEVER_COMPARED = "never_compared";
  private static final String TAKEN = "taken";

  /** Adds the keys that this is made from to the entry of a test. */
  static void addTo(Map<String, Object> test, Verdict verdict) {
    test.put(
        NEVER_COMPARED,
        verdict.shares().entrySet().stream()
            .filter(share -> share.getValue() == 0)
            .map(Map.Entry::getKey)
            .toList());
    test.put(TAKEN, verdict.taken().ranges());
  }

  /**
   * Joins tests, bench by bench. One that did not run, or is of the first release, adds nothing.
   */
  static List<Checked> of(JsonArray tests) {
    Map<String, List<JsonObject>> byBench = new LinkedHashMap<>();
    for (JsonElement each : tests) {
      JsonObject test = each.getAsJsonObject();
      List<JsonObject> ran =
          byBench.computeIfAbsent(test.get("bench").getAsString(), bench -> new ArrayList<>());
      if (test.has(NEVER_COMPARED)) {
        ran.add(test);
      }
    }
    return byBench.entrySet().stream()
        .filter(bench -> !bench.getValue().isEmpty())
        .map(bench -> join(bench.getKey(), bench.getValue()))
        .toList();
  }

  private static Checked join(String bench, List<JsonObject> tests) {
    List<String> never = new ArrayList<>(neverCompared(tests.get(0)));
    TakenTimes taken = new TakenTimes();
    for (JsonObject test : tests) {
      never.retainAll(neverCompared(test));
      test.getAsJsonObject(TAKEN)
          .asMap()
          .forEach(
              (wording, range) ->
                  taken.join(wording, ReportFiles.GSON.fromJson(range, long[].class)));
    }
    return new Checked(bench, never, taken.phrases());
  }

  private static List<String> neverCompared(JsonObject test) {
    return test.getAsJsonArray(NEVER_COMPARED).asList().stream()
        .map(JsonElement::getAsString)
        .toList();
  }

  /** Returns the bench's entry in the key {@code checked}. */
  JsonObject toJson() {
    JsonObject json = new JsonObject();
    json.add(NEVER_COMPARED, ReportFiles.GSON.toJsonTree(neverCompared));
    json.add(TAKEN, ReportFiles.GSON.toJsonTree(taken));
    return json;
  }

  /** Returns a line for each of the two that is not empty. */
  List<String> describe() {
    List<String> lines = new ArrayList<>();
    if (!neverCompared.isEmpty()) {
      lines.add(bench + ": never compared: " + String.join(", ", neverCompared));
    }
    if (!taken.isEmpty()) {
      lines.add(bench + ": taken from the clone: " + String.join("; ", taken));
    }
    return lines;
  }
}
