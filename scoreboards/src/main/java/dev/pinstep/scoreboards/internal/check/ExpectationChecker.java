package dev.pinstep.scoreboards.internal.check;

import dev.pinstep.model.Outputs;
import dev.pinstep.model.Picture;
import dev.pinstep.model.Picture.Dot;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Setup;
import dev.pinstep.model.internal.Units;
import dev.pinstep.scoreboards.internal.conditions.Conditions;
import dev.pinstep.scoreboards.internal.conditions.Term;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Judges a test's own expectations on the clone's pins.
 *
 * <p>They come from the datasheet and not from the model, so they hold even where the model says
 * unknown. One is not judged only if the bench itself hides its subject, and is then reported.
 */
public final class ExpectationChecker {
  private static final String NO_GLYPH = "the bench names no font that has its characters";

  private final Conditions conditions;
  private final Scoreboard scoreboard;

  /** The bench's waivers and choices, which may make the model know less. */
  private final List<Term> departures;

  private final Map<String, Long> unjudged = new LinkedHashMap<>();
  private final Set<Term> causes = new LinkedHashSet<>();
  private long judged;

  /** Checks the pins that a scoreboard holds. */
  public ExpectationChecker(Conditions conditions, Scoreboard scoreboard) {
    this.conditions = conditions;
    this.scoreboard = scoreboard;
    departures = Term.departures(conditions);
  }

  /** Returns what has become of the expectations so far. */
  public Expectations outcome() {
    return new Expectations(judged, new LinkedHashMap<>(unjudged), List.copyOf(causes));
  }

  private Optional<String> leave(String what, String reason, List<Term> terms) {
    unjudged.merge(what + ", since " + reason, 1L, Long::sum);
    causes.addAll(terms);
    return Optional.empty();
  }

  private Optional<String> leaveFor(String what, List<Term> terms) {
    String ids = terms.stream().map(Term::name).collect(Collectors.joining(", "));
    return leave(what, "the bench departs from " + ids, terms);
  }

  /** Returns a complaint unless some bits of a pin had a value in a cycle. */
  public Optional<String> pin(long cycle, Pin pin, long value, long mask) {
    List<Term> hiding = Term.hiding(conditions, pin);
    if (conditions.ignored().contains(pin.name())) {
      return leave(pin.name(), "the bench ignores it", hiding);
    } else if (!hiding.isEmpty()) {
      return leaveFor(pin.name(), hiding);
    } else if (conditions.phase() == Setup.Phase.FREE
        && !conditions.follows()
        && pin.role() == Pin.Role.TIMING) {
      return leave(pin.name(), "pictures do not show it", List.of(Term.OWN_TIMING));
    }
    Outputs clone = scoreboard.actual.at(cycle);
    Outputs model = scoreboard.expected.at(cycle - conditions.lag(pin));
    long cared = departures.isEmpty() ? mask : mask & ~model.unknown(pin.outputBit(), pin.width());
    if (cared == 0) {
      return leaveFor(pin.name(), departures);
    } else if (cared != mask) {
      leaveFor("some bits of " + pin.name(), departures);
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

  /**
   * Returns a complaint unless the panel shows some dots at a place.
   *
   * @param lacksGlyph whether they are a text of which the font lacks a character
   */
  public Optional<String> dots(long cycle, int left, int top, Picture wanted, boolean lacksGlyph) {
    int all = wanted.width() * wanted.height();
    if (!conditions.seesPanel()) {
      return leave("dots", "the bench ignores a pin of the panel", Term.hidingPanel(conditions));
    } else if (lacksGlyph && wanted.count(Dot.UNKNOWN) == all) {
      return leave("text", NO_GLYPH, List.of(Term.FONT));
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
    if (cared.count(Dot.UNKNOWN) > wanted.count(Dot.UNKNOWN)) {
      if (cared.count(Dot.UNKNOWN) == all) {
        return leaveFor("dots", departures);
      }
      leaveFor("some dots", departures);
    } else if (lacksGlyph) {
      leave("some text", NO_GLYPH, List.of(Term.FONT));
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
