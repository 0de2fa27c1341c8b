package dev.pinstep.scoreboards.internal.drive;

import dev.pinstep.scoreboards.internal.files.FileErrors;
import dev.pinstep.scoreboards.internal.script.Sequencer;
import dev.pinstep.scoreboards.internal.script.Stimulus;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The inputs of a passive run, in a temporary file. As stimulus, they hold their own power-on. */
public final class InputLog implements Stimulus, AutoCloseable {
  /** Takes a stretch of cycles with steady inputs. */
  @FunctionalInterface
  public interface Stretches {
    /** Takes the next stretch. */
    void hold(long inputs, long cycles);
  }

  private final Path file;
  private final DataOutputStream out;
  private long changes;
  private long firstChange = Long.MAX_VALUE;
  private long end;

  /** Makes the file, which {@link #close} deletes. */
  public InputLog() {
    try {
      file = Files.createTempFile("pinstep-", ".inputs");
      out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)));
    } catch (IOException e) {
      throw FileErrors.cannotWrite(Path.of(System.getProperty("java.io.tmpdir")), e);
    }
  }

  /** Adds the inputs from a cycle on. The first are those of cycle 0. */
  public void add(long cycle, long inputs) {
    try {
      out.writeLong(cycle);
      out.writeLong(inputs);
    } catch (IOException e) {
      throw FileErrors.cannotWrite(file, e);
    }
    changes++;
    firstChange = cycle > 0 ? Math.min(firstChange, cycle) : firstChange;
  }

  /** Lets the last inputs hold until a cycle. */
  public void lastUntil(long cycle) {
    end = cycle;
  }

  /** Returns the first cycle after 0 in which the inputs change, or else the end. */
  public long firstChange() {
    return Math.min(firstChange, end);
  }

  @Override
  public void play(Sequencer sequencer) {
    read(
        0,
        (inputs, cycles) -> {
          sequencer.wires().apply(inputs);
          sequencer.wires().hold(cycles);
        });
  }

  /** Hands on the inputs from a cycle that may be negative, but is not after their first change. */
  public void read(long from, Stretches listener) {
    try (DataInputStream in =
        new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
      out.flush();
      long since = from;
      long inputs = 0;
      for (long i = 0; i < changes; i++) {
        long cycle = in.readLong();
        if (cycle > Math.max(0, since)) {
          listener.hold(inputs, cycle - since);
          since = cycle;
        }
        inputs = in.readLong();
      }
      if (end > since) {
        listener.hold(inputs, end - since);
      }
    } catch (IOException e) {
      throw FileErrors.cannotWrite(file, e);
    }
  }

  @Override
  public void close() {
    try (out) {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      throw FileErrors.cannotWrite(file, e);
    }
  }

  @Override
  public Source source() {
    return Source.GIVEN;
  }
}
