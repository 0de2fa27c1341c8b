package dev.pinstep.scoreboards.internal.recording;

import dev.pinstep.model.Chip;
import dev.pinstep.model.InputException;
import dev.pinstep.model.Outputs;
import dev.pinstep.model.Pin;
import dev.pinstep.model.internal.Units;
import dev.pinstep.scoreboards.internal.wave.Waveform;
import dev.pinstep.scoreboards.internal.wave.formats.WaveformFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;

/** A waveform file of any format, seen as the pins of a chip. It is streamed anew on each read. */
public final class Capture {
  /** Is told the pins at each moment at which any of them changes. */
  @FunctionalInterface
  public interface Moment {
    /**
     * Takes the pins from now on.
     *
     * @param inputs as recorded, before {@link Chip#drivenByHost}
     * @param outputs unknown where the file lacks a pin or gives X or Z; a pin that goes both ways
     *     is enabled unless it is Z. They are reused: copy what you keep
     */
    void at(long picoseconds, long inputs, Outputs outputs);
  }

  /**
   * How to read a capture. Times are in picoseconds, on the file's own scale.
   *
   * @param map where a pin comes from, by the pin's name, as {@code --map} takes it
   * @param rate the sample rate in hertz, for a file that gives none
   * @param from the start of the stretch to read
   * @param to its end
   * @param glitch pulses shorter than this are dropped
   */
  public record Options(
      Map<String, String> map, OptionalLong rate, OptionalLong from, OptionalLong to, long glitch) {
    /** The whole file, unfiltered, with signals found by name. */
    public static final Options NONE =
        new Options(Map.of(), OptionalLong.empty(), OptionalLong.empty(), OptionalLong.empty(), 0);

    /** Refuses options that contradict each other. */
    public Options {
      map = Map.copyOf(map);
      if (from.isPresent() && to.isPresent() && from.getAsLong() >= to.getAsLong()) {
        throw new InputException("--from must be earlier than --to");
      } else if (glitch < 0) {
        throw new InputException("--glitch must not be negative");
      }
    }
  }

  private final Path file;
  private final Chip chip;
  private final Options options;
  private final Channels channels;
  private final long firstRow;

  /** The window, on the waveform's scale, which starts at 0. */
  private final long start;

  private final long stop;

  private volatile long samplePeriod;
  private volatile List<String> warnings;

  /**
   * Reads a file's declarations, and finds the chip's pins among them.
   *
   * @throws InputException if the file is unreadable, has no time base or lacks a pin
   */
  public Capture(Path file, Chip chip, Options options) {
    this.file = file;
    this.chip = chip;
    this.options = options;
    try (Waveform waveform = WaveformFiles.open(file, options.rate())) {
      if (!waveform.hasTimeBase()) {
        throw new InputException(Waveform.lacksTimeBase(file));
      }
      channels = new Channels(file, chip.pins(), waveform.signals(), options.map());
      firstRow = waveform.origin();
      samplePeriod = waveform.samplePeriod();
      warnings = waveform.warnings();
    }
    start = Math.max(options.from().orElse(firstRow), firstRow) - firstRow;
    stop = options.to().isPresent() ? options.to().getAsLong() - firstRow : Long.MAX_VALUE;
    if (stop <= start) {
      throw new InputException(
          "%s starts at %s; give a later --to".formatted(file, Units.time(firstRow)));
    }
  }

  /**
   * Streams the file. The first moment is at time 0, which is the start of the window.
   *
   * @return the time at which the file or the window ends
   */
  public long read(Moment listener) {
    try (Waveform waveform = WaveformFiles.open(file, options.rate())) {
      TimeWindow window = new TimeWindow(start, stop, new Packer(chip.pins(), channels, listener));
      GlitchFilter filter = new GlitchFilter(channels.bits(), options.glitch(), window);
      Gatherer gatherer = new Gatherer(channels, filter);
      long end;
      try {
        end = waveform.read(channels.signals(), gatherer);
        gatherer.flush();
        filter.flush();
      } catch (TimeWindow.Passed e) {
        end = stop;
      }
      if (start > 0 && end <= start) {
        throw new InputException(
            "%s ends at %s; give an earlier --from".formatted(file, Units.time(end + firstRow)));
      }
      window.flush();
      samplePeriod = Math.max(waveform.samplePeriod(), 1);
      warnings = waveform.warnings();
      return Math.min(end, stop) - start;
    }
  }

  /** Returns the file. */
  public Path file() {
    return file;
  }

  /** Returns the file's own time for time 0, in picoseconds. Dates count from the first row. */
  public long origin() {
    return firstRow + start;
  }

  /** Returns the pins that the file or the map gives, in the chip's order. */
  public List<Pin> present() {
    return channels.pins();
  }

  /** Returns the finest time that the file resolves, in picoseconds. This may take a reading. */
  public long samplePeriod() {
    if (samplePeriod == 0) {
      read((picoseconds, inputs, outputs) -> {});
    }
    return samplePeriod;
  }

  /** Returns what was odd about the file. Reading may add to the list. */
  public List<String> warnings() {
    return warnings;
  }
}
