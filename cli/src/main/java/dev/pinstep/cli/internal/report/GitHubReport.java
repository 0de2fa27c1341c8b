package dev.pinstep.cli.internal.report;

import dev.pinstep.scoreboards.internal.files.FileErrors;
import dev.pinstep.sim.internal.run.TestResult;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/** Annotations and a step summary, under GitHub Actions. */
final class GitHubReport {
  /** GitHub shows no more errors than this for a step. */
  private static final int MAX_ANNOTATIONS = 10;

  // These two keep a summary well under the 1 MiB at which GitHub drops it.
  private static final int MAX_ROWS = 50;
  private static final int MAX_CELL = 1000;

  private GitHubReport() {}

  /** Does nothing anywhere else. */
  static void write(Results results, PrintWriter out) {
    if (Environment.isOn("GITHUB_ACTIONS")) {
      annotations(results).forEach(out::println);
      Environment.get("GITHUB_STEP_SUMMARY")
          .ifPresent(file -> append(Path.of(file), summary(results)));
    }
  }

  static List<String> annotations(Results results) {
    List<String> lines = new ArrayList<>();
    results.coverage().stream()
        .filter(cover -> !cover.isEnough())
        .forEach(cover -> lines.add(annotation("Functional coverage", cover.describe())));
    if (results.showsNothing()) {
      lines.add(annotation("Pinstep", Results.NONE_PASSED));
    }
    Set<String> said = new HashSet<>();
    for (Results.Test test : results.tests()) {
      if (test.wentWrong() && lines.size() < MAX_ANNOTATIONS && said.add(test.explanation())) {
        lines.add(annotation(test.dir(), test.explanation()));
      }
    }
    return lines;
  }

  private static String annotation(String title, String message) {
    return "::error title=%s::%s"
        .formatted(data(title).replace(":", "%3A").replace(",", "%2C"), data(message));
  }

  private static String data(String text) {
    return text.replace("%", "%25")
        .lines()
        .map(ConsoleReport::printable)
        .collect(Collectors.joining("%0A"));
  }

  static String summary(Results results) {
    List<String> lines = new ArrayList<>();
    String part = results.shard().equals(Shard.WHOLE) ? "" : ", shard " + results.shard();
    lines.add("### Pinstep" + part + ": " + results.counts() + "\n");
    results.coverage().forEach(cover -> lines.add("- Coverage of " + text(cover.describe())));
    results
        .checked()
        .forEach(bench -> bench.describe().forEach(line -> lines.add("- " + text(line))));
    if (results.showsNothing()) {
      lines.add("- " + text(Results.NONE_PASSED));
    }
    List<Results.Test> wrong = results.tests().stream().filter(Results.Test::wentWrong).toList();
    if (!wrong.isEmpty()) {
      lines.add("\n| test | status | what happened | replay |\n|---|---|---|---|");
      wrong.stream().limit(MAX_ROWS).map(GitHubReport::row).forEach(lines::add);
    }
    if (wrong.size() > MAX_ROWS) {
      lines.add("\nAnd " + (wrong.size() - MAX_ROWS) + " more.");
    }
    lines.addAll(gaps(results));
    return String.join("\n", lines) + "\n\n";
  }

  /** Returns a table of the skipped tests, and of those that passed with something unchecked. */
  private static List<String> gaps(Results results) {
    List<Results.Test> tests =
        results.tests().stream()
            .filter(test -> !test.wentWrong() && !test.message().isEmpty())
            .sorted(Comparator.comparing(test -> test.status() == TestResult.Status.PASSED))
            .toList();
    List<String> lines = new ArrayList<>();
    if (!tests.isEmpty()) {
      lines.add("\n| test | status | what was not checked |\n|---|---|---|");
    }
    for (Results.Test test : tests.subList(0, Math.min(MAX_ROWS, tests.size()))) {
      lines.add(
          "| %s | %s | %s |"
              .formatted(
                  text(test.dir()), test.status(), text(test.message().replace("\n", "; "))));
    }
    if (tests.size() > MAX_ROWS) {
      lines.add("\nAnd " + (tests.size() - MAX_ROWS) + " more.");
    }
    return lines;
  }

  private static String row(Results.Test test) {
    return "| %s | %s | %s | <code>%s</code> |"
        .formatted(text(test.dir()), test.status(), text(test.headline()), text(test.replay()));
  }

  /** In Markdown, a backslash makes any punctuation stand for itself. */
  private static String text(String text) {
    return ConsoleReport.printable(StringUtils.abbreviate(text, MAX_CELL))
        .replaceAll("\\p{Punct}", "\\\\$0");
  }

  private static void append(Path file, String text) {
    try {
      Files.write(
          file,
          text.getBytes(StandardCharsets.UTF_8),
          StandardOpenOption.CREATE,
          StandardOpenOption.APPEND);
    } catch (IOException e) {
      throw FileErrors.cannotWrite(file, e);
    }
  }
}
