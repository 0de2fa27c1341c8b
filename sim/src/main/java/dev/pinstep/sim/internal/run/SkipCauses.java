package dev.pinstep.sim.internal.run;

import dev.pinstep.model.Chip;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Setup;
import dev.pinstep.scoreboards.internal.conditions.Conditions;
import dev.pinstep.scoreboards.internal.conditions.Term;
import dev.pinstep.scoreboards.internal.conditions.Timing;
import dev.pinstep.scoreboards.internal.predict.ModelDevice;
import dev.pinstep.scoreboards.internal.run.Cosim;
import dev.pinstep.scoreboards.internal.run.Subject;
import dev.pinstep.scoreboards.internal.run.Verdict;
import dev.pinstep.scoreboards.internal.script.Stimulus;
import dev.pinstep.sim.internal.bench.Fonts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Finds the terms of a bench that kept a test from comparing what it exists for.
 *
 * <p>The pins on which that shows tell most causes. For the others the test is run on the model
 * alone, without one term after another, so that no term is blamed that makes no difference.
 */
final class SkipCauses {
  private final Job job;
  private final Conditions conditions;

  SkipCauses(Job job, Conditions conditions) {
    this.job = job;
    this.conditions = conditions;
  }

  /** Returns why nothing, or no lit dot, was compared: no term, if the bench gives no reason. */
  List<Term> ofDarkness() {
    List<Term> hiding = Term.hidingPanel(conditions);
    return hiding.isEmpty() ? byTrial(Verdict::passed, false) : hiding;
  }

  /** Returns why no point of a subject was compared. */
  List<Term> of(Subject subject) {
    List<Term> hiding =
        subject.witnesses().stream().flatMap(pin -> hiding(pin).stream()).distinct().toList();
    return hiding.isEmpty()
        ? byTrial(verdict -> Grade.subject(job, verdict).isCompared(), true)
        : hiding;
  }

  private List<Term> hiding(Pin witness) {
    List<Term> own = Term.hiding(conditions, witness);
    if (!own.isEmpty()) {
      return own;
    } else if (witness.role() == Pin.Role.PANEL) {
      return conditions.chip().glass(conditions.dualScan()).shows(witness)
          ? Term.hidingPanel(conditions)
          : List.of(Term.SINGLE_SCAN);
    }
    // Writes are judged on the whole bus.
    return conditions.chip().pins().outputs().stream()
        .filter(pin -> witness.role().isMemory() && pin.role().isMemory())
        .flatMap(pin -> Term.hiding(conditions, pin).stream())
        .toList();
  }

  /**
   * Returns terms without which the test is content, and none of which can be spared.
   *
   * @param orTiming whether the clone's own timing is a reason. It is none for seeing no dot.
   */
  private List<Term> byTrial(Predicate<Verdict> content, boolean orTiming) {
    List<Term> suspects = new ArrayList<>();
    if (orTiming && conditions.phase() != Setup.Phase.FIXED) {
      suspects.add(Term.OWN_TIMING);
    }
    if (!conditions.font().isComplete()) {
      suspects.add(Term.FONT);
    }
    conditions.ignored().stream()
        .sorted()
        .forEach(name -> suspects.add(new Term(Term.Kind.IGNORE, name)));
    suspects.addAll(Term.departures(conditions));
    if (job.scenario().stimulus().source() != Stimulus.Source.REGRESSION
        || suspects.isEmpty()
        || !content.test(runWithout(suspects))) {
      return List.of();
    }
    for (Term term : List.copyOf(suspects)) {
      List<Term> others = suspects.stream().filter(other -> !other.equals(term)).toList();
      if (content.test(runWithout(others))) {
        suspects.remove(term);
      }
    }
    return suspects;
  }

  private Verdict runWithout(List<Term> terms) {
    Chip chip = conditions.chip();
    Set<String> names = terms.stream().map(Term::name).collect(Collectors.toSet());
    Map<String, String> choices = new HashMap<>(conditions.choices());
    choices.keySet().removeAll(names);
    Timing timing = new Timing(Timing.IMMEDIATE.usual(), Map.of(), conditions.timing().minPulse());
    Conditions lifted =
        new Conditions(
            chip,
            conditions.timebase(),
            terms.contains(Term.FONT) ? Fonts.bundled(chip) : conditions.font(),
            timing,
            terms.contains(Term.OWN_TIMING) ? Setup.Phase.FIXED : conditions.phase(),
            without(conditions.waived(), names),
            choices,
            without(conditions.ignored(), names),
            conditions.dualScan(),
            conditions.resetCycles());
    Conditions clone = lifted.with(timing, Setup.Phase.FIXED).with(Set.of(), choices);
    return Cosim.run(lifted, new ModelDevice(clone), job.scenario());
  }

  private static Set<String> without(Set<String> all, Set<String> some) {
    return all.stream().filter(name -> !some.contains(name)).collect(Collectors.toSet());
  }
}
