package dev.pinstep.scoreboards.internal.check;

import dev.pinstep.model.Outputs;
import dev.pinstep.model.Picture;
import dev.pinstep.model.Picture.Dot;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Setup;
import dev.pinstep.model.internal.Units;
import dev.pinstep.scoreboards.internal.conditions.Conditions;
import java.util.Locale;
import java.util.Optional;

/**
 * Judges a test's own expectations on the clone's pins.
 *
 * <p>They come from the datasheet and not from the model, so they hold even where the model says
 * unknown. Only if the bench itself has made things unknown, by a waiver, a missing font or a phase
 * of its own, is an expectation dropped where the model has none.
 */
public final class ExpectationChecker {
  private final Conditions conditions;
  private final Scoreboard scoreboard;
  private final boolean lenient;

  /** Checks the pins that a scoreboard holds. */
  public ExpectationChecker(Conditions conditions, Scoreboard scoreboard) {
    this.conditions = conditions;
    this.scoreboard = scoreboard;
    lenient =
        !conditions.waived().isEmpty()
            || !conditions.font().isComplete()
            || conditions.phase() != Setup.Phase.FIXED;
  }

  /** Returns a complaint unless some bits of a pin had a value in a cycle. */
  public Optional<String> pin(long cycle, Pin pin, long value, long mask) {
    boolean unjudged = conditions.phase() == Setup.Phase.FREE && pin.role() == Pin.Role.TIMING;
    if (unjudged || !conditions.comparedPins().contains(pin)) {
      return Optional.empty();
    }
    Outputs clone = scoreboard.actual.at(cycle);
    Outputs model = scoreboard.expected.at(cycle - conditions.timing().lag(pin));
    long cared = lenient ? mask & ~model.unknown(pin.outputBit(), pin.width()) : mask;
    long vague = clone.unknown(pin.outputBit(), pin.width());
    if (pin.direction() == Pin.Direction.BOTH) {
      vague |= ~clone.value(pin.enableBit(), pin.width());
    }
    long got = clone.value(pin.outputBit(), pin.width());
    if ((((got ^ value) | vague) & cared) == 0) {
      return Optional.empty();
    }
    int digits = (pin.width() + 3) / 4;
    return Optional.of(
        "%s: the test expects %s, but got %s"
            .formatted(
                pin,
                Units.hex(value, digits),
                (vague & cared) != 0 ? "no level" : Units.hex(got & mask, digits)));
  }

  /** Returns a complaint unless the panel shows some dots at a place. */
  public Optional<String> dots(long cycle, int left, int top, Picture wanted) {
    Picture clone = scoreboard.actual.picture(cycle);
    Picture model = scoreboard.expected.picture(cycle);
    Picture cared =
        Picture.of(
            wanted.width(),
            wanted.height(),
            (x, y) ->
                lenient && dot(model, left + x, top + y) == Dot.UNKNOWN
                    ? Dot.UNKNOWN
                    : wanted.dot(x, y));
    if (cared.count(Dot.UNKNOWN) == cared.width() * cared.height()) {
      return Optional.empty();
    }
    if (left + wanted.width() > clone.width() || top + wanted.height() > clone.height()) {
      return Optional.of(
          "the test expects dots up to column %d and row %d, but the panel has %d x %d"
              .formatted(
                  left + wanted.width() - 1,
                  top + wanted.height() - 1,
                  clone.width(),
                  clone.height()));
    }
    return complaint("the test", cared, clone, left, top);
  }

  private static Dot dot(Picture picture, int x, int y) {
    return x < picture.width() && y < picture.height() ? picture.dot(x, y) : Dot.UNKNOWN;
  }

  /** Describes how a part of a picture contradicts the known dots of another, if it does. */
  static Optional<String> complaint(String who, Picture wanted, Picture shown, int left, int top) {
    String first = "";
    int count = 0;
    for (int y = 0; y < wanted.height(); y++) {
      for (int x = 0; x < wanted.width(); x++) {
        Dot dot = wanted.dot(x, y);
        Dot got = shown.dot(left + x, top + y);
        if (dot != Dot.UNKNOWN && dot != got && count++ == 0) {
          first =
              "the dot in column %d, row %d: %s expects it %s, but it is %s"
                  .formatted(left + x, top + y, who, word(dot), word(got));
        }
      }
    }
    return count == 0
        ? Optional.empty()
        : Optional.of(first + "; " + count + (count == 1 ? " dot differs" : " dots differ"));
  }

  private static String word(Dot dot) {
    return dot == Dot.UNKNOWN ? "neither on nor off" : dot.name().toLowerCase(Locale.ROOT);
  }
}
