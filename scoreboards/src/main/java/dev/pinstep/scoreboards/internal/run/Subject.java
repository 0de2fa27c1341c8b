package dev.pinstep.scoreboards.internal.run;

import dev.pinstep.model.Chip;
import dev.pinstep.model.CoverGroup;
import dev.pinstep.model.Pin;
import dev.pinstep.scoreboards.Scenario;
import dev.pinstep.scoreboards.internal.check.CoverPoints;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The points of coverage that a test exists for, and which of them a run compared. */
public final class Subject {
  private static final int MOST_NAMED = 4;

  private final Map<String, Pin> witnesses = new LinkedHashMap<>();
  private final Set<String> missed = new LinkedHashSet<>();

  /** The missed points, with those of a prefix that was wholly missed as that prefix. */
  private final Set<String> phrases = new LinkedHashSet<>();

  /**
   * Holds a subject against a run.
   *
   * @param prefixes as {@link Scenario#subject}. One that fits no point counts as missed.
   */
  public Subject(Chip chip, List<String> prefixes, Set<String> covered) {
    for (String prefix : prefixes) {
      List<String> points = new ArrayList<>();
      for (CoverGroup group : chip.coverGroups()) {
        for (String point : CoverPoints.names(group)) {
          if (point.startsWith(prefix)) {
            points.add(point);
            witnesses.put(point, group.witness());
          }
        }
      }
      List<String> lost = points.stream().filter(point -> !covered.contains(point)).toList();
      missed.addAll(points.isEmpty() ? List.of(prefix) : lost);
      boolean asPrefix = lost.size() == points.size() && points.size() != 1;
      phrases.addAll(asPrefix ? List.of(prefix.replaceFirst("[:\\s]+$", "")) : lost);
    }
  }

  /** Tells whether some point was compared. */
  public boolean isCompared() {
    return !missed.containsAll(witnesses.keySet());
  }

  /** Tells whether the test names a subject, and none of it was compared. */
  public boolean isMissed() {
    return !missed.isEmpty() && !isCompared();
  }

  /** Returns the points that were not compared. */
  public List<String> missed() {
    return List.copyOf(missed);
  }

  /** Returns the pins on which the points show. */
  public List<Pin> witnesses() {
    return witnesses.values().stream().distinct().toList();
  }

  /** Names the points that were not compared, in few words. */
  public String describeMissed() {
    String named = phrases.stream().limit(MOST_NAMED).collect(Collectors.joining("; "));
    int more = phrases.size() - MOST_NAMED;
    return more > 0 ? named + "; and " + more + " more" : named;
  }
}
