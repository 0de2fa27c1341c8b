package dev.pinstep.sim.junit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectMethod;

import dev.pinstep.sim.SimulatorException;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.testkit.engine.EngineTestKit;
import org.junit.platform.testkit.engine.Event;
import org.junit.platform.testkit.engine.Events;

/** Runs {@link Cases} in a JUnit of their own, and looks at what it reports. */
class BenchExtensionTest {
  private static final String P4_IS_LOW = "P4: expected 1, got 0";

  private final Map<String, String> configuration = new HashMap<>(Map.of("pinstep.sim", "icarus"));

  @TempDir Path out;

  @AfterEach
  void noSimulatorIsLeft() {
    assertThat(ProcessHandle.current().children()).isEmpty();
  }

  private Events run(String name) {
    Method method =
        Stream.of(Cases.class.getDeclaredMethods())
            .filter(each -> each.getName().equals(name))
            .findFirst()
            .orElseThrow();
    return EngineTestKit.engine("junit-jupiter")
        .selectors(selectMethod(Cases.class, method))
        .configurationParameter("pinstep.out", out.toString())
        .configurationParameters(configuration)
        .execute()
        .allEvents();
  }

  private static List<Throwable> thrown(Events events) {
    return events
        .map(event -> event.getRequiredPayload(TestExecutionResult.class))
        .map(result -> result.getThrowable().orElseThrow())
        .toList();
  }

  private Throwable failureOf(String name) {
    List<Throwable> failures = thrown(run(name).failed());
    assertThat(failures).hasSize(1);
    return failures.get(0);
  }

  private Path folder(String name) {
    return out.resolve("faulty/dev.pinstep.sim.junit.Cases." + name);
  }

  @Test
  void eachTestOfARegressionPassesFailsErrsOrIsSkippedByItself() {
    Events events = run("regression");
    List<Throwable> failures = thrown(events.failed());
    assertThat(failures).hasSize(2);
    assertThat(failures.get(0))
        .isInstanceOf(AssertionError.class)
        .hasMessageStartingWith("faulty/ports at cycle ")
        .hasMessageContaining(P4_IS_LOW);
    assertThat(failures.get(1))
        .isInstanceOf(SimulatorException.class)
        .hasMessageContainingAll("faulty/sleep", "$finish");
    assertThat(thrown(events.aborted()))
        .extracting(Throwable::getMessage)
        .singleElement()
        .asString()
        .startsWith("the bench skips \"duty-9\"")
        .contains("faulty.toml:8");
    assertThat(events.succeeded().map(Event::getTestDescriptor).filter(each -> each.isTest()))
        .extracting(test -> test.getDisplayName())
        .containsExactly("demo");
    assertThat(out.resolve("faulty/ports/repro.stim")).exists();
    assertThat(out.resolve("faulty/demo/picture.png")).exists();
  }

  @Test
  void aMismatchIsAnAssertionFailureWithItsExplanationAndFiles() {
    Path repro = folder("mismatch").resolve("repro.stim");
    Throwable failure = failureOf("mismatch");
    assertThat(failure)
        .isInstanceOf(AssertionError.class)
        .hasNoSuppressedExceptions()
        .hasMessageContainingAll(P4_IS_LOW, "last written at")
        .hasMessageNotContaining("hint:")
        .hasMessageEndingWith(
            "replay: pinstep verify %s --sim icarus --stimulus %s --waves", Cases.FAULTY, repro);
    assertThat(failure.getStackTrace()).anyMatch(frame -> frame.getMethodName().equals("mismatch"));
    assertThat(repro).content().contains("shrunk from 3 steps to 1").endsWith("\nports 0xE\n");
    assertThat(repro.resolveSibling("unshrunk.stim"))
        .content()
        .contains("wait 50 cycles\nports 0xE\n")
        .doesNotContain("nowhere");
    assertThat(Stream.of("picture.pbm", "expected.png", "difference.png", "simulator.log"))
        .allSatisfy(name -> assertThat(repro.resolveSibling(name)).isNotEmptyFile());
  }

  @ParameterizedTest
  @ValueSource(strings = {"caughtMismatch", "mismatchAfterTheLastLine"})
  void theLastCheckFailsATestThatReturned(String name) {
    assertThat(failureOf(name)).isInstanceOf(AssertionError.class).hasMessageContaining(P4_IS_LOW);
  }

  @Test
  void theScoreboardSeesAWrittenSignalAndTheAnnotationGoesBeforeTheConfiguration() {
    configuration.putAll(
        Map.of("pinstep.sim", "verilator", "pinstep.transport", "jna", "pinstep.seed", "9"));
    assertThat(failureOf("writtenSignal"))
        .hasMessageContainingAll(
            "P1: expected 0, got 1", "the test wrote signals", "lc75878 --sim icarus --seed 5 ")
        .hasMessageNotContaining("hint:");
  }

  @Test
  void theConfigurationGivesTheSeedAndTheWaves() {
    configuration.putAll(Map.of("pinstep.seed", "9", "pinstep.waves", "true"));
    assertThat(failureOf("wrongExpectation"))
        .isInstanceOf(AssertionError.class)
        .hasMessageContainingAll("the test expects 2H, but got 1H", "--seed 9");
    assertThat(folder("wrongExpectation").resolve("waves.vcd")).isNotEmptyFile();
  }

  @Test
  void aSimulatorThatEndsIsAnErrorAndNoAssertionFailure() {
    assertThat(failureOf("endedSimulator"))
        .isInstanceOf(SimulatorException.class)
        .hasMessageContainingAll("$finish", "faulty.v:");
  }

  @Test
  void anAbortedTestStaysAborted() {
    run("aborted").assertStatistics(counts -> counts.aborted(1).failed(0));
  }

  @Test
  void aBrokenRuleIsReportedAndEachRepetitionHasItsFolder() {
    Events events = run("brokenRule").assertStatistics(counts -> counts.failed(0));
    assertThat(events.reportingEntryPublished().map(Event::toString))
        .hasSize(2)
        .allMatch(entry -> entry.contains("warning = 'the stimulus: "));
    assertThat(folder("brokenRule-1")).isDirectory();
    assertThat(folder("brokenRule-2")).isDirectory();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "noSuchTest|sim|icarus|no test matches \"nothing*\"; there are demo",
        "wrongHost|sim|icarus|Lc75878Host and not Lc7981Host",
        "aborted|sim|modelsim|Use verilator or icarus",
        "aborted|transport|jna|Icarus cannot run inside the JVM",
        "aborted|seed|lucky|pinstep.seed must be a whole number",
        "aborted|waves|yes|pinstep.waves must be true or false"
      })
  void wrongUseFailsWithItsMend(String name, String key, String value, String message) {
    configuration.put("pinstep." + key, value);
    assertThat(failureOf(name)).hasMessageContaining(message);
  }

  @Test
  void aTestWithAnUnjudgedExpectationIsAborted() {
    assertThat(thrown(run("unjudgedExpectation").aborted()))
        .singleElement()
        .asString()
        .contains("not judged: 1 expectation of p", "portless.toml:8: ignore = [\"p\"]");
  }
}
