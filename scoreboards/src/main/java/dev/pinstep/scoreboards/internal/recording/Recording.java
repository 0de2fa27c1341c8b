package dev.pinstep.scoreboards.internal.recording;

import dev.pinstep.model.Chip;
import dev.pinstep.model.InputException;
import dev.pinstep.model.Timebase;
import dev.pinstep.model.Wires;
import dev.pinstep.model.internal.Units;
import dev.pinstep.scoreboards.internal.script.Sequencer;
import dev.pinstep.scoreboards.internal.script.Stimulus;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * A waveform file as stimulus. It is read as a stream each time it is played, and after its last
 * change the run goes on for two whole frames.
 */
public final class Recording implements Stimulus {
  /** Is told what the host drives, whenever that may have changed. */
  @FunctionalInterface
  private interface Driven {
    void at(long picoseconds, long inputs);
  }

  private final Chip chip;
  private final Capture capture;
  private final boolean answered;

  /** Takes a file as a recording of a chip's inputs. */
  public Recording(Path file, Chip chip, Capture.Options options) {
    this(chip, new Capture(file, chip, options), false);
  }

  private Recording(Chip chip, Capture capture, boolean answered) {
    this.chip = chip;
    this.capture = capture;
    this.answered = answered;
  }

  /** Returns a recording for the model alone, which also learns what the recorded chip answered. */
  public static Recording withAnswers(Chip chip, Capture capture) {
    return new Recording(chip, capture, true);
  }

  /** Returns the file as the chip's pins. */
  public Capture capture() {
    return capture;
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
                  capture.file(),
                  Units.frequency(timebase.clock()),
                  collision.get(),
                  Units.frequency(spacing.slowestClock(timebase.oscillator())).replace(" ", "")));
    }
  }

  /** Returns what was odd about the file when it was last read. */
  public List<String> warnings() {
    return capture.warnings();
  }

  @Override
  public void play(Sequencer sequencer) {
    Wires wires = sequencer.wires();
    Timebase timebase = wires.setup().timebase();
    long[] inputs = {wires.inputs()};
    long end =
        read(
            (picoseconds, next) -> {
              long cycles = timebase.cycleAt(picoseconds) - sequencer.elapsed();
              if (cycles > 0) {
                sequencer.hold(inputs[0], cycles);
              }
              inputs[0] = next;
            });
    sequencer.hold(inputs[0], 1);
    Stimulus.runOn().play(sequencer);
    long rest = timebase.cycleAt(end) - sequencer.elapsed();
    if (rest > 0) {
      sequencer.hold(inputs[0], rest);
    }
  }

  private long read(Driven listener) {
    return capture.read(
        (time, inputs, outputs) ->
            listener.at(
                time, chip.drivenByHost(inputs) | (answered ? chip.learntByHost(inputs) : 0)));
  }

  @Override
  public Source source() {
    return Source.GIVEN;
  }
}
