package dev.pinstep.scoreboards.internal.rules;

import dev.pinstep.model.Finding;
import dev.pinstep.model.Observer;
import dev.pinstep.model.Timebase;
import dev.pinstep.model.internal.Units;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Gathers the rules that a stimulus breaks, with repeats folded into the first of their kind. */
public final class Findings implements Observer {
  /** The first finding of a kind, and how many of that kind there were. */
  public record Folded(Finding first, long count) {
    /** Puts the findings into a line. */
    public String describe(Timebase timebase) {
      return "%s at %s: %s%s"
          .formatted(
              first.rule(),
              Units.time(timebase.picoseconds(first.cycle())),
              first.detail(),
              count == 1 ? "" : " (and " + Units.count(count - 1) + " more)");
    }
  }

  private final Map<String, Folded> byRule = new LinkedHashMap<>();

  /** Starts with none. */
  public Findings() {}

  @Override
  public void found(Finding finding) {
    byRule.merge(
        finding.rule() + finding.broken(),
        new Folded(finding, 1),
        (old, next) -> new Folded(old.first, old.count + 1));
  }

  /** Returns the kinds in the order in which they first came. */
  public List<Folded> all() {
    return List.copyOf(byRule.values());
  }
}
