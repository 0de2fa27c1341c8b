package dev.pinstep.scoreboards.internal.script;

import dev.pinstep.model.Chip;
import dev.pinstep.model.Timebase;
import dev.pinstep.model.internal.Units;
import dev.pinstep.scoreboards.internal.files.FileErrors;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalLong;

/** Writes steps as a {@link Script} that replays them to the same cycles. */
public final class ScriptWriter implements AutoCloseable {
  private final Path file;
  private final Writer out;

  /** Starts a script, with a comment on its first lines. */
  public ScriptWriter(Path file, Chip chip, Timebase timebase, String comment) {
    this(file, chip, OptionalLong.of(timebase.clock()), timebase.oscillator(), comment);
  }

  /** Starts a script that may leave the clock to the bench. */
  public ScriptWriter(Path file, Chip chip, OptionalLong clock, long oscillator, String comment) {
    this.file = file;
    try {
      out = Files.newBufferedWriter(file);
    } catch (IOException e) {
      throw FileErrors.cannotWrite(file, e);
    }
    line("pinstep script " + Script.FORMAT);
    comment.lines().forEach(text -> line("# " + text));
    line("chip " + chip.name());
    clock.ifPresent(hertz -> line("bench clock " + Units.frequency(hertz)));
    line("oscillator " + Units.frequency(oscillator));
    line("");
  }

  /** Adds a step. */
  public void write(Step step) {
    line(step.toString());
  }

  /** Ends the script so that a run stops with its last step, and does not go on for two frames. */
  public void end() {
    line("end");
  }

  /** Adds a line as it is. */
  public void line(String text) {
    try {
      out.write(text + "\n");
    } catch (IOException e) {
      throw FileErrors.cannotWrite(file, e);
    }
  }

  @Override
  public void close() {
    try {
      out.close();
    } catch (IOException e) {
      throw FileErrors.cannotWrite(file, e);
    }
  }
}
