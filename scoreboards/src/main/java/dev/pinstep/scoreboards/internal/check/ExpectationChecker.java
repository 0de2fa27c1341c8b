package dev.pinstep.scoreboards.internal.check;

import dev.pinstep.model.Assumption;
import dev.pinstep.model.Outputs;
import dev.pinstep.model.Picture;
import dev.pinstep.model.Picture.Dot;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Setup;
import dev.pinstep.model.internal.Units;
import dev.pinstep.scoreboards.internal.conditions.Conditions;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Judges a test's own expectations on the clone's pins.
 *
 * <p>They come from the datasheet and not from the model, so they hold even where the model says
 * unknown. One is not judged only if the bench itself hides its subject, and is then reported.
 */
public final class ExpectationChecker {
  private final Conditions conditions;
  private final Scoreboard scoreboard;

  /** The bench's waivers and choices, which may make the model know less. Empty if it has none. */
  private final String departures;

  private final Map<String, Long> unjudged = new LinkedHashMap<>();
  private long judged;

  /** Checks the pins that a scoreboard holds. */
  public ExpectationChecker(Conditions conditions, Scoreboard scoreboard) {
    this.conditions = conditions;
    this.scoreboard = scoreboard;
    Setup setup = conditions.setup();
    departures =
        conditions.chip().assumptions().stream()
            .filter(
                each ->
                    setup.waives(each)
                        || (setup.names(each)
                            && !setup.reading(each).equals(each.alternatives().get(0))))
            .map(Assumption::id)
            .collect(Collectors.joining(", "));
  }

  /** Returns what has become of the expectations so far. */
  public Expectations outcome() {
    return new Expectations(judged, new LinkedHashMap<>(unjudged));
  }

  private Optional<String> leave(String what, String reason) {
    unjudged.merge(what + ", since " + reason, 1L, Long::sum);
    return Optional.empty();
  }

  /** Returns a complaint unless some bits of a pin had a value in a cycle. */
  public Optional<String> pin(long cycle, Pin pin, long value, long mask) {
    if (!conditions.comparedPins().contains(pin)) {
      boolean ignored = conditions.ignored().contains(pin.name());
      return leave(
          pin.name(), ignored ? "the bench ignores it" : "the bench departs from " + departures);
    } else if (conditions.phase() == Setup.Phase.FREE
        && !conditions.follows()
        && pin.role() == Pin.Role.TIMING) {
      return leave(pin.name(), "pictures do not show it");
    }
    Outputs clone = scoreboard.actual.at(cycle);
    Outputs model = scoreboard.expected.at(cycle - conditions.lag(pin));
    long cared = departures.isEmpty() ? mask : mask & ~model.unknown(pin.outputBit(), pin.width());
    if (cared == 0) {
      return leave(pin.name(), "the bench departs from " + departures);
    }
    judged++;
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
    if (!conditions.seesPanel()) {
      return leave("dots", "the bench ignores a pin of the panel");
    } else if (wanted.count(Dot.UNKNOWN) == wanted.width() * wanted.height()) {
      return leave("dots", "the bench names no font that has them");
    }
    Picture clone = scoreboard.actual.picture(cycle);
    Picture model = scoreboard.expected.picture(cycle);
    Picture cared =
        Picture.of(
            wanted.width(),
            wanted.height(),
            (x, y) ->
                !departures.isEmpty() && dot(model, left + x, top + y) == Dot.UNKNOWN
                    ? Dot.UNKNOWN
                    : wanted.dot(x, y));
    if (cared.count(Dot.UNKNOWN) == cared.width() * cared.height()) {
      return leave("dots", "the bench departs from " + departures);
    }
    judged++;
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
