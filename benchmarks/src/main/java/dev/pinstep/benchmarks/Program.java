package dev.pinstep.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** Runs a program, and notes when it prints each line. */
final class Program {
  /** A line, and how long after the program's start it came. */
  record Line(String text, double seconds) {}

  /** All that a program printed, and how long it lasted. */
  record Output(List<Line> lines, double seconds) {
    /** Returns the first line that begins so. */
    Line line(String start) {
      return lines.stream()
          .filter(line -> line.text.startsWith(start))
          .findFirst()
          .orElseThrow(
              () -> new IllegalStateException("no line begins with " + start + ":\n" + text()));
    }

    String text() {
      return lines.stream().map(Line::text).collect(Collectors.joining("\n"));
    }
  }

  private Program() {}

  static Output run(Path folder, List<String> command) throws IOException, InterruptedException {
    Files.createDirectories(folder);
    long began = System.nanoTime();
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    List<Line> lines;
    try (BufferedReader printed = process.inputReader(UTF_8)) {
      lines = printed.lines().map(text -> new Line(text, secondsSince(began))).toList();
    }
    int status = process.waitFor();
    Output output = new Output(lines, secondsSince(began));
    if (status != 0) {
      throw new IOException(String.join(" ", command) + " failed:\n" + output.text());
    }
    return output;
  }

  private static double secondsSince(long nanos) {
    return (System.nanoTime() - nanos) / 1e9;
  }
}
