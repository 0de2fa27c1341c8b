package dev.pinstep.cli.internal.schedule;

import dev.pinstep.sim.SimulatorException;
import dev.pinstep.sim.internal.backend.BuildOptions;
import dev.pinstep.sim.internal.backend.Simulator;
import dev.pinstep.sim.internal.bench.Bench;
import dev.pinstep.sim.internal.board.Board;
import dev.pinstep.sim.internal.run.Job;
import dev.pinstep.sim.internal.run.Runner;
import dev.pinstep.sim.internal.run.TestFolder;
import dev.pinstep.sim.internal.run.TestResult;
import dev.pinstep.sim.internal.simulators.Simulators;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** Builds each bench once, runs its jobs on several threads, and reports them in their order. */
public final class Schedule {
  private static final long TICK_MILLIS = 100;

  private final Simulator simulator;
  private final BuildOptions options;
  private final boolean hints;
  private final Path folder;

  /** Makes a schedule whose jobs each write to a folder of their own below {@code folder}. */
  public Schedule(Simulator simulator, BuildOptions options, boolean hints, Path folder) {
    this.simulator = simulator;
    this.options = options;
    this.hints = hints;
    this.folder = folder;
  }

  /**
   * Runs the jobs. Both listeners are called on the caller's thread.
   *
   * @param waiting is called ten times a second while there is no result
   */
  public void run(Progress progress, int threads, Consumer<TestResult> listener, Runnable waiting) {
    List<Job> jobs = progress.jobs();
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      // The builds are first in the queue, so no job can keep its build from starting.
      Map<Bench, Future<Runner>> runners = new HashMap<>();
      for (Job job : jobs) {
        runners.computeIfAbsent(job.bench(), bench -> pool.submit(() -> build(bench)));
      }
      List<Future<TestResult>> pending = new ArrayList<>();
      for (Job job : jobs) {
        Future<Runner> runner = Objects.requireNonNull(runners.get(job.bench()));
        pending.add(
            pool.submit(
                () -> {
                  TestResult result = run(job, runner, progress);
                  progress.finish(result);
                  return result;
                }));
      }
      for (Future<TestResult> next : pending) {
        listener.accept(await(next, waiting));
      }
    } finally {
      pool.shutdownNow();
    }
  }

  private Runner build(Bench bench) {
    return new Runner(
        Board.build(bench, simulator, options, Simulators.defaultCache()), options.waves(), hints);
  }

  private TestResult run(Job job, Future<Runner> runner, Progress progress) {
    Optional<String> reason = job.reasonToSkip();
    if (reason.isPresent()) {
      return TestResult.skipped(job, reason.get());
    }
    try {
      return await(runner)
          .run(
              job,
              new TestFolder(folder.resolve(job.path())),
              cycles -> progress.start(job, cycles));
    } catch (SimulatorException e) {
      return TestResult.error(job, String.valueOf(e.getMessage()), 0);
    }
  }

  /** Waits for the result of a task, and throws whatever the task threw. */
  public static <T> T await(Future<T> future) {
    return await(future, () -> {});
  }

  private static <T> T await(Future<T> future, Runnable waiting) {
    try {
      while (true) {
        try {
          return future.get(TICK_MILLIS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
          waiting.run();
        }
      }
    } catch (ExecutionException e) {
      throw ExceptionUtils.asRuntimeException(Objects.requireNonNullElse(e.getCause(), e));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("the run was interrupted", e);
    }
  }
}
