package dev.pinstep.scoreboards.internal.check;

import java.util.Map;

/**
 * What became of a test's own expectations.
 *
 * @param judged how many were held against the clone's pins
 * @param unjudged how many were not, by the reason
 */
public record Expectations(long judged, Map<String, Long> unjudged) {
  /** Those of a run that has none. */
  public static final Expectations NONE = new Expectations(0, Map.of());
}
