package dev.pinstep.scoreboards.internal.check;

import dev.pinstep.scoreboards.internal.conditions.Term;
import java.util.List;
import java.util.Map;

/**
 * What became of a test's own expectations.
 *
 * @param judged how many were held against the clone's pins
 * @param unjudged how many were not, by the reason; one that was judged only in part is among both
 * @param causes the terms of the bench behind those reasons
 */
public record Expectations(long judged, Map<String, Long> unjudged, List<Term> causes) {
  /** Those of a run that has none. */
  public static final Expectations NONE = new Expectations(0, Map.of(), List.of());
}
