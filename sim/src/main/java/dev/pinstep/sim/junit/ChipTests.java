package dev.pinstep.sim.junit;

import dev.pinstep.model.InputException;
import dev.pinstep.sim.internal.run.Job;
import dev.pinstep.sim.internal.run.TestNameGlobs;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicTest;

/**
 * The regression of the chip on the bench, for a test factory to return. Each test runs in a
 * freshly started simulator, and one that the bench skips is aborted with the reason.
 *
 * <pre>{@code
 * @TestFactory
 * Stream<DynamicTest> regression(ChipTests tests) {
 *   return tests.all();
 * }
 * }</pre>
 */
public final class ChipTests {
  private final BuiltBench built;
  private final Consumer<String> warnings;

  ChipTests(BuiltBench built, Consumer<String> warnings) {
    this.built = built;
    this.warnings = warnings;
  }

  /** Returns every test. */
  public Stream<DynamicTest> all() {
    return matching("*");
  }

  /**
   * Returns the tests whose names match a pattern, in which {@code *} stands for any characters and
   * {@code ?} for one.
   *
   * @throws InputException if there is none
   */
  public Stream<DynamicTest> matching(String glob) {
    List<Job> all = built.regression();
    List<Job> chosen = all.stream().filter(job -> TestNameGlobs.matches(glob, name(job))).toList();
    if (chosen.isEmpty()) {
      String names = String.join(", ", all.stream().map(ChipTests::name).toList());
      throw new InputException(
          "no test matches \"%s\"; there are %s".formatted(glob, all.isEmpty() ? "none" : names));
    }
    return chosen.stream().map(job -> DynamicTest.dynamicTest(name(job), () -> run(job)));
  }

  private void run(Job job) {
    job.reasonToSkip().ifPresent(Assumptions::abort);
    built.check(built.runner().run(job, built.folder(job)), warnings);
  }

  private static String name(Job job) {
    return job.scenario().name();
  }
}
