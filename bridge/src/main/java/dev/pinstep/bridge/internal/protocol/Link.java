package dev.pinstep.bridge.internal.protocol;

/**
 * A running simulation of a board with one input vector and one output vector.
 *
 * <p>Vectors are 64-bit words; bit 0 of word 0 is bit 0 of the port. An output bit has a value and
 * an unknown flag: X is value 1 with the flag set, Z is value 0 with the flag set. A link belongs
 * to one thread at a time. Once the simulation has failed, every call that waits for it throws.
 */
public interface Link extends AutoCloseable {
  /** The most cycles in one batch. */
  int MAX_BATCH_CYCLES = 32_768;

  /** Returns the number of words in the input vector. */
  int inputWords();

  /** Returns the number of words in the output vector. */
  int outputWords();

  /** Returns how many batches may have been sent and not yet received. */
  int capacity();

  /**
   * Returns the cycles that a long run should put in a batch: at most {@link #MAX_BATCH_CYCLES}.
   */
  int bestBatchCycles();

  /**
   * Starts a batch, from the first cycle not yet sent, and does not wait for it.
   *
   * @param changes records of an absolute cycle and {@link #inputWords} values, in ascending order
   *     of cycle; they are copied. Inputs start as all 0
   * @param count the number of records
   * @param endCycle the cycle after the batch's last, 1 to {@link #MAX_BATCH_CYCLES} after its
   *     first
   */
  void send(long[] changes, int count, long endCycle);

  /**
   * Waits for the oldest batch in flight.
   *
   * @param into receives records of an absolute cycle, {@link #outputWords} values and as many
   *     unknown masks: one for cycle 0, and then one whenever the outputs change. It needs room for
   *     a record on every cycle of the batch
   * @return the number of records
   */
  int receive(long[] into);

  /**
   * Runs the next cycle and waits for it. No batch may be in flight.
   *
   * @param inputs {@link #inputWords} values
   * @param out receives {@link #outputWords} values, then as many unknown masks
   */
  void step(long[] inputs, long[] out);

  /**
   * Reads a signal. No batch may be in flight.
   *
   * @param name a hierarchical name below the board, such as {@code clone.counter}
   * @return a character from {@code 01xz} for each bit, leftmost first
   * @throws IllegalArgumentException if there is no such signal; the simulation goes on
   */
  String read(String name);

  /**
   * Sets a signal, until the design next assigns it. No batch may be in flight.
   *
   * @param name a hierarchical name below the board
   * @param bits a character from {@code 01xz} for each bit, leftmost first
   * @throws IllegalArgumentException if there is no such signal, or the bits do not fit it; the
   *     simulation goes on
   */
  void write(String name, String bits);

  /** Ends the simulation, dropping any batch in flight. Closing twice does no harm. */
  @Override
  void close();
}
