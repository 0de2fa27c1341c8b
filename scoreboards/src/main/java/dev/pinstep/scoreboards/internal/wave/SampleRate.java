package dev.pinstep.scoreboards.internal.wave;

import dev.pinstep.model.InputException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A rate of 1 Hz to 1 THz, which turns the numbers of samples into times without drifting. */
public record SampleRate(long hertz) {
  private static final long PICOSECONDS = 1_000_000_000_000L;
  private static final long MILLION = 1_000_000;

  /** Stands in where a file has no rate: a sample counts as a picosecond. */
  public static final SampleRate UNKNOWN = new SampleRate(PICOSECONDS);

  private static final Pattern RATE =
      Pattern.compile("(\\d{1,13}(?:\\.\\d{1,13})?(?:e\\+?\\d{1,2})?) ?([kmgt]?)(?:hz|s/s)?");

  /** Reads a rate such as {@code 24 MHz}, in which {@code m} is mega in either case. */
  public static Optional<SampleRate> parse(String text) {
    Matcher parts = RATE.matcher(text.strip().toLowerCase(Locale.ROOT).replace(',', '.'));
    if (!parts.matches()) {
      return Optional.empty();
    }
    int exponent = parts.group(2).isEmpty() ? 0 : 3 + 3 * "kmgt".indexOf(parts.group(2));
    return of(new BigDecimal(parts.group(1)).movePointRight(exponent).doubleValue());
  }

  /** Returns a rate rounded to whole hertz, if it is from 1 Hz to 1 THz. */
  public static Optional<SampleRate> of(double hertz) {
    return hertz >= 1 && hertz <= PICOSECONDS
        ? Optional.of(new SampleRate(Math.round(hertz)))
        : Optional.empty();
  }

  /** Returns the period in picoseconds, rounded up. */
  public long period() {
    return (PICOSECONDS + hertz - 1) / hertz;
  }

  /** Returns the time of a sample in picoseconds, rounded down. */
  public long time(long sample, Path file) {
    if (sample >= Long.MAX_VALUE / period()) {
      throw new InputException(file + " lasts longer than the limit of 106 days; check its rate");
    }
    // In two steps of a million, so that no product overflows.
    long micros = sample % hertz * MILLION;
    return sample / hertz * PICOSECONDS
        + micros / hertz * MILLION
        + micros % hertz * MILLION / hertz;
  }
}
