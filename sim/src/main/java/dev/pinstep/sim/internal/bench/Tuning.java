package dev.pinstep.sim.internal.bench;

import dev.pinstep.model.Assumption;
import dev.pinstep.model.Setup;
import dev.pinstep.scoreboards.internal.conditions.Timing;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * The terms of a bench that a search may change without building the clone again.
 *
 * @param phase {@code FREE} if the clone is followed
 * @param waived the ids of assumptions that the clone does not share
 * @param choices by the id of an assumption, the alternative that the clone follows
 */
public record Tuning(
    Timing timing, Setup.Phase phase, Set<String> waived, Map<String, String> choices) {
  /** Returns these terms with another timing. */
  public Tuning with(Timing other) {
    return new Tuning(other, phase, waived, choices);
  }

  /** Returns these terms with another source of phase. */
  public Tuning with(Setup.Phase other) {
    return new Tuning(timing, other, waived, choices);
  }

  /** Returns these terms with some more assumptions waived, and no longer named as choices. */
  public Tuning waiving(Collection<Assumption> assumptions) {
    Set<String> more = new TreeSet<>(waived);
    Map<String, String> fewer = new TreeMap<>(choices);
    for (Assumption assumption : assumptions) {
      more.add(assumption.id());
      fewer.remove(assumption.id());
    }
    return new Tuning(timing, phase, more, fewer);
  }

  /** Returns these terms without the waiver of an assumption. */
  public Tuning holding(Assumption assumption) {
    Set<String> fewer = new TreeSet<>(waived);
    fewer.remove(assumption.id());
    return new Tuning(timing, phase, fewer, choices);
  }

  /** Returns these terms with an alternative of a choice in the place of any waiver. */
  public Tuning choosing(Assumption choice, String alternative) {
    Map<String, String> more = new TreeMap<>(choices);
    more.put(choice.id(), alternative);
    return new Tuning(timing, phase, holding(choice).waived, more);
  }

  /** Returns these terms with the waivers and choices of others. */
  public Tuning reading(Tuning other) {
    return new Tuning(timing, phase, other.waived, other.choices);
  }
}
