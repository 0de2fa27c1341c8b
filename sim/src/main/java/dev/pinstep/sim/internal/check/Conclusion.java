package dev.pinstep.sim.internal.check;

import dev.pinstep.scoreboards.internal.catalogue.TestCase;
import dev.pinstep.scoreboards.internal.conditions.Conditions;
import dev.pinstep.scoreboards.internal.run.PassiveRun;
import dev.pinstep.scoreboards.internal.run.Verdict;
import dev.pinstep.scoreboards.internal.script.ScriptWriter;
import dev.pinstep.sim.internal.bench.Bench;
import dev.pinstep.sim.internal.run.Grade;
import dev.pinstep.sim.internal.run.Job;
import dev.pinstep.sim.internal.run.TestFolder;
import dev.pinstep.sim.internal.run.TestResult;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes a test's result and files of what a passive run has seen. */
record Conclusion(Bench bench, Conditions conditions, PassiveRun run) {
  /** The seed of a replay that names none. Nothing here is random. */
  private static final long SEED = 1;

  /** Concludes, with a script that replays a failure on the bench. */
  TestResult withScript(String name, Path results, double seconds) {
    Verdict verdict = run.verdict();
    Consumer<ScriptWriter> repro =
        script -> run.steps(conditions, verdict.failure().orElseThrow(), script::write);
    return conclude(verdict, run.hasFailed() ? repro : null, name, results, seconds);
  }

  TestResult withoutScript(String name, Path results, double seconds) {
    return conclude(run.verdict(), null, name, results, seconds);
  }

  private TestResult conclude(
      Verdict verdict,
      @Nullable Consumer<ScriptWriter> repro,
      String name,
      Path results,
      double seconds) {
    TestCase scenario = new TestCase(name, "recorded pins", Set.of(), run.stimulus());
    Job job = new Job(bench, scenario, conditions.timebase(), SEED);
    Grade grade = Grade.of(job, conditions, verdict);
    List<String> lines = grade.explain(job);
    new TestFolder(results.resolve(job.path())).writePassive(job, grade.verdict(), repro);
    return new TestResult(job, grade.status(), lines, Optional.of(grade.verdict()), seconds);
  }

  /** Returns a result with one more line of explanation. */
  static TestResult withLine(TestResult result, String line) {
    List<String> lines = Stream.concat(result.lines().stream(), Stream.of(line)).toList();
    return new TestResult(result.job(), result.status(), lines, result.verdict(), result.seconds());
  }

  static double secondsSince(long nanos) {
    return (System.nanoTime() - nanos) / 1e9;
  }
}
