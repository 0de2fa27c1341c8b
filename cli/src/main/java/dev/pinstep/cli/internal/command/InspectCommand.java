package dev.pinstep.cli.internal.command;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.pinstep.cli.internal.option.RateOption;
import dev.pinstep.model.internal.Units;
import dev.pinstep.scoreboards.internal.wave.Signal;
import dev.pinstep.scoreboards.internal.wave.Waveform;
import dev.pinstep.scoreboards.internal.wave.formats.WaveformFiles;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code pinstep inspect}. */
@Command(name = "inspect", description = "List a waveform's signals.")
final class InspectCommand extends Subcommand {
  private static final int WIDEST_COLUMN = 60;

  @Parameters(paramLabel = "FILE", description = "A VCD, .sr, .sal or CSV file, also gzipped.")
  private Path file = Path.of("");

  @Option(names = "--json", description = "Print JSON instead of a table.")
  private boolean json;

  @Mixin private RateOption rate = new RateOption();

  @Override
  public Integer call() {
    try (Waveform waveform = WaveformFiles.open(file, rate.hertz())) {
      List<Signal> signals = waveform.signals();
      long[] values = new long[signals.size()];
      long end = waveform.read(signals, (time, index, value, unknown) -> values[index]++);
      waveform.warnings().forEach(this::warn);
      if (!waveform.hasTimeBase()) {
        warn(Waveform.lacksTimeBase(file));
      }
      if (json) {
        printJson(waveform, end, values);
      } else {
        printTable(waveform, end, values);
      }
    }
    return ExitStatus.PASSED;
  }

  private static long changes(long values) {
    return Math.max(values - 1, 0);
  }

  private void printJson(Waveform waveform, long end, long[] values) {
    JsonArray list = new JsonArray();
    for (Signal signal : waveform.signals()) {
      JsonObject entry = new JsonObject();
      entry.addProperty("name", signal.toString());
      entry.addProperty("width", signal.width());
      entry.addProperty("changes", changes(values[list.size()]));
      list.add(entry);
    }
    JsonObject root = new JsonObject();
    root.addProperty(
        "end_ns", waveform.hasTimeBase() ? nanoseconds(waveform.origin() + end) : null);
    root.add("signals", list);
    out()
        .println(
            new GsonBuilder()
                .serializeNulls()
                .disableHtmlEscaping()
                .setPrettyPrinting()
                .create()
                .toJson(root));
  }

  private static BigDecimal nanoseconds(long picoseconds) {
    return new BigDecimal(BigDecimal.valueOf(picoseconds, 3).stripTrailingZeros().toPlainString());
  }

  private void printTable(Waveform waveform, long end, long[] values) {
    List<Signal> signals = waveform.signals();
    int longest = signals.stream().mapToInt(signal -> signal.toString().length()).max().orElse(0);
    String row = "%-" + Math.min(Math.max(longest, 6), WIDEST_COLUMN) + "s  %5s  %11s%n";
    out().printf(row, "signal", "width", "changes");
    for (int i = 0; i < signals.size(); i++) {
      out().printf(row, signals.get(i), signals.get(i).width(), Units.count(changes(values[i])));
    }
    if (waveform.hasTimeBase()) {
      out()
          .printf(
              "from %s to %s, in steps of %s%n",
              Units.time(waveform.origin()),
              Units.time(waveform.origin() + end),
              Units.time(waveform.samplePeriod()));
    }
  }
}
