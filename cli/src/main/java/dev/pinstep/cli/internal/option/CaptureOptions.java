package dev.pinstep.cli.internal.option;

import dev.pinstep.model.Chip;
import dev.pinstep.model.InputException;
import dev.pinstep.scoreboards.internal.recording.Capture;
import dev.pinstep.scoreboards.internal.wave.Times;
import dev.pinstep.scoreboards.internal.wave.Waveform;
import dev.pinstep.scoreboards.internal.wave.formats.WaveformFiles;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how to read a capture. */
public final class CaptureOptions {
  @Option(
      names = "--map",
      paramLabel = "PIN=SIGNAL",
      description =
          "Take a pin from a signal of another name, from ~SIGNAL, from low or high, or from bits"
              + " such as D7..D0. May be repeated.")
  private Map<String, String> map = new LinkedHashMap<>();

  @Mixin private RateOption rate = new RateOption();

  @Option(
      names = "--from",
      paramLabel = "TIME",
      description = "Leave out the capture before this time, such as 4.1s.")
  private @Nullable String from;

  @Option(names = "--to", paramLabel = "TIME", description = "Leave it out after this time.")
  private @Nullable String to;

  @Option(
      names = "--glitch",
      paramLabel = "TIME",
      description = "Drop pulses shorter than this, such as 200ns.")
  private @Nullable String glitch;

  /** Returns a file as the pins of a chip. */
  public Capture capture(Path file, Chip chip) {
    return new Capture(file, chip, options());
  }

  /** Opens a file as it is. Of the options, only the rate applies. */
  public Waveform open(Path file) {
    return WaveformFiles.open(file, options().rate());
  }

  /** Tells whether any of these options is given. */
  public boolean isGiven() {
    return !options().equals(Capture.Options.NONE);
  }

  /** Refuses these options for a script, which they would not change. */
  public void refuseForScript(Path file) {
    if (isGiven()) {
      throw new InputException(
          file + " is a script; --map, --rate, --from, --to and --glitch are for captures");
    }
  }

  Capture.Options options() {
    return new Capture.Options(
        map,
        rate.hertz(),
        time("--from", from),
        time("--to", to),
        time("--glitch", glitch).orElse(0));
  }

  private static OptionalLong time(String option, @Nullable String text) {
    OptionalLong time = text == null ? OptionalLong.empty() : Times.parse(text);
    if (text != null && time.isEmpty()) {
      throw new InputException(
          "%s \"%s\" is no time; write one such as 4.1s or 200ns".formatted(option, text));
    }
    return time;
  }
}
