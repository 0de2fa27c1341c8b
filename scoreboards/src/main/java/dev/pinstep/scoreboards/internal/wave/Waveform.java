package dev.pinstep.scoreboards.internal.wave;

import dev.pinstep.model.InputException;
import java.nio.file.Path;
import java.util.List;

/** An open waveform file. It is read once, as a stream: memory does not grow with its length. */
public interface Waveform extends AutoCloseable {
  /** Returns the message for a file that has no time base. */
  static String lacksTimeBase(Path file) {
    return file + " gives no sample rate and no times; give the rate, as in --rate 1MHz";
  }

  /** Returns the file's signals, in the order in which it declares them. */
  List<Signal> signals();

  /**
   * Tells the listener, in time order, the first value of each wanted signal and every later value
   * that differs from the one before. Whatever the listener throws passes through.
   *
   * @param wanted any of {@link #signals()}; the same one may be there twice
   * @return the time at which the file ends, in picoseconds
   * @throws InputException if the file is malformed
   * @throws IllegalStateException if the file has been read already
   */
  long read(List<Signal> wanted, ChangeListener listener);

  /** Tells whether the file has times or a sample rate. If not, a sample counts as a picosecond. */
  default boolean hasTimeBase() {
    return true;
  }

  /** Returns the file's own time for time 0, in picoseconds: negative if it starts before 0. */
  default long origin() {
    return 0;
  }

  /**
   * Returns the finest time that the file resolves, in picoseconds, or 0 until reading shows it.
   */
  long samplePeriod();

  /** Returns what was odd about the file, such as a cut-off end. Reading may add to the list. */
  List<String> warnings();

  @Override
  void close();
}
