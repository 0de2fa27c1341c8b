package dev.pinstep.cli.report;

import dev.pinstep.model.Picture;
import dev.pinstep.model.Units;
import dev.pinstep.scoreboards.picture.Terminal;
import dev.pinstep.scoreboards.run.Coverage;
import dev.pinstep.scoreboards.run.Verdict;
import dev.pinstep.sim.run.Job;
import dev.pinstep.sim.run.TestResult;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import org.apache.commons.lang3.math.NumberUtils;
import picocli.CommandLine.Help.Ansi;

/** Prints results as they come, and a summary at the end. */
public final class ConsoleReport {
  private static final int DEFAULT_COLUMNS = 120;
  private static final int MAX_MISSED = 12;

  private final PrintWriter out;
  private final boolean pictures;
  private final Function<Job, List<String>> replay;
  private final boolean colour = Ansi.AUTO.enabled();
  private List<String> lastError = List.of();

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

  /** Prints one result. */
  public void test(TestResult result) {
    String path = result.job().path();
    List<String> lines = result.lines();
    switch (result.status()) {
      case PASSED -> line("PASS", 32, "%-28s %s".formatted(path, figures(result)));
      case SKIPPED -> line("SKIP", 33, "%-28s %s".formatted(path, lines.get(0)));
      case FAILED -> {
        line("FAIL", 31, path + " " + lines.get(0));
        lines.stream().skip(1).forEach(this::detail);
        List<String> command = replay.apply(result.job());
        if (!command.isEmpty()) {
          detail("replay: " + Shell.join(command));
        }
      }
      case ERROR -> {
        // A clone that does not build fails all its tests alike, and once is enough to read why.
        if (!lines.equals(lastError)) {
          line("ERROR", 31, path + ": " + lines.get(0));
          lines.stream().skip(1).forEach(this::detail);
        }
        lastError = lines;
      }
    }
    result.warnings().forEach(warning -> detail("warning: the stimulus: " + warning));
    if (pictures) {
      result.verdict().ifPresent(verdict -> draw(out, verdict.picture()));
    }
    out.flush();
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

  /** Prints each bench's functional coverage, and tells whether all reach so many per cent. */
  public boolean coverage(Map<String, Coverage> benches, double least) {
    out.println();
    benches.forEach(
        (bench, coverage) -> {
          int missed = coverage.missed().size();
          boolean enough = coverage.percent() >= least;
          line(
              enough ? "COVER" : "FAIL",
              enough ? 36 : 31,
              String.format(
                  Locale.ROOT,
                  "%s: %d of %d points (%.1f%%)%s",
                  bench,
                  coverage.points().size() - missed,
                  coverage.points().size(),
                  Math.floor(10 * coverage.percent()) / 10,
                  enough ? "" : ", less than --min-coverage"));
          // After a few tests nearly everything is missed, and the list would say nothing.
          if (!enough || missed <= MAX_MISSED) {
            coverage.missed().stream()
                .limit(MAX_MISSED)
                .forEach(point -> detail("missed " + point));
          }
        });
    return benches.values().stream().allMatch(coverage -> coverage.percent() >= least);
  }

  /** Prints how many tests ended in each way. */
  public void summary(List<TestResult> results, Path file) {
    StringJoiner counts = new StringJoiner(", ");
    for (TestResult.Status status : TestResult.Status.values()) {
      long count = results.stream().filter(result -> result.status() == status).count();
      if (count > 0 || status == TestResult.Status.PASSED) {
        counts.add(count + " " + (status == TestResult.Status.ERROR ? "in error" : status));
      }
    }
    long cycles = results.stream().mapToLong(TestResult::cycles).sum();
    out.printf(
        "%s; %s cycles. Results: %s%n", counts, Units.count(cycles), printable(file.toString()));
  }

  private void line(String label, int ansiColour, String text) {
    out.println(
        (colour ? "\033[1;" + ansiColour + "m" + label + "\033[0m" : label)
            + " "
            + printable(text));
  }

  private void detail(String text) {
    out.println("  " + printable(text));
  }

  /** Names and logs come from the user, and must not steer the terminal. */
  public static String printable(String text) {
    return text.replaceAll("[\\p{Cc}&&[^\\t]]", "?");
  }
}
