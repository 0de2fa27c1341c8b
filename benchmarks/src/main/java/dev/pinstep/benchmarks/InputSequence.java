package dev.pinstep.benchmarks;

import dev.pinstep.model.Model;
import dev.pinstep.model.Trace;
import dev.pinstep.scoreboards.internal.drive.Device;
import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Stimulus as the pins see it, from power-on: each entry is packed inputs, and the cycles that they
 * last.
 */
final class InputSequence {
  /** More than the latency of any bundled clone. */
  private static final int LAST_CYCLES = 16;

  /** Inputs and cycles by turns. */
  private final long[] words;

  private InputSequence(long[] words) {
    this.words = words;
  }

  /** Makes a sequence from pairs of a cycle and the inputs from then on. */
  static InputSequence ofChanges(long[] changes, long end) {
    long[] words = new long[changes.length];
    for (int at = 0; at < words.length; at += 2) {
      words[at] = changes[at + 1];
      words[at + 1] = (at + 2 < words.length ? changes[at + 2] : end) - changes[at];
    }
    return new InputSequence(words);
  }

  /** Reads what {@link #write} wrote. */
  static InputSequence read(Path file, long idle) throws IOException {
    try (Stream<String> lines = Files.lines(file)) {
      return new InputSequence(
          lines
              .map(line -> line.split(" ", 2))
              .flatMapToLong(
                  pair ->
                      LongStream.of(
                          Long.parseUnsignedLong(pair[0], 16) ^ idle, Long.parseLong(pair[1], 16)))
              .toArray());
    }
  }

  /** Writes a line for each entry, in hexadecimal, with 0 for an idle input as the board has it. */
  void write(Path file, long idle) throws IOException {
    try (BufferedWriter out = Files.newBufferedWriter(file)) {
      for (int i = 0; i < size(); i++) {
        out.write(Long.toHexString(inputs(i) ^ idle) + " " + Long.toHexString(cycles(i)) + "\n");
      }
    }
  }

  int size() {
    return words.length / 2;
  }

  long inputs(int entry) {
    return words[2 * entry];
  }

  long cycles(int entry) {
    return words[(2 * entry) + 1];
  }

  /** Returns the entry that begins in a cycle, or the first after it. */
  int from(long cycle) {
    int entry = 0;
    for (long at = 0; at < cycle; entry++) {
      at += cycles(entry);
    }
    return entry;
  }

  /** Runs a model through the whole sequence, and returns its outputs in the last few cycles. */
  Trace play(Model model, int outputWords) {
    Trace outputs = new Trace(outputWords);
    for (int i = 0; i < size(); i++) {
      long until = model.cycle() + cycles(i);
      while (model.cycle() < until) {
        model.run(
            inputs(i) & ~Device.FPGA_RESET,
            Math.min(until, model.cycle() + Device.BATCH_CYCLES),
            outputs);
        if (outputs.size() > Device.BATCH_CYCLES / 16) {
          outputs.dropBefore(model.cycle() - LAST_CYCLES);
        }
      }
    }
    outputs.dropBefore(model.cycle() - LAST_CYCLES);
    return outputs;
  }
}
