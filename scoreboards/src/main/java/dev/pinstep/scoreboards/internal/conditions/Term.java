package dev.pinstep.scoreboards.internal.conditions;

import dev.pinstep.model.Assumption;
import dev.pinstep.model.Glass;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Setup;
import java.util.ArrayList;
import java.util.List;

/**
 * Something that a bench says, or leaves unsaid, which can keep a behaviour from being compared.
 *
 * @param name the output or the id of the assumption; else empty
 */
public record Term(Kind kind, String name) {
  /** The font is missing, or lacks a glyph. */
  public static final Term FONT = new Term(Kind.FONT, "");

  /** The panel has no lower half. */
  public static final Term SINGLE_SCAN = new Term(Kind.SINGLE_SCAN, "");

  /** The clone is not held to the model's timing. */
  public static final Term OWN_TIMING = new Term(Kind.OWN_TIMING, "");

  /** What a term does. */
  public enum Kind {
    IGNORE,
    WAIVE,
    CHOICE,
    FONT,
    SINGLE_SCAN,
    OWN_TIMING
  }

  /** Returns the waivers that count, and the choices that are not the default. */
  public static List<Term> departures(Conditions conditions) {
    Setup setup = conditions.setup();
    List<Term> terms = new ArrayList<>();
    for (Assumption each : conditions.chip().assumptions()) {
      if (setup.waives(each)) {
        terms.add(new Term(Kind.WAIVE, each.id()));
      } else if (setup.names(each) && !setup.reading(each).equals(each.alternatives().get(0))) {
        terms.add(new Term(Kind.CHOICE, each.id()));
      }
    }
    return terms;
  }

  /** Returns the terms by which an output is not compared at all: none, if it is. */
  public static List<Term> hiding(Conditions conditions, Pin output) {
    if (conditions.ignored().contains(output.name())) {
      return List.of(new Term(Kind.IGNORE, output.name()));
    } else if (conditions.comparedPins().contains(output)) {
      return List.of();
    }
    return conditions.chip().assumptions().stream()
        .filter(each -> conditions.setup().waives(each) && each.pins().contains(output))
        .map(each -> new Term(Kind.WAIVE, each.id()))
        .toList();
  }

  /** Returns the terms that hide a pin without which there is no picture. */
  public static List<Term> hidingPanel(Conditions conditions) {
    Glass glass = conditions.chip().glass(conditions.dualScan());
    return conditions.chip().pins().with(Pin.Role.PANEL).stream()
        .filter(glass::needs)
        .flatMap(pin -> hiding(conditions, pin).stream())
        .distinct()
        .toList();
  }
}
