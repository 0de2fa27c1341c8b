package dev.pinstep.cli.internal.option;

import dev.pinstep.model.InputException;
import dev.pinstep.scoreboards.internal.text.Frequencies;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Reads and checks the values of options. */
public final class OptionValues {
  private OptionValues() {}

  static OptionalLong hertz(@Nullable String text) {
    return text == null ? OptionalLong.empty() : OptionalLong.of(Frequencies.hertz(text));
  }

  /** Refuses a value outside 0 to 100. */
  public static void requirePercent(String option, double value) {
    require(value >= 0 && value <= 100, option, "from 0 to 100", value);
  }

  /** Refuses a value outside a range, which includes both its ends. */
  public static void requireRange(String option, int value, int least, int most) {
    require(value >= least && value <= most, option, "from " + least + " to " + most, value);
  }

  /** Refuses a value that is not valid, saying that it must be {@code range}. */
  public static void require(boolean valid, String option, String range, Object value) {
    if (!valid) {
      throw new InputException("%s must be %s, not %s".formatted(option, range, value));
    }
  }
}
