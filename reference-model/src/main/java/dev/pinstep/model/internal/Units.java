package dev.pinstep.model.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import org.apache.commons.lang3.StringUtils;

/** Frequencies and times as people write them. */
public final class Units {
  private static final List<String> FREQUENCIES = List.of("Hz", "kHz", "MHz", "GHz");
  private static final List<String> TIMES = List.of("ps", "ns", "us", "ms", "s");

  private Units() {}

  /** Writes a frequency with all its digits, so that it can be read back exactly. */
  public static String frequency(long hertz) {
    int unit = unit(hertz, FREQUENCIES);
    String number = BigDecimal.valueOf(hertz, 3 * unit).stripTrailingZeros().toPlainString();
    return number + " " + FREQUENCIES.get(unit);
  }

  /** Writes a time with three decimals at most, such as {@code 24.106 ms}. */
  public static String time(long picoseconds) {
    int unit = picoseconds == 0 ? 1 : unit(picoseconds, TIMES);
    BigDecimal number = BigDecimal.valueOf(picoseconds, 3 * unit).setScale(3, RoundingMode.HALF_UP);
    return number.stripTrailingZeros().toPlainString() + " " + TIMES.get(unit);
  }

  /** Writes a count with commas between thousands. */
  public static String count(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  /** Writes a number as the datasheets do, such as {@code 4BH}. */
  public static String hex(long number, int digits) {
    return StringUtils.leftPad(Long.toHexString(number).toUpperCase(Locale.ROOT), digits, '0')
        + "H";
  }

  private static int unit(long number, List<String> units) {
    return Math.min(units.size() - 1, (Long.toString(Math.abs(number)).length() - 1) / 3);
  }
}
