package dev.pinstep.scoreboards.internal.rules;

import dev.pinstep.model.Chip;
import dev.pinstep.model.Finding;
import dev.pinstep.model.internal.Units;
import java.util.Optional;

/** Holds an oscillator to the range that its chip states. */
public final class OscillatorRange {
  private OscillatorRange() {}

  /** Returns the rule that a frequency in hertz breaks from cycle 0 on, if it does. */
  public static Optional<Finding> check(Chip chip, long hertz) {
    if (hertz > chip.fastestOscillator() && states(chip, "fastestOscillator")) {
      return broken(hertz, "at most", chip.fastestOscillator());
    }
    if (hertz < chip.slowestOscillator()
        && states(chip, "slowestOscillator")
        && !chip.takesSlowerClock()) {
      return broken(hertz, "at least", chip.slowestOscillator());
    }
    return Optional.empty();
  }

  private static Optional<Finding> broken(long hertz, String side, long limit) {
    String detail =
        "the oscillator runs at %s; %s %s"
            .formatted(Units.frequency(hertz), side, Units.frequency(limit));
    return Optional.of(Finding.violation(0, "oscillator range", detail));
  }

  /** The default of a limit is a guess, to which nobody can be held. */
  private static boolean states(Chip chip, String limit) {
    try {
      return chip.getClass().getMethod(limit).getDeclaringClass() != Chip.class;
    } catch (NoSuchMethodException e) {
      throw new LinkageError("Chip has no method " + limit, e);
    }
  }
}
