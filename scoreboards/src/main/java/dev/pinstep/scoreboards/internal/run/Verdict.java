package dev.pinstep.scoreboards.internal.run;

import dev.pinstep.model.Picture;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;

/**
 * What came of a run.
 *
 * @param cycles the cycles judged, up to and including a failure
 * @param comparedBits the output bits that were really compared, over all cycles
 * @param shares by name, the share of each output that was really compared
 * @param shortestPulse the fewest cycles for which a bus clock kept a level, if one moved
 * @param covered the points of functional coverage whose effect reached a compared pin
 * @param picture the last whole frame from the clone's pins; after a mismatch, the frame that it is
 *     in
 * @param expectedPicture the same from the model's pins
 * @param findings the rules of the datasheet that the stimulus broke
 * @param evidence what it takes to explain the failure
 */
public record Verdict(
    long cycles,
    long comparedBits,
    Map<String, Double> shares,
    OptionalLong shortestPulse,
    Set<String> covered,
    Picture picture,
    Picture expectedPicture,
    List<Findings.Folded> findings,
    Optional<Failure> failure,
    Evidence evidence) {

  /** Tells whether nothing failed. */
  public boolean passed() {
    return failure.isEmpty();
  }
}
