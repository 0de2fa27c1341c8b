package dev.pinstep.cli.internal.report.html;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.samskivert.mustache.Mustache;
import dev.pinstep.model.internal.Units;
import dev.pinstep.scoreboards.internal.files.FileErrors;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * Writes {@code index.html} from {@code results.json} and the tests' folders, so that a merged run
 * gets the same page as any other. All text goes through the template's escaping.
 */
public final class HtmlReport {
  private static final List<String> WORST_FIRST = List.of("error", "failed", "skipped", "passed");
  private static final int LOG_LINES = 30;

  private final Path folder;

  private HtmlReport(Path folder) {
    this.folder = folder.toAbsolutePath().normalize();
  }

  /**
   * Returns the page for the results in a folder.
   *
   * @param covered whether every bench has the coverage that was asked for
   * @param nonePassed whether every test that ran was skipped
   */
  public static String of(Path folder, JsonObject results, boolean covered, boolean nonePassed) {
    try (InputStream template =
        Objects.requireNonNull(HtmlReport.class.getResourceAsStream("index.html.mustache"))) {
      String text =
          Mustache.compiler()
              .emptyStringIsFalse(true)
              .defaultValue("")
              .compile(new String(template.readAllBytes(), StandardCharsets.UTF_8))
              .execute(new HtmlReport(folder).run(results, covered, nonePassed));
      // Control characters from a log are not allowed in HTML.
      return text.replaceAll("[\\p{Cc}&&[^\\t\\n]]|\\p{Cs}", "?");
    } catch (IOException e) {
      throw FileErrors.cannotWrite(folder.resolve("index.html"), e);
    }
  }

  private Map<String, Object> run(JsonObject results, boolean covered, boolean nonePassed)
      throws IOException {
    List<JsonObject> tests = objects(results, "tests");
    List<Map<String, Object>> problems = new ArrayList<>();
    Map<String, List<Map<String, Object>>> byBench = new LinkedHashMap<>();
    for (int i = 0; i < tests.size(); i++) {
      Map<String, Object> test = test(tests.get(i), i);
      byBench.computeIfAbsent(text(tests.get(i), "bench"), bench -> new ArrayList<>()).add(test);
      if (test.containsKey("problem")) {
        problems.add(test);
      }
    }
    List<Map<String, Object>> counts = new ArrayList<>();
    for (String status : WORST_FIRST) {
      long count = tests.stream().filter(test -> text(test, "status").equals(status)).count();
      if (count > 0) {
        counts.add(Map.of("status", status, "count", count));
      }
    }
    return Map.of(
        "passed",
        problems.isEmpty() && covered && !nonePassed,
        "nonePassed",
        nonePassed,
        "covered",
        covered,
        "counts",
        counts,
        "cycles",
        Units.count(sum(tests, "cycles")),
        "bits",
        Units.count(sum(tests, "compared_bits")),
        "seed",
        text(results, "seed"),
        "simulator",
        text(results, "simulator"),
        "problems",
        problems,
        "benches",
        objects(results, "benches").stream().map(bench -> bench(bench, results, byBench)).toList());
  }

  private static Map<String, Object> bench(
      JsonObject bench, JsonObject results, Map<String, List<Map<String, Object>>> tests) {
    String name = text(bench, "name");
    Map<String, Object> view = new HashMap<>();
    view.put("bench", name);
    view.put("chip", text(bench, "chip"));
    view.put("tests", tests.getOrDefault(name, List.of()));
    view.put(
        "exceptions",
        Stream.of("ignore", "waive", "skip")
            .filter(key -> !texts(bench, key).isEmpty())
            .map(key -> key + ": " + String.join(", ", texts(bench, key)))
            .toList());
    JsonObject checked = results.getAsJsonObject("checked");
    if (checked != null && checked.has(name)) {
      view.put(
          "neverCompared",
          String.join(", ", texts(checked.getAsJsonObject(name), "never_compared")));
      view.put("taken", String.join("; ", texts(checked.getAsJsonObject(name), "taken")));
    }
    JsonObject all = results.getAsJsonObject("coverage");
    JsonObject coverage = all == null ? null : all.getAsJsonObject(name);
    if (coverage != null) {
      List<String> missed = texts(coverage, "missed");
      int points = coverage.get("points").getAsInt();
      view.put(
          "coverage",
          Map.of(
              "points",
              points,
              "reached",
              points - missed.size(),
              "missed",
              missed,
              "anyMissed",
              !missed.isEmpty()));
    }
    return view;
  }

