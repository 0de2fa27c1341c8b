package dev.pinstep.cli.internal.report;

import dev.pinstep.model.Picture;
import dev.pinstep.model.internal.Units;
import dev.pinstep.scoreboards.internal.picture.Terminal;
import dev.pinstep.scoreboards.internal.run.Verdict;
import dev.pinstep.sim.internal.Shell;
import dev.pinstep.sim.internal.run.Job;
import dev.pinstep.sim.internal.run.TestResult;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.lang3.math.NumberUtils;
import picocli.CommandLine.Help.Ansi;

/** Prints results as they come, and a summary at the end. */
public final class ConsoleReport {
  private static final int DEFAULT_COLUMNS = 120;
  private static final int MAX_MISSED = 12;
  private static final String HINT = "hint: this test passes with ";

  private final PrintWriter out;
  private final boolean pictures;
  private final Function<Job, List<String>> replay;
  private final boolean colour = Ansi.AUTO.enabled();
  private List<String> lastError = List.of();
  private boolean warnings = true;

  /**
   * Makes a report.
   *
   * @param pictures whether to draw each test's panel
   * @param replay gives the words of the command that replays a failed job
   */
  public ConsoleReport(PrintWriter out, boolean pictures, Function<Job, List<String>> replay) {
    this.out = out;
    this.pictures = pictures;
    this.replay = replay;
  }

  /** Leaves out warnings, for built-in tests: they send what a chip only tolerates on purpose. */
  public void hideWarnings() {
    warnings = false;
  }

  /** Prints one result. */
  public void test(TestResult result) {
    String path = result.job().path();
    List<String> lines = result.lines();
    switch (result.status()) {
      case PASSED -> line("PASS", 32, "%-28s %s%s".formatted(path, figures(result), gaps(lines)));
      case SKIPPED -> line("SKIP", 33, "%-28s %s".formatted(path, lines.get(0)));
      case FAILED -> {
        failure(path, lines);
        List<String> command = replay.apply(result.job());
        if (!command.isEmpty()) {
          detail("replay: " + Shell.join(command));
        }
      }
      case ERROR -> error(path, lines);
    }
    if (warnings) {
      result.warnings().forEach(warning -> detail("warning: the stimulus: " + warning));
    }
    if (pictures) {
      result.verdict().ifPresent(verdict -> draw(out, verdict.picture()));
    }
    out.flush();
  }

  /** Prints the tests that went wrong, or were skipped, in a run that is over. */
  public void failures(Results results) {
    for (Results.Test test : results.tests()) {
      List<String> lines = List.of(test.explanation().split("\n", -1));
      if (test.status() == TestResult.Status.FAILED) {
        failure(test.dir(), lines);
      } else if (test.status() == TestResult.Status.ERROR) {
        error(test.dir(), lines);
      } else if (test.status() == TestResult.Status.SKIPPED) {
        line("SKIP", 33, "%-28s %s".formatted(test.dir(), test.headline()));
      }
    }
  }

  private void failure(String path, List<String> lines) {
    line("FAIL", 31, path + " " + lines.get(0));
    lines.stream().skip(1).forEach(this::detail);
  }

  /** A clone that does not build fails all its tests alike, and once is enough to read why. */
  private void error(String path, List<String> lines) {
    if (!lines.equals(lastError)) {
      line("ERROR", 31, path + ": " + lines.get(0));
      lines.stream().skip(1).forEach(this::detail);
    }
    lastError = lines;
  }

  private static String gaps(List<String> lines) {
    return lines.isEmpty() ? "" : "  " + String.join("; ", lines);
  }

  private static String figures(TestResult result) {
    long bits = result.verdict().map(Verdict::comparedBits).orElse(0L);
    return String.format(
        Locale.ROOT,
        "%,11d cycles %,15d bits compared %6.2f s",
        result.cycles(),
        bits,
        result.seconds());
  }

  /** Draws a picture as large and as well as the terminal allows. */
  public static void draw(PrintWriter out, Picture picture) {
    int columns = NumberUtils.toInt(System.getenv("COLUMNS"), DEFAULT_COLUMNS);
    boolean unicode = "UTF-8".equalsIgnoreCase(System.getProperty("native.encoding"));
    out.println(Terminal.draw(picture, columns, Ansi.AUTO.enabled(), unicode));
  }

  /**
   * Prints each bench's coverage and gaps, hints that many tests share, and how many ended in each
   * way.
   */
  public void summary(Results results) {
    out.println();
    results.coverage().forEach(this::coverage);
    results.checked().forEach(bench -> bench.describe().forEach(text -> line("NOTE", 36, text)));
    sharedHints(results);
    if (results.showsNothing()) {
      line("FAIL", 31, Results.NONE_PASSED);
    }
    GitHubReport.write(results, out);
    long cycles = results.tests().stream().mapToLong(Results.Test::cycles).sum();
    out.printf(
        "%s%s; %s cycles. Results: %s%n",
        results.shard().equals(Shard.WHOLE) ? "" : "Shard " + results.shard() + ": ",
        results.counts(),
        Units.count(cycles),
        printable(results.file().toString()));
    out.flush();
  }

  private void coverage(Results.Cover cover) {
    boolean enough = cover.isEnough();
    line(enough ? "COVER" : "FAIL", enough ? 36 : 31, cover.describe());
    // After a few tests nearly everything is missed, and the list would say nothing.
    if (!enough || cover.missed().size() <= MAX_MISSED) {
      cover.missed().stream().limit(MAX_MISSED).forEach(point -> detail("missed " + point));
    }
  }

  private void sharedHints(Results results) {
    Map<Map.Entry<String, String>, Integer> counts = new LinkedHashMap<>();
    for (Results.Test test : results.tests()) {
      test.message()
          .lines()
          .filter(line -> line.startsWith(HINT))
          .map(line -> Map.entry(test.bench(), line.substring(HINT.length())))
          .forEach(hint -> counts.merge(hint, 1, Integer::sum));
    }
    counts.forEach(
        (hint, count) -> {
          if (count > 1) {
            line(
                "HINT",
                33,
                "%s: %d failed tests pass with %s"
                    .formatted(hint.getKey(), count, hint.getValue()));
          }
        });
  }

  private void line(String label, int ansiColour, String text) {
    out.println(
        (colour ? "\033[1;" + ansiColour + "m" + label + "\033[0m" : label)
            + " "
            + printable(text));
  }

  private void detail(String text) {
    // GitHub Actions obeys a line that starts with two colons, however far it is indented.
    out.println("  " + printable(text).replaceFirst("^(\\s*):(?=:)", "$1: "));
  }

  /** Names and logs come from the user, and must not steer the terminal. */
  public static String printable(String text) {
    return text.replaceAll("[\\p{Cc}&&[^\\t]]", "?");
  }
}
