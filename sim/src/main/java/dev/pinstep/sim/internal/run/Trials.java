package dev.pinstep.sim.internal.run;

import dev.pinstep.scoreboards.internal.check.Failure;
import dev.pinstep.scoreboards.internal.drive.Device;
import dev.pinstep.scoreboards.internal.drive.PowerOn;
import dev.pinstep.scoreboards.internal.run.Cosim;
import dev.pinstep.scoreboards.internal.run.Verdict;
import dev.pinstep.sim.SimulatorException;
import dev.pinstep.sim.internal.bench.Tuning;
import dev.pinstep.sim.internal.board.Board;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Runs tests on a clone under other terms than its bench's, for a search. */
public final class Trials {
  /**
   * How far a clone got through some tests.
   *
   * @param tests how many it got through without a failure
   * @param cycles how long it lasted in the next after power-on
   * @param failure what ended that one; nothing if there was none, or its simulator died
   * @param passed whether it got through all
   * @param showed whether any of them compared what it exists for
   */
  public record Reach(
      int tests, long cycles, Optional<Failure> failure, boolean passed, boolean showed) {
    /** Tells whether this is further than another by more than so many cycles. */
    boolean exceeds(Reach other, long margin) {
      return tests != other.tests ? tests > other.tests : cycles > other.cycles + margin;
    }
  }

  private final Function<Job, Device> clone;

  /** Prepares for runs that all write to one log. */
  public Trials(Board board, Path log) {
    this(job -> board.start(job.timebase(), job.testSeed(), log, null));
  }

  /** Takes what powers a clone on for a job. */
  public Trials(Function<Job, Device> clone) {
    this.clone = clone;
  }

  /** Runs a test under its own bench's terms. */
  public Verdict run(Job job) {
    try (Device device = clone.apply(job)) {
      return Cosim.run(job.conditions(), device, job.scenario());
    }
  }

  /** Runs tests until one fails. One that merely shows nothing under these terms does not. */
  public Reach reach(List<Job> jobs, Tuning tuning) {
    boolean showed = false;
    for (int i = 0; i < jobs.size(); i++) {
      Job job = jobs.get(i).with(tuning);
      try {
        Verdict verdict = run(job);
        Optional<Failure> failure = verdict.excused().failure();
        if (failure.isPresent()) {
          return new Reach(
              i, failure.get().cycle() - PowerOn.length(job.conditions()), failure, false, showed);
        }
        showed |= verdict.passed() && !Grade.subject(job, verdict).isMissed();
      } catch (SimulatorException e) {
        return new Reach(i, 0, Optional.empty(), false, showed);
      }
    }
    return new Reach(jobs.size(), 0, Optional.empty(), true, showed);
  }

  /** Tells whether none of some tests fails. */
  public boolean pass(List<Job> jobs, Tuning tuning) {
    return reach(jobs, tuning).passed();
  }
}
