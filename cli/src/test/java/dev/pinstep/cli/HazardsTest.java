package dev.pinstep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import dev.pinstep.scoreboards.internal.wave.Signal;
import dev.pinstep.scoreboards.internal.wave.Waveform;
import dev.pinstep.scoreboards.internal.wave.formats.WaveformFiles;
import dev.pinstep.sim.internal.simulators.Simulators;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The ways in which simulator bridges fail their users, as they show through the command. The
 * classes named are tests of the back ends and the bridge, which hold each on every back end.
 *
 * <pre>
 *  1 many cycles in flight   ConformanceTest.aHundredThousandCyclesCanBeSentBeforeAnyIsRead
 *  2 a flood of output       aSimulatorThatHangsOrFloods..., MisbehaviourTest.aLineOnEveryClock...
 *  3 a killed simulator      aKilledSimulator..., MisbehaviourTest.aKilledSimulator...
 *  4 Ctrl-C, a killed JVM    noProcessOutlives..., MisbehaviourTest.aLoopingSimulator...
 *  5 $finish, $stop          aSimulatorThatEnds..., MisbehaviourTest.finishAndStop...
 *  6 $error, $fatal          errorAndFatal..., MisbehaviourTest.errorAndFatal...
 *  7 a library used again    PowerOnTest.everyStartIsAFreshCopy..., BuildTest.aChangeOfAnyInput...
 *  8 a loop                  aSimulatorThatHangsOrFloods..., MisbehaviourTest.aLoopIsStopped...
 *  9 time scales             BuildTest.theTimescaleChangesNoResult
 * 10 no reset                anOutputWithNoReset..., PowerOnTest.aRegisterWithNoReset...
 * 11 a top-level inout       ConformanceTest.aBusCarriesBothDirections, theProbeSeesEachBit...
 * 12 wide ports              BuildTest.portsOfAnyWidthCarryEveryBit
 * 13 odd paths and names     pathsPortNamesAndParametersStayText...
 * 14 stale builds            BuildTest.aChangeOfAnyInput..., SimulatorsTest.aWarmBuildRunsNoTool...
 * 15 warnings, delays        BuildTest.warningsStayInTheLogWithTheCommandLines
 * 16 runs at once            sixteenCommands..., BuildTest.sixteenRuns..., CacheTest.ofProcesses...
 * 17 races                   ConformanceTest.dataThatChangesWithItsClock..., powerOnMakesNoEdge
 * 18 $readmemh               PowerOnTest.readmem...
 * 19 the exit status         aFailedTestAndAFilterThatMatchesNothing...
 * 20 strangers, bad frames   ServerTest, FrameCodecTest, WireLinkTest
 * </pre>
 */
@Timeout(600)
class HazardsTest {
  /** How the clone misbehaves, in the order of the numbers in its source. */
  enum Vice {
    NONE,
    FINISH,
    ERROR,
    FATAL,
    SPIN,
    FLOOD,
    NO_RESET
  }

  private static final String ODD = "é 'a' \"b\" $(touch pwned) `id`;#";

  /** The test that provokes the clone, between two that do not. */
  private static final List<String> THREE_TESTS =
      List.of("--test", "demo", "--test", "ports", "--test", "contrast", "--jobs", "1");

  @TempDir static Path home;
  private static Path bench;
  private static Checkout checkout;

  private final List<ProcessHandle> started = new ArrayList<>();
  private Path out;
  private Path printed;

  @BeforeAll
  static void install() throws IOException {
    Path sources = home.resolve("sources " + ODD);
    Fault.copyClone("lc75878", sources);
    Files.copy(resource("unruly.v"), sources.resolve("unruly.v"));
    bench = sources.resolve("unruly.toml");
    checkout = Checkout.in(home.resolve("checkout"));
  }

  @BeforeEach
  void chooseFolders(@TempDir Path folder) throws IOException {
    out = folder.resolve("out " + ODD);
    printed = folder.resolve("printed.txt");
    Files.write(bench, Files.readAllBytes(resource("unruly.toml")));
    choose(Vice.NONE);
  }

