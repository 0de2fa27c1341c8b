package dev.pinstep.sim.internal.codecoverage;

import dev.pinstep.scoreboards.internal.files.FileErrors;
import dev.pinstep.sim.internal.bench.Bench;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.lang3.StringUtils;

/** Verilator's line and toggle coverage of a clone, over any number of runs. */
public final class CodeCoverage {
  /** How many of some things were covered. */
  public record Share(long covered, long total) {
    private static Share of(Collection<Long> counts) {
      return new Share(counts.stream().filter(count -> count > 0).count(), counts.size());
    }

    /** Returns the percentage, rounded down to a tenth so that 100 means all. */
    public double percent() {
      return total == 0 ? 100 : Math.floorDiv(1000 * covered, total) / 10.0;
    }

    @Override
    public String toString() {
      return percent() + "% (" + covered + " of " + total + ")";
    }
  }

  private final SortedMap<String, Long> merged = new TreeMap<>();
  private final Map<Point, Long> toggles = new LinkedHashMap<>();

  /** By file and line, the least count of the blocks and branches on that line. */
  private final SortedMap<String, SortedMap<Integer, Long>> lines = new TreeMap<>();

  /** Merges the runs of a bench, leaving out the parts on its board. */
  public CodeCoverage(Bench bench, List<RunCounts> runs) {
    String parts = "/" + bench.chip().name() + "_parts.v";
    runs.forEach(run -> run.read().forEach((key, n) -> merged.merge(unlinked(key), n, Long::sum)));
    merged.keySet().removeIf(key -> Point.parse(key).file().endsWith(parts));
    Map<Point, Long> blocks = new LinkedHashMap<>();
    merged.forEach(
        (key, count) -> {
          Point point = Point.parse(key);
          (point.toggle() ? toggles : blocks).merge(point, count, Long::sum);
        });
    blocks.forEach(
        (point, count) -> {
          Map<Integer, Long> file = lines.computeIfAbsent(point.file(), name -> new TreeMap<>());
          point.lines().forEach(line -> file.merge(line, count, Math::min));
        });
  }

  /** A source with a space in its path is compiled through a link, whose name the counts carry. */
  private static String unlinked(String key) {
    String file = Point.parse(key).file();
    return file.startsWith("links/")
        ? key.replace(file, file.substring("links".length()).replaceAll("%(25)?20", " "))
        : key;
  }

  /** Returns the lines on which every block and branch was run. */
  public Share lines() {
    return Share.of(lines.values().stream().flatMap(file -> file.values().stream()).toList());
  }

  /** Returns the bits of signals that changed after the FPGA's reset. */
  public Share toggles() {
    return Share.of(toggles.values());
  }

  /** Returns the lines that are not covered, for each file that has any. */
  public SortedMap<String, List<Integer>> uncoveredLines() {
    SortedMap<String, List<Integer>> uncovered = new TreeMap<>();
    lines.forEach(
        (file, counts) ->
            counts.forEach(
                (line, count) -> {
                  if (count == 0) {
                    uncovered.computeIfAbsent(file, name -> new ArrayList<>()).add(line);
                  }
                }));
    return uncovered;
  }

  /**
   * Writes {@code code-coverage.dat} for {@code verilator_coverage}, {@code .info} for lcov and
   * {@code .txt} with what was missed, and returns the last.
   */
  public Path write(Path folder) {
    try {
      Files.createDirectories(folder);
      Files.write(folder.resolve("code-coverage.dat"), data());
      Files.write(folder.resolve("code-coverage.info"), lcov());
      return Files.write(folder.resolve("code-coverage.txt"), missed());
    } catch (IOException e) {
      throw FileErrors.cannotWrite(folder, e);
    }
  }

  private List<String> data() {
    List<String> text = new ArrayList<>(List.of("# SystemC::Coverage-3"));
    merged.forEach((key, count) -> text.add("C '" + key + "' " + count));
    return text;
  }

  private List<String> lcov() {
    List<String> text = new ArrayList<>();
    lines.forEach(
        (file, counts) -> {
          Share share = Share.of(counts.values());
          text.add("SF:" + file);
          counts.forEach((line, count) -> text.add("DA:" + line + "," + count));
          text.addAll(List.of("LF:" + share.total(), "LH:" + share.covered(), "end_of_record"));
        });
    return text;
  }

  private List<String> missed() {
    List<String> text = new ArrayList<>(List.of("lines " + lines(), "toggles " + toggles(), ""));
    uncoveredLines()
        .forEach((file, missed) -> text.add(file + ": not run: " + StringUtils.join(missed, ", ")));
    toggles.entrySet().stream()
        .filter(entry -> entry.getValue() == 0)
        .map(Map.Entry::getKey)
        .sorted(Comparator.comparing(Point::file).thenComparingInt(Point::line))
        .forEach(bit -> text.add(bit.file() + ":" + bit.line() + ": not toggled: " + bit.label()));
    return text;
  }
}
