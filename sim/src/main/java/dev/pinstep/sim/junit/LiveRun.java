package dev.pinstep.sim.junit;

import dev.pinstep.model.InputException;
import dev.pinstep.model.Outputs;
import dev.pinstep.model.Picture;
import dev.pinstep.scoreboards.internal.catalogue.TestCase;
import dev.pinstep.scoreboards.internal.run.Cosim;
import dev.pinstep.scoreboards.internal.run.Verdict;
import dev.pinstep.scoreboards.internal.script.Step;
import dev.pinstep.scoreboards.internal.script.Stimulus;
import dev.pinstep.sim.SimulatorException;
import dev.pinstep.sim.internal.board.RunningBoard;
import dev.pinstep.sim.internal.run.Job;
import dev.pinstep.sim.internal.run.TestResult;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.lang3.Validate;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;

/**
 * A run that a test drives call by call. Each call is judged before it returns, so a mismatch is
 * thrown from the line that brought it about.
 */
final class LiveRun {
  private static final String WRITES_LEFT_OUT =
      "the test wrote signals of the clone, which the replay does not do";

  private final BuiltBench built;
  private final Consumer<String> warnings;
  private final Transcript transcript = new Transcript();
  private final long began = System.nanoTime();
  private final Job job;
  private final RunningBoard board;
  private final Cosim cosim;
  private boolean wroteSignals;
  private boolean over;

  /** What ended the run. Every later call throws it again, so catching it hides nothing. */
  private @Nullable Throwable failure;

  LiveRun(BuiltBench built, String name, Consumer<String> warnings) {
    this.built = built;
    this.warnings = warnings;
    job = built.liveJob(new TestCase(name, "a JUnit test", Set.of(), transcript));
    board = built.runner().start(job, built.folder(job));
    try {
      cosim = new Cosim(job.conditions(), board);
    } catch (RuntimeException e) {
      board.close();
      throw e;
    }
  }

  @Nullable Object perform(Step step) {
    AtomicReference<@Nullable Object> answer = new AtomicReference<>();
    play(
        sequencer -> {
          transcript.add(step);
          try {
            answer.set(sequencer.perform(step));
          } catch (InputException e) {
            transcript.dropLast();
            throw e;
          }
        });
    return answer.get();
  }

  void run(long cycles) {
    play(
        sequencer -> {
          transcript.addCycles(cycles);
          sequencer.wires().hold(cycles);
        });
  }

  long cycles() {
    run(0);
    return cosim.judgedCycles();
  }

  Outputs outputs() {
    run(0);
    return cosim.outputs();
  }

  Picture picture() {
    run(0);
    return cosim.picture();
  }

  String read(String signal) {
    return signals().read(signal);
  }

  void write(String signal, String bits) {
    signals().write(signal, bits);
    wroteSignals = true;
  }

  private RunningBoard signals() {
    Validate.validState(
        built.reachesSignals(), "to reach the clone's signals, add signals = true to @OnBench");
    run(0);
    return board;
  }

  private void play(Stimulus stimulus) {
    throwFailure();
    Validate.validState(!over, "this simulation ended with its test");
    boolean passing;
    try {
      passing = cosim.play(stimulus) && cosim.catchUp();
    } catch (SimulatorException e) {
      failure = e;
      over = true;
      board.close();
      throw e;
    }
    if (!passing) {
      finish();
      throwFailure();
    }
  }

  /** Makes the last check, ends the simulator and writes the test's files, unless that is done. */
  void finish() {
    if (over) {
      return;
    }
    over = true;
    try {
      Verdict verdict;
      try (board) {
        verdict = cosim.finish(false);
      }
      double seconds = (System.nanoTime() - began) / 1e9;
      TestResult result = built.runner().conclude(job, built.folder(job), verdict, seconds);
      boolean failed = result.status() == TestResult.Status.FAILED;
      built.check(wroteSignals && failed ? withoutHint(result) : result, warnings);
    } catch (AssertionError | RuntimeException e) {
      failure = e;
    }
  }

  /** A hint comes from playing the steps again, and so says nothing about a clone with writes. */
  private TestResult withoutHint(TestResult result) {
    Stream<String> lines = result.lines().stream().filter(line -> !line.startsWith("hint:"));
    List<String> noted = Stream.concat(lines, Stream.of(WRITES_LEFT_OUT)).toList();
    return new TestResult(job, result.status(), noted, result.verdict(), result.seconds());
  }

  /** Throws what made the run fail, if anything did. */
  void throwFailure() {
    if (failure != null) {
      throw ExceptionUtils.asRuntimeException(failure);
    }
  }
}
