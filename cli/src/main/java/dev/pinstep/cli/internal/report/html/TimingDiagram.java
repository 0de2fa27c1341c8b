package dev.pinstep.cli.internal.report.html;

import dev.pinstep.model.internal.Units;
import dev.pinstep.scoreboards.internal.wave.Signal;
import dev.pinstep.scoreboards.internal.wave.Waveform;
import dev.pinstep.scoreboards.internal.wave.formats.WaveformFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;

/** Lays out the cycles around a failure, from its {@code mismatch.vcd}, for the page to draw. */
final class TimingDiagram {
  private static final int BEFORE = 24;
  private static final int AFTER = 11;
  private static final int CYCLE_WIDTH = 20;
  private static final int LABEL_WIDTH = 130;
  private static final int ROW_HEIGHT = 26;
  private static final int LEVEL_HEIGHT = 16;
  private static final int WIDEST_BUS = 32;
  private static final int LETTER_WIDTH = 8;
  private static final String EXPECTED = "_expected";
  private static final String ACTUAL = "_actual";

  private TimingDiagram() {}

  /** Returns the diagram: the inputs, and each output that differs somewhere in the window. */
  static Map<String, Object> of(Path file) {
    Map<String, Integer> widths = new LinkedHashMap<>();
    List<Map<String, String>> cycles = read(file, widths);
    int failure =
        IntStream.range(0, cycles.size())
            .filter(i -> "1".equals(cycles.get(i).get("failure")))
            .findFirst()
            .orElse(0);
    int first = Math.max(0, failure - BEFORE);
    List<Map<String, String>> window =
        cycles.subList(first, Math.min(cycles.size(), failure + AFTER + 1));

    List<Map<String, Object>> rows = new ArrayList<>();
    widths.forEach(
        (name, width) -> {
          boolean output = name.endsWith(EXPECTED) || name.endsWith(ACTUAL);
          String pin = output ? StringUtils.substringBeforeLast(name, "_") : name;
          boolean shown =
              output ? differs(window, pin) : !name.equals("cycle") && !name.equals("failure");
          if (shown) {
            rows.add(row(name, width, ROW_HEIGHT * (rows.size() + 1), values(window, name)));
          }
        });
    List<String> numbers = values(window, "cycle");
    List<Map<String, Object>> ticks =
        IntStream.range(0, window.size())
            .filter(i -> (first + i - failure) % 6 == 0)
            .mapToObj(
                i ->
                    Map.<String, Object>of(
                        "x", x(i), "cycle", Units.count(Long.parseLong(numbers.get(i), 16))))
            .toList();
    return Map.of(
        "width",
        x(window.size()) + 10,
        "height",
        ROW_HEIGHT * (rows.size() + 1),
        "failureX",
        x(failure - first),
        "cycleWidth",
        CYCLE_WIDTH,
        "ticks",
        ticks,
        "rows",
        rows);
  }

  /**
   * Returns each cycle's values in hexadecimal, or x or z. The file's first signal counts the
   * cycles.
   */
  private static List<Map<String, String>> read(Path file, Map<String, Integer> widths) {
    List<Map<String, String>> cycles = new ArrayList<>();
    try (Waveform waves = WaveformFiles.open(file)) {
      List<Signal> signals =
          waves.signals().stream()
              .filter(signal -> signal.width() <= WIDEST_BUS || signal.name().equals("cycle"))
              .toList();
      signals.forEach(signal -> widths.put(signal.name(), signal.width()));
      waves.read(
          signals,
          (time, index, value, unknown) -> {
            if (index == 0) {
              cycles.add(
                  new HashMap<>(cycles.isEmpty() ? Map.of() : cycles.get(cycles.size() - 1)));
            }
            String known = Long.toHexString(value[0]).toUpperCase(Locale.ROOT);
            cycles
                .get(cycles.size() - 1)
                .put(
                    signals.get(index).name(),
                    unknown[0] == 0 ? known : (value[0] & unknown[0]) == 0 ? "z" : "x");
          });
    }
    return cycles;
  }

  private static List<String> values(List<Map<String, String>> window, String name) {
    return window.stream().map(cycle -> cycle.getOrDefault(name, "x")).toList();
  }

  private static boolean differs(List<Map<String, String>> window, String pin) {
    return window.stream()
        .anyMatch(
            cycle ->
                !"x".equals(cycle.get(pin + EXPECTED))
                    && !Objects.equals(cycle.get(pin + EXPECTED), cycle.get(pin + ACTUAL)));
  }

  /** A single bit is a line that steps between two levels; anything else is a row of boxes. */
  private static Map<String, Object> row(String name, int width, int top, List<String> values) {
    StringBuilder line = new StringBuilder();
    List<Map<String, Object>> boxes = new ArrayList<>();
    boolean joined = false;
    for (int from = 0; from < values.size(); ) {
      String value = values.get(from);
      int to = from + 1;
      while (to < values.size() && values.get(to).equals(value)) {
        to++;
      }
      boolean isLevel = width == 1 && StringUtils.isNumeric(value);
      if (isLevel) {
        int y = value.equals("1") ? top : top + LEVEL_HEIGHT;
        line.append(joined ? "V" + y : "M" + x(from) + " " + y).append('H').append(x(to));
      } else {
        int room = x(to) - x(from);
        String label = value.length() * LETTER_WIDTH < room ? value : "";
        boxes.add(
            Map.of(
                "x",
                x(from),
                "w",
                room,
                "middle",
                x(from) + room / 2,
                "label",
                label,
                "vague",
                value.matches("[xz]")));
      }
      joined = isLevel;
      from = to;
    }
    return Map.of(
        "name",
        name.replace(EXPECTED, " expected").replace(ACTUAL, " actual"),
        "kind",
        name.endsWith(ACTUAL) ? "actual" : name.endsWith(EXPECTED) ? "expected" : "input",
        "top",
        top,
        "baseline",
        top + LEVEL_HEIGHT - 4,
        "line",
        line.toString(),
        "boxes",
        boxes);
  }

  private static int x(int cycle) {
    return LABEL_WIDTH + CYCLE_WIDTH * cycle;
  }
}
