package dev.pinstep.sim.junit;

import dev.pinstep.model.Chip;
import dev.pinstep.model.Host;
import dev.pinstep.model.InputException;
import dev.pinstep.model.Outputs;
import dev.pinstep.model.Picture;
import dev.pinstep.model.Pin;
import dev.pinstep.scoreboards.internal.script.Vocabulary;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.Validate;
import org.junit.jupiter.api.Assertions;

/**
 * A clone running beside its golden model, just out of its power-on reset. It lives as long as its
 * test, and belongs to one thread at a time.
 *
 * <p>Every cycle is compared with the model. A call here or on the host that runs into a mismatch
 * throws an {@link AssertionError}, and one that finds the simulator ended or hung a {@link
 * dev.pinstep.sim.SimulatorException}. Either ends the simulation, and fails the test even if it is
 * caught.
 */
public final class Simulation {
  private final Chip chip;
  private final LiveRun run;
  private final Host host;

  Simulation(Chip chip, LiveRun run) {
    this.chip = chip;
    this.run = run;
    host = Vocabulary.of(chip.hostType()).speaker(chip.hostType(), run::perform);
  }

  /**
   * Returns the chip's typed host, which a test can also take as a parameter.
   *
   * @throws InputException if the chip's host is of another type
   */
  public <H extends Host> H host(Class<H> type) {
    if (!type.isInstance(host)) {
      throw new InputException(
          "the bench holds a clone of %s, whose host is %s and not %s"
              .formatted(chip.name(), chip.hostType().getSimpleName(), type.getSimpleName()));
    }
    return type.cast(host);
  }

  /** Runs one cycle of the bench clock. */
  public void step() {
    run.run(1);
  }

  /** Runs some cycles, in batches. */
  public void step(long cycles) {
    Validate.isTrue(cycles >= 0, "cannot run %d cycles", cycles);
    run.run(cycles);
  }

  /** Returns the number of cycles run, with those of the power-on reset. */
  public long cycles() {
    return run.cycles();
  }

  /** Drives an input pin of the chip from the next cycle on. */
  public void set(String pin, int value) {
    host.pin(pin, value);
  }

  /** Lets go of a pin that goes both ways, from the next cycle on. */
  public void release(String pin) {
    host.release(pin);
  }

  /**
   * Returns what the clone put on an output pin in the last cycle. It is an assertion failure if a
   * bit was X or not driven.
   *
   * @throws InputException if there is no such output, or it has over 64 bits
   */
  public long get(String pin) {
    Pin output = output(pin);
    if (output.width() > Long.SIZE) {
      throw new InputException(
          "%s has %d bits, too many for a number; give an index".formatted(output, output.width()));
    }
    return number(output.name(), bits(output, 0, output.width()));
  }

  /**
   * Does {@link #get(String)} for one pin of a row, from 0: {@code get("seg", 0)} is S1's level.
   */
  public long get(String row, int index) {
    Pin output = output(row);
    if (index < 0 || index >= output.count()) {
      throw new InputException(
          "%s has the indices 0 to %d, not %d".formatted(output, output.count() - 1, index));
    }
    return number(output.label(index), bits(output, index * output.bitsEach(), output.bitsEach()));
  }

  /** Returns an output pin in the last cycle: one of {@code 01xz} a bit, the highest first. */
  public String bits(String pin) {
    Pin output = output(pin);
    return bits(output, 0, output.width());
  }

  /** Returns the last whole frame from the clone's pins, blank if the panel is not scanned. */
  public Picture picture() {
    return run.picture();
  }

  /**
   * Reads a signal inside the clone. This needs {@link OnBench#signals}.
   *
   * @param signal a name below the top module, such as {@code timer.slot} or {@code ram[3]}
   * @return one of {@code 01xz} a bit, leftmost first
   * @throws IllegalArgumentException if there is no such signal
   */
  public String read(String signal) {
    return run.read(signal);
  }

  /**
   * Sets a signal until the clone next assigns it, on the terms of {@link #read}. The model knows
   * nothing of it.
   *
   * @throws IllegalArgumentException if there is no such signal, or the bits do not fit it
   */
  public void write(String signal, String bits) {
    run.write(signal, bits);
  }

  private Pin output(String name) {
    return chip.pins()
        .find(name)
        .filter(Pin::isOutput)
        .orElseThrow(
            () ->
                new InputException(
                    "\"%s\" is no output; there are %s".formatted(name, chip.pins().outputs())));
  }

  private String bits(Pin pin, int from, int width) {
    Outputs outputs = run.outputs();
    StringBuilder bits = new StringBuilder(width);
    for (int bit = from + width - 1; bit >= from; bit--) {
      char enable =
          pin.direction() == Pin.Direction.BOTH ? symbol(outputs, pin.enableBit() + bit) : '1';
      bits.append(
          switch (enable) {
            case '1' -> symbol(outputs, pin.outputBit() + bit);
            case '0' -> 'z';
            default -> 'x';
          });
    }
    return bits.toString();
  }

  private static char symbol(Outputs outputs, int bit) {
    return (outputs.unknown(bit, 1) == 0 ? "01" : "zx").charAt((int) outputs.value(bit, 1));
  }

  private static long number(String label, String bits) {
    if (!StringUtils.containsOnly(bits, "01")) {
      Assertions.fail(label + " is " + bits + ", which is no number");
    }
    return Long.parseUnsignedLong(bits, 2);
  }
}
