package dev.pinstep.scoreboards.internal.drive;

import dev.pinstep.model.Pinout;
import dev.pinstep.model.Trace;

/**
 * Something with a chip's pins: a clone in a simulator, as a rule. It is run in batches of cycles,
 * from power-on, with the chip's inputs at {@link Pinout#idle()} until told otherwise.
 */
public interface Device extends AutoCloseable {
  /** The input bit that stands for the FPGA's own reset, which is no pin of the chip. */
  long FPGA_RESET = 1L << Pinout.MAX_INPUT_BITS;

  /** The cycles in a usual batch. */
  int BATCH_CYCLES = 8192;

  /** Returns the most cycles in a batch, which are no fewer than the usual. */
  default int longestBatch() {
    return BATCH_CYCLES;
  }

  /** Returns how many batches may be sent before the first is received. */
  int capacity();

  /**
   * Starts on the cycles from the end of the last batch up to but not including {@code end}.
   *
   * @param changes {@code count} pairs of a cycle and the packed inputs from that cycle on
   */
  void send(long[] changes, int count, long end);

  /** Waits for the oldest batch sent, and adds the changes of its packed outputs to a trace. */
  void receive(Trace outputs);

  @Override
  void close();
}
