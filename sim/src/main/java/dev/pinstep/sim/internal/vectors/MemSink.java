package dev.pinstep.sim.internal.vectors;

import dev.pinstep.model.Pinout;
import dev.pinstep.model.Timebase;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.LongStream;

/**
 * Writes files for {@code $readmemh}, in pages so that the test bench need hold only one. Every
 * word begins with the digit 1, which a word that is missing or cut off lacks.
 */
final class MemSink implements Sink {
  static final String FILES = "header.mem,page-[0-9]*.mem";
  static final int PAGE_ROWS = 16_384;

  private static final int CYCLE_DIGITS = 15;
  private static final int INPUT_DIGITS = 16;

  private final Path folder;
  private final Timebase timebase;
  private final long signature;
  private final int outputDigits;
  private final StringBuilder line = new StringBuilder();
  private final long[] word = new long[1];
  private Writer page = Writer.nullWriter();
  private long rows;

  /** Makes a sink whose files only a test bench with the same signature accepts. */
  MemSink(Path folder, Pinout pins, Timebase timebase, long signature) {
    this.folder = folder;
    this.timebase = timebase;
    this.signature = signature;
    outputDigits = Row.digits(pins.outputBits());
  }

  @Override
  public void change(long cycle, Row row) throws IOException {
    if (rows % PAGE_ROWS == 0) {
      page.close();
      page = Files.newBufferedWriter(folder.resolve("page-" + (rows / PAGE_ROWS) + ".mem"));
      page.write("// 1, cycle, inputs, expected outputs, care mask\n");
    }
    rows++;
    line.setLength(0);
    number(cycle).append('_');
    Row.hex(line, row.inputs(), INPUT_DIGITS).append('_');
    Row.hex(line, row.value(), outputDigits).append('_');
    page.append(Row.hex(line, row.care(), outputDigits).append('\n'));
  }

  /** The header comes last, so that an export that was cut short has none. */
  @Override
  public void finish(long cycles) throws IOException {
    page.close();
    line.setLength(0);
    line.append("// format, signature of the board, cycles, rows, clock and oscillator in Hz\n");
    LongStream.of(Format.VERSION, signature, cycles, rows, timebase.clock(), timebase.oscillator())
        .forEach(number -> number(number).append('\n'));
    Files.writeString(folder.resolve("header.mem"), line);
  }

  private StringBuilder number(long number) {
    word[0] = number;
    return Row.hex(line.append("1_"), word, CYCLE_DIGITS);
  }

  @Override
  public void close() throws IOException {
    page.close();
  }
}
