package dev.pinstep.scoreboards.internal.wave;

/** Takes the changes of a waveform, in time order. */
@FunctionalInterface
public interface ChangeListener {
  /**
   * Takes a signal's new value, 64 bits a word and least significant first. A bit that is set in
   * {@code unknown} is X if it is set in {@code value} too, and otherwise Z. Bits beyond the
   * signal's width are 0. The arrays are reused: copy what you keep, and leave them as they are.
   */
  void change(long picoseconds, int indexInWanted, long[] value, long[] unknown);
}
