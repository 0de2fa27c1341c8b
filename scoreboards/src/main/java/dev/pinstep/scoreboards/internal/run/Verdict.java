package dev.pinstep.scoreboards.internal.run;

import dev.pinstep.model.Picture;
import dev.pinstep.scoreboards.internal.check.Expectations;
import dev.pinstep.scoreboards.internal.check.Failure;
import dev.pinstep.scoreboards.internal.check.Scoreboard;
import dev.pinstep.scoreboards.internal.check.TakenTimes;
import dev.pinstep.scoreboards.internal.conditions.Conditions;
import dev.pinstep.scoreboards.internal.explain.Evidence;
import dev.pinstep.scoreboards.internal.rules.Findings;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Stream;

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
 * @param expectations what became of the test's own expectations
 * @param taken the free timing that was taken from the clone
 * @param lacksTransfer whether the stimulus is known to have had no transfer to the chip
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
    Expectations expectations,
    TakenTimes taken,
    boolean lacksTransfer,
    Optional<Failure> failure,
    Evidence evidence) {

  /** Sums up a scoreboard that has checked so many cycles. */
  static Verdict of(
      Conditions conditions,
      Scoreboard scoreboard,
      long checked,
      Optional<Failure> failure,
      OptionalLong shortestPulse,
      List<Findings.Folded> findings,
      List<Object> answers,
      Expectations expectations,
      boolean lacksTransfer) {
    long cycles = failure.map(first -> first.cycle() + 1).orElse(checked);
    return new Verdict(
        cycles,
        scoreboard.comparedBits(),
        scoreboard.shares(cycles),
        shortestPulse,
        scoreboard.covered(),
        scoreboard.actual.picture(checked),
        scoreboard.expected.picture(checked),
        findings,
        expectations,
        scoreboard.taken(),
        lacksTransfer,
        failure,
        new Evidence(conditions, answers, scoreboard.lock(), scoreboard.failureWindow()));
  }

  /** Tells whether nothing failed. */
  public boolean passed() {
    return failure.isEmpty();
  }

  /** Returns why the run failed, if that is only for having shown nothing. */
  public Optional<Vacuity> vacuity() {
    return Stream.of(Vacuity.values())
        .filter(each -> failure.filter(each::is).isPresent())
        .findFirst();
  }

  /** Returns this verdict as failed for having shown nothing. */
  public Verdict failedFor(Vacuity vacuity) {
    return with(Optional.of(vacuity.after(cycles)));
  }

  /** Returns this verdict without its {@link #vacuity}, for which the bench gives a reason. */
  public Verdict excused() {
    return vacuity().isPresent() ? with(Optional.empty()) : this;
  }

  private Verdict with(Optional<Failure> other) {
    return new Verdict(
        cycles,
        comparedBits,
        shares,
        shortestPulse,
        covered,
        picture,
        expectedPicture,
        findings,
        expectations,
        taken,
        lacksTransfer,
        other,
        evidence);
  }
}
