package dev.pinstep.sim.internal.backend;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Puts a dump from Icarus or cocotb on the bench's time axis. The simulation's own time is counted
 * in the slots of {@code icarus.cpp}, whose length depends on the clone's {@code `timescale}.
 */
public record SlottedWaves(long ticksPerSlot, long cyclePicoseconds) {
  /** The quarter of the cycle at which each of its slots is shown. */
  private static final int[] QUARTERS = {0, 0, 0, 2, 3};

  /** Rewrites a dump, if there is one, and deletes it. */
  public void move(Path dump, Path waves) throws IOException {
    if (!Files.exists(dump)) {
      return;
    }
    try (BufferedReader in = Files.newBufferedReader(dump, ISO_8859_1);
        Writer out = Files.newBufferedWriter(waves, ISO_8859_1)) {
      long shown = -1;
      boolean inTimescale = false;
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        if (line.startsWith("#") && line.length() > 1) {
          long time = picoseconds(Long.parseUnsignedLong(line.substring(1)));
          if (time > shown) {
            out.write("#" + time + "\n");
            shown = time;
          }
        } else if (line.contains("$timescale ") && line.endsWith("$end")) {
          out.write("$timescale 1ps $end\n");
        } else {
          out.write(inTimescale ? "\t1ps\n" : line + "\n");
          inTimescale = line.equals("$timescale");
        }
      }
    }
    Files.delete(dump);
  }

  private long picoseconds(long ticks) {
    long slot = Math.max(0, Long.divideUnsigned(ticks, ticksPerSlot) - 1);
    return slot / QUARTERS.length * cyclePicoseconds
        + QUARTERS[(int) (slot % QUARTERS.length)] * cyclePicoseconds / 4;
  }
}
