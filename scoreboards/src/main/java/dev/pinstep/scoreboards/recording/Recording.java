package dev.pinstep.scoreboards.recording;

import dev.pinstep.model.Chip;
import dev.pinstep.model.InputException;
import dev.pinstep.model.Timebase;
import dev.pinstep.model.Units;
import dev.pinstep.model.Wires;
import dev.pinstep.scoreboards.script.Stage;
import dev.pinstep.scoreboards.script.Stimulus;
import dev.pinstep.scoreboards.wave.Listener;
import dev.pinstep.scoreboards.wave.Waveform;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A waveform file as stimulus. It is read as a stream each time it is played, and after its last
 * change the run goes on for two whole frames.
 */
public final class Recording implements Stimulus {
  /** Is told the inputs at each moment at which they change. */
  @FunctionalInterface
  interface Moment {
    void at(long picoseconds, long inputs);
  }

  private final Path file;
  private final Chip chip;
  private final Map<String, String> map;
  private List<String> warnings = List.of();

  /**
   * Names a recording of a chip's inputs.
   *
   * @param map signal names by pin name, for those that differ
   */
  public Recording(Path file, Chip chip, Map<String, String> map) {
    this.file = file;
    this.chip = chip;
    this.map = Map.copyOf(map);
  }

  /**
   * Reads the file through, and returns the slowest clock that loses and reorders no edge.
   *
   * @param step the clock is a multiple of this, in hertz
   * @param least and no slower than this
   */
  public long slowestClock(long step, long least) {
    EdgeSpacing spacing = new EdgeSpacing(chip.pins());
    read(spacing::at);
    return Math.max(least, spacing.slowestClock(step));
  }

  /** Reads the file through, and refuses a clock that would lose or reorder an edge. */
  public void checkClock(Timebase timebase) {
    EdgeSpacing spacing = new EdgeSpacing(chip.pins());
    spacing.watch(timebase);
    read(spacing::at);
    Optional<String> collision = spacing.collision();
    if (collision.isPresent()) {
      throw new InputException(
          "%s: a clock of %s is too slow: %s. Use --clock %s, or faster"
              .formatted(
                  file,
                  Units.frequency(timebase.clock()),
                  collision.get(),
                  Units.frequency(spacing.slowestClock(timebase.oscillator())).replace(" ", "")));
    }
  }

  /** Returns what was odd about the file when it was last read. */
  public List<String> warnings() {
    return warnings;
  }

  @Override
  public void play(Stage stage) {
    Wires wires = stage.wires();
    Timebase timebase = wires.setup().timebase();
    long[] inputs = {wires.inputs()};
    long end =
        read(
            (picoseconds, next) -> {
              long cycles = timebase.cycleAt(picoseconds) - stage.elapsed();
              if (cycles > 0) {
                stage.hold(inputs[0], cycles);
              }
              inputs[0] = next;
            });
    stage.hold(inputs[0], 1);
    Stimulus.runOn().play(stage);
    long rest = timebase.cycleAt(end) - stage.elapsed();
    if (rest > 0) {
      stage.hold(inputs[0], rest);
    }
  }

  /** Reads the file, with all changes of one moment taken together. Returns its end. */
  private long read(Moment listener) {
    try (Waveform waveform = Waveform.open(file)) {
      Channels channels = new Channels(file, chip.pins(), waveform.signals(), map);
      var gatherer =
          new Listener() {
            long time;
            long inputs = chip.pins().idle();

            @Override
            public void change(long picoseconds, int index, long[] value, long[] unknown) {
              if (picoseconds != time) {
                flush();
                time = picoseconds;
              }
              inputs = channels.apply(inputs, index, value[0], unknown[0]);
            }

            void flush() {
              listener.at(time, chip.drivenByHost(inputs));
            }
          };
      long end = waveform.read(channels.signals(), gatherer);
      gatherer.flush();
      warnings = waveform.warnings();
      return end;
    }
  }
}