  private Map<String, Object> test(JsonObject test, int index) throws IOException {
    String status = text(test, "status");
    Path own = folder.resolve(text(test, "dir")).normalize();
    Map<String, Object> view = new HashMap<>();
    Stream.of("bench", "status", "message", "replay")
        .forEach(key -> view.put(key, text(test, key)));
    // Of many seeds, only the folder tells one from another.
    String name = text(test, "name");
    String seeded = name + "@" + text(test, "seed");
    view.put("name", text(test, "dir").endsWith(seeded) ? seeded : name);
    view.put("id", "test-" + index);
    view.put("cycles", Units.count(sum(List.of(test), "cycles")));
    view.put("warnings", texts(test, "warnings"));
    view.put("shares", shares(test));
    // A test that did not run may have the folder of an earlier run, or of none.
    boolean ran =
        own.startsWith(folder)
            && (status.equals("passed") || status.equals("failed") || test.has("compared_share"));
    view.put("picture", ran ? image(own.resolve("picture.png")) : "");
    if (status.equals("failed") || status.equals("error")) {
      view.put("problem", true);
      view.put("expected", ran ? image(own.resolve("expected.png")) : "");
      view.put("difference", ran ? image(own.resolve("difference.png")) : "");
      view.put("log", own.startsWith(folder) ? tail(own.resolve("simulator.log")) : "");
      if (ran && Files.isRegularFile(own.resolve("mismatch.vcd"))) {
        view.put("diagram", TimingDiagram.of(own.resolve("mismatch.vcd")));
      }
    }
    return view;
  }

  private static String shares(JsonObject test) {
    JsonObject shares = test.getAsJsonObject("compared_share");
    if (shares == null) {
      return "";
    }
    return shares.entrySet().stream()
        .map(pin -> pin.getKey() + " " + (int) (100 * pin.getValue().getAsDouble()) + "%")
        .collect(Collectors.joining(", "));
  }

  private static String image(Path file) throws IOException {
    return Files.isRegularFile(file)
        ? Base64.getEncoder().encodeToString(Files.readAllBytes(file))
        : "";
  }

  private static String tail(Path log) throws IOException {
    if (!Files.isRegularFile(log)) {
      return "";
    }
    List<String> lines =
        new String(Files.readAllBytes(log), StandardCharsets.UTF_8).lines().toList();
    return lines.stream()
        .skip(Math.max(0, lines.size() - LOG_LINES))
        .map(line -> StringUtils.abbreviate(line, 400))
        .collect(Collectors.joining("\n"));
  }

  private static long sum(List<JsonObject> tests, String key) {
    return tests.stream()
        .filter(test -> test.has(key))
        .mapToLong(test -> test.get(key).getAsLong())
        .sum();
  }

  private static String text(JsonObject object, String key) {
    return object.has(key) ? object.get(key).getAsString() : "";
  }

  private static Stream<JsonElement> elements(JsonObject object, String key) {
    return object.has(key) ? object.getAsJsonArray(key).asList().stream() : Stream.empty();
  }

  private static List<String> texts(JsonObject object, String key) {
    return elements(object, key).map(JsonElement::getAsString).toList();
  }

  private static List<JsonObject> objects(JsonObject object, String key) {
    return elements(object, key).map(JsonElement::getAsJsonObject).toList();
  }
}
