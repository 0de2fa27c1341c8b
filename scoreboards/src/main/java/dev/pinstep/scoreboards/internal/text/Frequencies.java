package dev.pinstep.scoreboards.internal.text;

import dev.pinstep.model.InputException;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads frequencies as people write them. */
public final class Frequencies {
  private static final Pattern FREQUENCY =
      Pattern.compile("\\s*(\\d[\\d_]*(?:\\.\\d+)?)\\s*([kmg]?)hz\\s*", Pattern.CASE_INSENSITIVE);

  private Frequencies() {}

  /** Reads a frequency such as {@code 50 kHz} or {@code 3.579545MHz}, to the nearest hertz. */
  public static long hertz(String text) {
    Matcher match = FREQUENCY.matcher(text);
    if (match.matches()) {
      String prefix = match.group(2).toLowerCase(Locale.ROOT);
      int exponent = prefix.isEmpty() ? 0 : 3 + 3 * "kmg".indexOf(prefix);
      double hertz =
          new BigDecimal(match.group(1).replace("_", "")).movePointRight(exponent).doubleValue();
      if (hertz >= 1) {
        return Math.round(hertz);
      }
    }
    throw new InputException('"' + text + "\" is no frequency; write one such as \"50 kHz\"");
  }
}
