package dev.pinstep.sim.junit;

import dev.pinstep.model.Chip;
import dev.pinstep.scoreboards.internal.catalogue.Chips;
import dev.pinstep.scoreboards.internal.catalogue.TestCase;
import dev.pinstep.sim.SimulatorException;
import dev.pinstep.sim.internal.Shell;
import dev.pinstep.sim.internal.backend.Simulator;
import dev.pinstep.sim.internal.bench.Bench;
import dev.pinstep.sim.internal.board.Board;
import dev.pinstep.sim.internal.run.Clocks;
import dev.pinstep.sim.internal.run.Job;
import dev.pinstep.sim.internal.run.Runner;
import dev.pinstep.sim.internal.run.TestFolder;
import dev.pinstep.sim.internal.run.TestResult;
import dev.pinstep.sim.internal.simulators.Simulators;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;

/** A bench and its built board, shared by all tests with the same settings. */
final class BuiltBench {
  private final Settings settings;
  private final Chips chips = Chips.load();
  private final Bench bench;
  private final Runner runner;

  BuiltBench(Settings settings) {
    this.settings = settings;
    Path cache = Simulators.defaultCache();
    bench = Bench.find(settings.bench(), chips, cache);
    Simulator simulator = Simulators.of(settings.sim(), settings.transport(), cache);
    Board board = Board.build(bench, simulator, settings.options(), cache);
    runner = new Runner(board, settings.options().waves(), true);
  }

  Chip chip() {
    return bench.chip();
  }

  Runner runner() {
    return runner;
  }

  boolean reachesSignals() {
    return settings.options().signalAccess();
  }

  List<Job> regression() {
    return chips.tests(chip()).stream().map(this::job).toList();
  }

  Job job(TestCase scenario) {
    return new Job(bench, scenario, new Clocks(bench).forTest(scenario), settings.seed());
  }

  /** Returns the job of a test that drives the board itself. */
  Job liveJob(TestCase scenario) {
    Job job = job(scenario);
    return runner.settle(job, folder(job));
  }

  TestFolder folder(Job job) {
    return new TestFolder(settings.out().resolve(job.path()));
  }

  /** Hands on a result's warnings, and throws unless it passed, in the command line's words. */
  void check(TestResult result, Consumer<String> warnings) {
    result.warnings().forEach(warning -> warnings.accept("the stimulus: " + warning));
    Job job = result.job();
    List<String> lines = new ArrayList<>(result.lines());
    if (result.status() == TestResult.Status.ERROR) {
      throw new SimulatorException(job.path() + ": " + String.join("\n  ", lines));
    } else if (result.status() == TestResult.Status.FAILED) {
      lines.add("replay: " + Shell.join(settings.replay(folder(job).repro())));
      Assertions.fail(job.path() + " " + String.join("\n  ", lines));
    } else if (result.status() == TestResult.Status.SKIPPED) {
      Assumptions.abort(job.path() + ": " + lines.get(0));
    }
    lines.forEach(warnings);
  }
}
