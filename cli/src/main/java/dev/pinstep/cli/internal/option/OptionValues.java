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

  public static void requirePercent(String option, double value) {
    require(value >= 0 && value <= 100, option, "from 0 to 100", value);
  }

  public static void requireRange(String option, int value, int least, int most) {
    require(value >= least && value <= most, option, "from " + least + " to " + most, value);
  }

  public static void require(boolean holds, String option, String range, Object value) {
    if (!holds) {
      throw new InputException("%s must be %s, not %s".formatted(option, range, value));
    }
  }
}
