package dev.pinstep.benchmarks;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.pinstep.scoreboards.internal.wave.Waveform;
import dev.pinstep.scoreboards.internal.wave.formats.WaveformFiles;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Random;
import org.apache.commons.lang3.Validate;

/** Measures the VCD reader on generated files, with every change of every signal delivered. */
public final class VcdSpeed {
  private static final long MEGABYTE = 1_000_000;
  private static final int WIRES = 24;
  private static final int BUSES = 8;

  private VcdSpeed() {}

  /** Takes the sizes to measure, in megabytes. */
  public static void main(String[] sizes) throws IOException {
    Path file = Files.createTempFile("pinstep", ".vcd");
    try {
      for (String size : sizes) {
        long steps = generate(file, Long.parseLong(size) * MEGABYTE);
        measure(file, steps);
      }
    } finally {
      Files.delete(file);
    }
  }

  /** In each step the clock, two of the other wires and one 16-bit bus get a value. */
  private static long generate(Path file, long bytes) throws IOException {
    StringBuilder text = new StringBuilder("$timescale 1ns $end\n");
    for (int i = 0; i < WIRES + BUSES; i++) {
      text.append("$var wire %d %c s%d $end\n".formatted(i < WIRES ? 1 : 16, 'A' + i, i));
    }
    text.append("$enddefinitions $end\n");
    Random random = new Random(1);
    long steps = 0;
    try (OutputStream out = Files.newOutputStream(file)) {
      for (long written = 0; written < bytes; text.setLength(0)) {
        while (text.length() < 1 << 16) {
          text.append('#').append(10 * ++steps).append('\n').append(steps % 2).append("A\n");
          for (int i = 0; i < 2; i++) {
            text.append(random.nextInt(2))
                .append((char) ('B' + random.nextInt(WIRES - 1)))
                .append('\n');
          }
          text.append('b').append(Integer.toBinaryString(random.nextInt(1 << 16))).append(' ');
          text.append((char) ('A' + WIRES + random.nextInt(BUSES))).append('\n');
        }
        out.write(text.toString().getBytes(US_ASCII));
        written += text.length();
      }
    }
    return steps;
  }

  private static void measure(Path file, long steps) throws IOException {
    long[] clockValues = {0};
    Duration before = processorTime();
    try (Waveform waveform = WaveformFiles.open(file)) {
      waveform.read(
          waveform.signals(),
          (time, index, value, unknown) -> clockValues[0] += index == 0 ? 1 : 0);
      double seconds = (double) processorTime().minus(before).toMillis() / 1000;
      Validate.validState(clockValues[0] == steps, "the reader lost edges of the clock");
      ManagementFactory.getMemoryMXBean().gc();
      double megabytes = (double) Files.size(file) / MEGABYTE;
      System.out.printf(
          Locale.ROOT,
          "%,6.0f MB  %6.2f s of CPU  %4.0f MB/s  %5.1f MB of heap in use%n",
          megabytes,
          seconds,
          megabytes / seconds,
          (double) ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / MEGABYTE);
    }
  }

  private static Duration processorTime() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
  }
}
