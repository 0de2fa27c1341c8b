package dev.pinstep.scoreboards.internal.shrink;

import dev.pinstep.scoreboards.internal.check.Difference;
import dev.pinstep.scoreboards.internal.check.Failure;
import java.util.Collections;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/** What has to stay the same in a failure: one of its pins, or else its kind of message. */
record Symptom(Set<String> pins, String complaint) {
  static Symptom of(Failure failure) {
    // Places, counts and values may change.
    String complaint = StringUtils.substringBefore(failure.message(), ';');
    return new Symptom(
        failure.differences().stream().map(Difference::label).collect(Collectors.toSet()),
        complaint.replaceAll("\\b(\\p{XDigit}+H|\\d+)\\b", "#"));
  }

  /** Which of several wrong pins show depends on the data, and those are being simplified. */
  boolean isLike(Symptom other) {
    return pins.isEmpty() ? equals(other) : !Collections.disjoint(pins, other.pins);
  }
}
