package dev.pinstep.sim.internal.check;

import dev.pinstep.model.Chip;
import dev.pinstep.model.Outputs;
import dev.pinstep.model.Pin;
import dev.pinstep.scoreboards.internal.recording.Capture;
import java.util.Arrays;
import java.util.Optional;

/** Finds out from a capture how finely its changes are spaced, and how fast its oscillator ran. */
final class Pace implements Capture.Moment {
  private static final int MAX_PERIODS = 1 << 16;
  private static final int MIN_PERIODS = 32;

  /** An oscillator's frequency in hertz, and the pin that showed it. */
  record Estimate(long hertz, Pin pin) {}

  private final Pin[] pins;
  private final long[][] periods;
  private final int[] counts;
  private final int[] levels;
  private final long[] roseAt;
  private long grain;

  Pace(Chip chip) {
    pins = chip.oscillatorOutputs().toArray(Pin[]::new);
    periods = new long[pins.length][MAX_PERIODS];
    counts = new int[pins.length];
    levels = new int[pins.length];
    roseAt = new long[pins.length];
  }

  @Override
  public void at(long picoseconds, long inputs, Outputs outputs) {
    for (long rest = picoseconds; rest != 0; ) {
      long next = grain % rest;
      grain = rest;
      rest = next;
    }
    for (int i = 0; i < pins.length; i++) {
      int level = outputs.level(pins[i], 0);
      if (levels[i] == 0 && level == 1) {
        if (roseAt[i] > 0 && counts[i] < MAX_PERIODS) {
          periods[i][counts[i]++] = picoseconds - roseAt[i];
        }
        roseAt[i] = picoseconds;
      }
      levels[i] = level;
    }
  }

  /** Returns the longest time that divides that of every change, in picoseconds. */
  long grain() {
    return grain;
  }

  /** Takes the mean of the periods near the median, which leaves out pauses and glitches. */
  Optional<Estimate> oscillator() {
    for (int i = 0; i < pins.length; i++) {
      if (counts[i] >= MIN_PERIODS) {
        long[] sorted = Arrays.stream(periods[i], 0, counts[i]).sorted().toArray();
        long median = sorted[sorted.length / 2];
        double mean =
            Arrays.stream(sorted)
                .filter(period -> 2 * Math.abs(period - median) <= median)
                .average()
                .orElseThrow();
        return Optional.of(new Estimate(Math.round(1e12 / mean), pins[i]));
      }
    }
    return Optional.empty();
  }
}
