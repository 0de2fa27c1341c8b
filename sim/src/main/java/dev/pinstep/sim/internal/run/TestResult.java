package dev.pinstep.sim.internal.run;

import dev.pinstep.scoreboards.internal.decode.Decoder;
import dev.pinstep.scoreboards.internal.recording.Recording;
import dev.pinstep.scoreboards.internal.run.Verdict;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * What came of a job.
 *
 * @param lines why it did not pass: a headline, and then the details; or what a pass left unchecked
 * @param verdict the scoreboard's, unless the test was left out or the simulator failed
 * @param seconds how long it took
 * @param warnings the rules of the datasheet that the stimulus broke, a line each
 */
public record TestResult(
    Job job,
    Status status,
    List<String> lines,
    Optional<Verdict> verdict,
    double seconds,
    List<String> warnings) {

  /** Makes a result, and finds its warnings, which for a capture means decoding all of it. */
  public TestResult(
      Job job, Status status, List<String> lines, Optional<Verdict> verdict, double seconds) {
    this(job, status, lines, verdict, seconds, warningsOf(job, verdict));
  }

  /** How a test ended. */
  public enum Status {
    PASSED,
    FAILED,
    ERROR,
    SKIPPED;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Returns the result of a test that was left out. */
  public static TestResult skipped(Job job, String reason) {
    return new TestResult(job, Status.SKIPPED, List.of(reason), Optional.empty(), 0);
  }

  /** Returns the result of a test whose clone did not build, or whose simulator ended or hung. */
  public static TestResult error(Job job, String message, double seconds) {
    return new TestResult(job, Status.ERROR, message.lines().toList(), Optional.empty(), seconds);
  }

  /** Returns the cycles that were judged. */
  public long cycles() {
    return verdict.map(Verdict::cycles).orElse(0L);
  }

  private static List<String> warningsOf(Job job, Optional<Verdict> verdict) {
    if (verdict.isPresent() && job.scenario().stimulus() instanceof Recording recording) {
      // From the file itself, whose times are finer than cycles.
      return Decoder.decode(
              job.bench().chip(),
              recording.capture(),
              job.timebase().oscillator(),
              (time, step, answer) -> {})
          .stream()
          .map(Decoder::describe)
          .toList();
    }
    return verdict.map(Verdict::findings).orElse(List.of()).stream()
        .map(finding -> finding.describe(job.timebase()))
        .toList();
  }
}
