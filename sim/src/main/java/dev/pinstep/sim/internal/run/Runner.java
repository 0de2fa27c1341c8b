package dev.pinstep.sim.internal.run;

import dev.pinstep.scoreboards.Scenario;
import dev.pinstep.scoreboards.internal.catalogue.RandomStimulus;
import dev.pinstep.scoreboards.internal.drive.Device;
import dev.pinstep.scoreboards.internal.run.Cosim;
import dev.pinstep.scoreboards.internal.run.Verdict;
import dev.pinstep.scoreboards.internal.shrink.Shrinker;
import dev.pinstep.sim.SimulatorException;
import dev.pinstep.sim.internal.board.Board;
import dev.pinstep.sim.internal.board.RunningBoard;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.LongSupplier;

/**
 * Runs jobs on a board, each in a freshly started simulator. Any number of threads may share it.
 */
public final class Runner {
  /** Later failures most likely have the same cause. Random traffic is always shrunk. */
  private static final int FAILURES_TO_SHRINK = 3;

  private final AtomicInteger failures = new AtomicInteger();
  private final Waivers waivers = new Waivers();
  private final Board board;
  private final boolean waves;
  private final Optional<Hints> hints;

  /**
   * Makes a runner.
   *
   * @param waves needs a board that was built for them
   * @param withHints whether a failed test is run again under other terms
   */
  public Runner(Board board, boolean waves, boolean withHints) {
    this.board = board;
    this.waves = waves;
    hints = withHints ? Optional.of(new Hints(board)) : Optional.empty();
  }

  /** Runs a job. A simulator that fails gives a result too; only wrong input is thrown. */
  public TestResult run(Job job, TestFolder folder) {
    return run(job, folder, cycles -> {});
  }

  /**
   * Runs a job whose progress is shown.
   *
   * @param progress is given a count of the cycles judged so far, which any thread may read
   */
  public TestResult run(Job given, TestFolder folder, Consumer<LongSupplier> progress) {
    Job job = settle(given, folder).reacting();
    long began = System.nanoTime();
    Verdict verdict;
    try (Device device = start(job, folder)) {
      Cosim cosim = new Cosim(job.conditions(), device);
      progress.accept(cosim::judgedCycles);
      cosim.play(job.scenario().stimulus());
      verdict = cosim.finish(job.scenario().traits().contains(Scenario.Trait.DISPLAY));
    } catch (SimulatorException e) {
      return TestResult.error(job, String.valueOf(e.getMessage()), secondsSince(began));
    }
    return conclude(job, folder, verdict, secondsSince(began));
  }

  /** Returns a job under the readings that the clone follows where its bench has waivers. */
  public Job settle(Job job, TestFolder folder) {
    folder.make();
    return waivers.settle(job, new Trials(board, folder.log()));
  }

  /** Clears a job's folder and powers a board on, for a caller that drives and closes it. */
  public RunningBoard start(Job job, TestFolder folder) {
    folder.prepare();
    return board.start(job.timebase(), job.testSeed(), folder.log(), waves ? folder.waves() : null);
  }

  /** Explains the verdict on a job, and writes its files. */
  public TestResult conclude(Job job, TestFolder folder, Verdict found, double seconds) {
    Waivers.describe(job).forEach(found.taken()::add);
    Grade grade = Grade.of(job, job.conditions(), found);
    Verdict verdict = grade.verdict();
    List<String> lines = new ArrayList<>(grade.explain(job));
    Optional<Shrinker.Result> shrunk = Optional.empty();
    if (!verdict.passed() && verdict.vacuity().isEmpty()) {
      hints.flatMap(search -> search.find(job, verdict, folder.hintLog())).ifPresent(lines::add);
      shrunk = shrink(job, verdict, folder);
      shrunk.map(Shrinking::describe).ifPresent(lines::add);
    }
    // Last, since the stimulus may be the script that this replaces.
    folder.write(job, verdict);
    shrunk.ifPresent(result -> folder.writeShrunk(job, result));
    return new TestResult(job, grade.status(), lines, Optional.of(verdict), seconds);
  }

  private Optional<Shrinker.Result> shrink(Job job, Verdict verdict, TestFolder folder) {
    boolean wanted =
        job.scenario().stimulus() instanceof RandomStimulus
            || failures.incrementAndGet() <= FAILURES_TO_SHRINK;
    return wanted && !job.shrinkTime().isZero()
        ? new Shrinking(board, job, folder.shrinkLog()).shrink(verdict)
        : Optional.empty();
  }

  private static double secondsSince(long nanos) {
    return (System.nanoTime() - nanos) / 1e9;
  }
}
