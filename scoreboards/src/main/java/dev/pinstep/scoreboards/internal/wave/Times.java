package dev.pinstep.scoreboards.internal.wave;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Times as people and their instruments write them. */
public final class Times {
  /** The power of ten that turns seconds into picoseconds. */
  public static final int SECONDS = 12;

  private static final Pattern TIME =
      Pattern.compile(
          "([-+]?(?:\\d{1,40}\\.?\\d{0,40}|\\.\\d{1,40})(?:[eE][-+]?\\d{1,3})?)(\\p{L}*)");

  private Times() {}

  /** Returns a time with its unit, such as {@code -4.1 ms}, in picoseconds, if it is one. */
  public static OptionalLong parse(String text) {
    return text.equals("0")
        ? OptionalLong.of(0)
        : parse(text.replace(" ", ""), OptionalInt.empty());
  }

  /** Reads a time that may lack its unit. It must be within 53 days, so that differences fit. */
  public static OptionalLong parse(String text, OptionalInt usualUnit) {
    Matcher parts = TIME.matcher(text);
    if (!parts.matches()) {
      return OptionalLong.empty();
    }
    OptionalInt unit = parts.group(2).isEmpty() ? usualUnit : unit(parts.group(2));
    if (unit.isEmpty()) {
      return OptionalLong.empty();
    }
    BigDecimal time =
        new BigDecimal(parts.group(1))
            .movePointRight(unit.getAsInt())
            .setScale(0, RoundingMode.HALF_UP);
    return time.toBigInteger().bitLength() < Long.SIZE - 1
        ? OptionalLong.of(time.longValue())
        : OptionalLong.empty();
  }

  /** Returns the power of ten that turns a unit into picoseconds. */
  public static OptionalInt unit(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "s", "sec", "seconds" -> OptionalInt.of(SECONDS);
      case "ms", "milliseconds" -> OptionalInt.of(9);
      case "us", "µs", "μs", "microseconds" -> OptionalInt.of(6);
      case "ns", "nanoseconds" -> OptionalInt.of(3);
      case "ps", "picoseconds" -> OptionalInt.of(0);
      default -> OptionalInt.empty();
    };
  }
}