  @AfterEach
  void noProcessIsLeft() {
    List<ProcessHandle> left =
        Stream.concat(started.stream(), ProcessHandle.current().descendants())
            .filter(HazardsTest::isRunning)
            .toList();
    started.forEach(ProcessHandle::destroyForcibly);
    assertThat(left).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"icarus", "verilator", "jna"})
  void aSimulatorThatEndsIsAnErrorOfOneTest(String backEnd) throws IOException {
    choose(Vice.FINISH);
    assertThat(verify(backEnd, THREE_TESTS).expect(3).out())
        .contains("ERROR unruly/ports", "$finish", "unruly.v:");
    assertOnlyTheMiddleTestErred();
  }

  @ParameterizedTest
  @CsvSource({"icarus, SPIN, spinning", "verilator, FLOOD, tiresome line"})
  void aSimulatorThatHangsOrFloodsIsKilledWhenPatienceRunsOut(
      String backEnd, Vice vice, String lastWords) throws IOException {
    choose(vice);
    Files.writeString(bench, Files.readString(bench).replace("patience = 600", "patience = 4"));
    assertThat(verify(backEnd, THREE_TESTS).expect(3).out())
        .contains("hung and was killed", lastWords)
        .containsPattern("cycles [\\d,]+ to [\\d,]+")
        .hasSizeLessThan(5_000);
    assertOnlyTheMiddleTestErred();
    assertThat(Files.size(out.resolve("unruly/ports/simulator.log"))).isLessThan(2_000_000);
  }

  @ParameterizedTest
  @ValueSource(strings = {"icarus", "verilator"})
  void aKilledSimulatorGivesItsCyclesStatusAndLastWords(String sim) throws Exception {
    Process command = startSpinning(sim);
    command.descendants().forEach(ProcessHandle::destroyForcibly);
    assertThat(ended(command, printed).expect(3).out())
        .contains("exit status 137", "spinning")
        .containsPattern("cycles [\\d,]+ to [\\d,]+");
    assertOnlyTheMiddleTestErred();
  }

  @ParameterizedTest
  @CsvSource({
    "icarus, INT, 130",
    "verilator, INT, 130",
    "icarus, KILL, 137",
    "verilator, KILL, 137"
  })
  void noProcessOutlivesTheCommand(String sim, String signal, int status) throws Exception {
    Process command = startSpinning(sim);
    List<ProcessHandle> simulators = command.descendants().toList();
    started.addAll(simulators);
    assertThat(simulators).hasSize(1).allMatch(HazardsTest::isRunning);

    String pid = Long.toString(command.pid());
    assertThat(new ProcessBuilder("sh", "-c", "kill -s $0 $1", signal, pid).start().waitFor())
        .isZero();
    ended(command, printed).expect(status);
    await(() -> simulators.stream().noneMatch(HazardsTest::isRunning));
  }

  @ParameterizedTest
  @CsvSource({"icarus, ERROR", "icarus, FATAL", "verilator, ERROR", "verilator, FATAL"})
  void errorAndFatalGiveTheirMessageAndLeaveWavesUpToIt(String sim, Vice vice) throws IOException {
    choose(vice);
    assertThat(verify(sim, "--test", "ports", "--waves").expect(3).out())
        .contains("the ports are 1110");
    try (Waveform waves = WaveformFiles.open(out.resolve("unruly/ports/waves.vcd"))) {
      List<Signal> ports =
          waves.signals().stream().filter(signal -> signal.name().equals("p")).limit(1).toList();
      List<Long> values = new ArrayList<>();
      waves.read(ports, (time, index, value, unknown) -> values.add(value[0]));
      assertThat(values).endsWith(0b1111L, 0b1110L);
      assertThat(waves.warnings()).isEmpty();
    }
  }

  @Test
  void anOutputWithNoResetIsANamedXOnIcarus() throws IOException {
    choose(Vice.NO_RESET);
    assertThat(verify("icarus", "--test", "demo").expect(1).out())
        .containsPattern("COM1: expected level 0.*, got X");
  }

  @Test
  void anOutputWithNoResetIsNoiseFromTheSeedOnVerilator() throws IOException {
    choose(Vice.NO_RESET);
    List<String> differences =
        Stream.of(1, 1, 2)
            .map(seed -> verify("verilator", "--test", "demo", "--seed", seed).expect(1).out())
            .map(text -> text.lines().skip(1).findFirst().orElseThrow())
            .toList();
    assertThat(differences).allMatch(line -> line.contains("COM") && !line.contains("got X"));
    assertThat(differences.get(0)).isEqualTo(differences.get(1)).isNotEqualTo(differences.get(2));
  }

  @ParameterizedTest
  @CsvSource({"icarus, LC_ALL, C", "verilator, LANG, ''"})
  void pathsPortNamesAndParametersStayTextWithoutAUtf8Locale(
      String sim, String variable, String locale) throws Exception {
    Path cache = Simulators.defaultCache().resolve("cache " + ODD);
    Map<String, String> variables = Map.of(variable, locale, "PINSTEP_CACHE", cache.toString());
    Process command =
        start(printed, variables, "verify", bench, "--sim", sim, "--test", "demo", "--out", out);
    assertThat(ended(command, printed).expect(0).out()).contains("PASS unruly/demo", ODD);
    assertThat(out.resolve("unruly/demo/simulator.log"))
        .content()
        .contains("motto: \"); $finish; // `define $(touch pwned) \\\n");
    for (Path folder : List.of(home, out, cache)) {
      try (Stream<Path> files = Files.walk(folder)) {
        assertThat(files.filter(file -> file.endsWith("pwned"))).isEmpty();
      }
    }
  }

  @Test
  void sixteenCommandsThatStartTogetherOnANewDesignAllPass() throws Exception {
    Files.writeString(
        bench, Files.readString(bench).replace("pwned", home.getFileName().toString()));
    Path script = Files.writeString(printed.resolveSibling("short.stim"), "ports 0x5\n");
    List<Process> commands = new ArrayList<>();
    for (int i = 0; i < 16; i++) {
      Path folder = Files.createDirectories(out.resolve("run " + i));
      Object[] words = {"verify", bench, "--sim", "icarus", "--stimulus", script, "--out", folder};
      commands.add(start(folder.resolve("printed.txt"), Map.of(), words));
    }
    for (int i = 0; i < 16; i++) {
      Path log = out.resolve("run " + i).resolve("printed.txt");
      assertThat(ended(commands.get(i), log).expect(0).out()).contains("PASS unruly/short");
    }
  }

  @Test
  void aFailedTestAndAFilterThatMatchesNothingEndTheProcessWithAStatus() throws Exception {
    choose(Vice.NO_RESET);
    for (Map.Entry<String, Integer> status : Map.of("demo", 1, "nothing*", 2).entrySet()) {
      Object[] words = {
        "verify", bench, "--sim", "icarus", "--test", status.getKey(), "--out", out
      };
      ended(start(printed, Map.of(), words), printed).expect(status.getValue());
    }
  }

  private static Path resource(String name) {
    return Pinstep.ROOT.resolve("cli/src/test/resources/hazards").resolve(name);
  }

  private static void choose(Vice vice) throws IOException {
    Files.writeString(bench.resolveSibling("vice.hex"), vice.ordinal() + "\n");
  }

  private Pinstep verify(String backEnd, Object... options) {
    List<Object> words = new ArrayList<>(List.of("verify", bench, "--out", out));
    words.add(Pinstep.backEnd(backEnd));
    words.addAll(List.of(options));
    return Pinstep.run(words.toArray());
  }

  private void assertOnlyTheMiddleTestErred() throws IOException {
    assertThat(Pinstep.results(out).getAsJsonArray("tests"))
        .map(JsonElement::getAsJsonObject)
        .map(test -> test.get("name").getAsString() + " " + test.get("status").getAsString())
        .containsExactly("demo passed", "ports error", "contrast passed");
    assertThat(out.resolve("unruly/demo/picture.png")).isNotEmptyFile();
  }

  private Process start(Path log, Map<String, String> variables, Object... words)
      throws IOException {
    Process command = checkout.start(log, variables, List.of(words));
    started.add(command.toHandle());
    return command;
  }

  /** Starts the command, and waits until its simulator is caught in a loop. */
  private Process startSpinning(String sim) throws Exception {
    choose(Vice.SPIN);
    Stream<Object> words = Stream.of("verify", bench, "--sim", sim, "--out", out);
    Process command =
        start(printed, Map.of(), Stream.concat(words, THREE_TESTS.stream()).toArray());
    Path log = out.resolve("unruly/ports/simulator.log");
    await(
        () ->
            !command.isAlive()
                || (Files.exists(log) && Files.readString(log).contains("spinning")));
    assertThat(command.isAlive())
        .as("running, having printed %s", Files.readString(printed))
        .isTrue();
    return command;
  }

  private static Pinstep ended(Process command, Path log) throws Exception {
    int status = command.waitFor();
    return new Pinstep(status, Files.readString(log), "");
  }

  /** An orphan that has ended may wait long to be reaped, but it has no program any more. */
  private static boolean isRunning(ProcessHandle process) {
    return process.isAlive() && process.info().command().isPresent();
  }

  private static void await(Callable<Boolean> condition) throws Exception {
    while (!condition.call()) {
      Thread.sleep(20);
    }
  }
}
