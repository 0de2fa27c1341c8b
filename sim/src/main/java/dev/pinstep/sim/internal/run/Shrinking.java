package dev.pinstep.sim.internal.run;

import dev.pinstep.model.internal.Units;
import dev.pinstep.scoreboards.internal.catalogue.TestCase;
import dev.pinstep.scoreboards.internal.drive.Device;
import dev.pinstep.scoreboards.internal.drive.ForwardingDevice;
import dev.pinstep.scoreboards.internal.run.Cosim;
import dev.pinstep.scoreboards.internal.run.Verdict;
import dev.pinstep.scoreboards.internal.shrink.Shrinker;
import dev.pinstep.sim.SimulatorException;
import dev.pinstep.sim.internal.board.Board;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;

/** Gives the shrinker a board to try its scripts on, for as long as a job allows. */
final class Shrinking {
  private final Board board;
  private final Job job;
  private final Path log;
  private final long began = System.nanoTime();

  /** Starts the clock. All runs write to one log. */
  Shrinking(Board board, Job job, Path log) {
    this.board = board;
    this.job = job;
    this.log = log;
  }

  Optional<Shrinker.Result> shrink(Verdict failed) {
    return Shrinker.shrink(
        job.conditions(), job.scenario().stimulus(), failed, this::run, this::timeIsUp);
  }

  /** Returns the line for a failure's message. */
  static String describe(Shrinker.Result result) {
    int after = result.steps().size();
    return "shrunk from %s %s to %s, which %s at cycle %s%s"
        .formatted(
            Units.count(result.before()),
            result.before() == 1 ? "step" : "steps",
            Units.count(after),
            after == 1 ? "fails" : "fail",
            Units.count(result.failure().cycle()),
            result.finished() ? "" : "; a longer --shrink may get further");
  }

  private boolean timeIsUp() {
    return Duration.ofNanos(System.nanoTime() - began).compareTo(job.shrinkTime()) >= 0;
  }

  /** The simulator gets the seed that a replay will have, and so the same noise in its memories. */
  private Optional<Verdict> run(TestCase test) {
    long seed = new Job(job.bench(), test, job.timebase(), job.seed()).testSeed();
    try (Device device = new Timed(board.start(job.timebase(), seed, log, null))) {
      return Optional.of(Cosim.run(job.conditions(), device, test));
    } catch (SimulatorException | CancellationException e) {
      return Optional.empty();
    }
  }

  /** A device that gives up in the middle of a run when the time is over. */
  private final class Timed extends ForwardingDevice {
    Timed(Device device) {
      super(device);
    }

    @Override
    public void send(long[] changes, int count, long end) {
      if (timeIsUp()) {
        throw new CancellationException();
      }
      super.send(changes, count, end);
    }
  }
}
