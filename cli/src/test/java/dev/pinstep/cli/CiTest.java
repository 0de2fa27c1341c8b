package dev.pinstep.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** What a CI system sees: results.xml, the variables of cocotb and GitHub, and cancelled runs. */
@Timeout(300)
class CiTest {
  private static final List<String> PORTS = List.of("--test", "ports", "--sim", "icarus");
  private static final List<String> QUICK_JVM = List.of("-XX:TieredStopAtLevel=1");

  @TempDir Path folder;

  private Path plant(String file, String right, String wrong) throws IOException {
    return new Fault("lc75878", "", "", "", "", file, right, wrong).plant(folder);
  }

  /** Holds cocotb's own checker, and the simpler readers, to a count of tests and failures. */
  private static void assertRead(Path out, int tests, int failures) throws Exception {
    Path file = out.resolve("results.xml");
    String xml = Files.readString(file);
    assertThat(StringUtils.countMatches(xml, "<testcase ")).isEqualTo(tests);
    assertThat(StringUtils.countMatches(xml, "<failure ")).isEqualTo(failures);
    assertThat(xml.contains("failure")).isEqualTo(failures > 0);

    Path python = Pinstep.ROOT.resolve("target/venv/bin/python");
    assumeTrue(Files.exists(python), "cocotb is not there: run make venv");
    Path script = Pinstep.ROOT.resolve("cli/src/test/resources/ci/read_results.py");
    assertThat(printedBy(python.toString(), script.toString(), file.toString()))
        .isEqualTo(tests + " " + failures + "\n");
  }

  private static String printedBy(String... command) throws Exception {
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(text).isZero();
    return text;
  }

  @Test
  void cocotbReadsAPassAndAMissedCoverageGate() throws Exception {
    Pinstep.run("verify", "lc75878", PORTS, "--out", folder).expect(0);
    assertRead(folder, 1, 0);
    Pinstep.run("verify", "lc75878", PORTS, "--min-coverage", 100, "--out", folder).expect(1);
    assertRead(folder, 2, 1);
  }

  @Test
  void cocotbReadsASimulatorThatEndsAsAFailure() throws Exception {
    Path bench =
        plant("lc75878/lc75878.v", "endmodule", "initial $fatal(1, \"\\033<&\"); endmodule");
    Pinstep.run("verify", bench, PORTS, "--out", folder).expect(3);
    assertRead(folder, 1, 1);
  }

  @Test
  void cocotbReadsACloneThatDoesNotBuildAsAFailure() throws Exception {
    Path bench = plant("lc75878/lc75878.v", "endmodule", "nonsense endmodule");
    Pinstep.run("verify", bench, PORTS, "--out", folder).expect(3);
    assertRead(folder, 1, 1);
  }

  @Test
  void aMismatchReachesCocotbAndGitHubByTheirVariables() throws Exception {
    Path bench = plant("lc75878/bench.toml", "input = 2", "input = 1");
    Map<String, String> variables =
        Map.of(
            "SIM", "icarus",
            "WAVES", "1",
            "COCOTB_RANDOM_SEED", "42",
            "COCOTB_RESULTS_FILE", "elsewhere/results.xml",
            "CLICOLOR_FORCE", "1",
            "NO_COLOR", "1",
            "GITHUB_ACTIONS", "true",
            "GITHUB_STEP_SUMMARY", "summary.md");
    Pinstep run = Pinstep.fork(folder, QUICK_JVM, variables, "verify", bench, "--test", "ports");
    assertThat(run.expect(1).out())
        .contains("\n::error title=lc75878/ports::at cycle ")
        .doesNotContain("\033", "\r");
    Path out = folder.resolve("pinstep-out");
    assertThat(Pinstep.firstTest(out).get("replay").getAsString())
        .contains("--sim icarus --seed 42 --stimulus pinstep-out/lc75878/ports/repro.stim");
    assertThat(out.resolve("lc75878/ports/waves.vcd")).isNotEmptyFile();
    assertThat(folder.resolve("summary.md")).content().contains("0 passed, 1 failed");
    assertRead(folder.resolve("elsewhere"), 1, 1);
  }

  @Test
  void optionsWinOverVariables() throws Exception {
    Map<String, String> variables =
        Map.of("SIM", "none", "WAVES", "1", "COCOTB_RANDOM_SEED", "soon", "CLICOLOR_FORCE", "1");
    Object[] run = {
      "verify", "lc75878", "--test=ports", "--sim=icarus", "--no-waves", "--seed=3", "--out=out"
    };
    Pinstep.fork(folder, QUICK_JVM, variables, run).expect(0);
    assertThat(Pinstep.results(folder.resolve("out")).get("seed").getAsLong()).isEqualTo(3);
    assertThat(folder.resolve("out/lc75878/ports/waves.vcd")).doesNotExist();
    assertThat(Pinstep.fork(folder, QUICK_JVM, variables, "verify", "--sim=icarus").expect(2).err())
        .contains("COCOTB_RANDOM_SEED must be a whole number");
  }

  /** Starts a short test and an endless one, and waits until the first has passed. */
  private Process startEndlessRun(Path out) throws Exception {
    Path printed = folder.resolve("printed.txt");
    List<Object> arguments =
        List.of(
            "verify",
            "lc75878",
            "--sim=icarus",
            "--test=ports",
            "--test=random",
            "--cycles=100000000000",
            "--out=" + out);
    Process process = Checkout.in(folder.resolve("checkout")).start(printed, Map.of(), arguments);
    while (!Files.readString(printed).contains("PASS")) {
      assertThat(process.waitFor(50, TimeUnit.MILLISECONDS))
          .as(Files.readString(printed))
          .isFalse();
    }
    return process;
  }

  @Test
  void afterCtrlCFinishedTestsKeepTheirResultsAndTheRestAreErrors() throws Exception {
    Path out = folder.resolve("out");
    Process process = startEndlessRun(out);
    try {
      printedBy("sh", "-c", "kill -INT " + process.pid());
      assertThat(process.waitFor()).isEqualTo(130);
    } finally {
      process.destroyForcibly();
    }
    assertThat(Pinstep.results(out).getAsJsonArray("tests"))
        .extracting(test -> test.getAsJsonObject().get("status").getAsString())
        .containsExactly("passed", "error");
    Pinstep.run("merge", out, "--out", folder.resolve("merged")).expect(3);
    assertRead(out, 2, 1);
  }

  @Test
  void aRunThatIsKilledOutrightLeavesNoEarlierPassBehind() throws Exception {
    Path out = folder.resolve("out");
    Pinstep.run("verify", "lc75878", PORTS, "--out", out).expect(0);
    Files.writeString(out.resolve("notes.txt"), "mine");
    startEndlessRun(out).destroyForcibly().waitFor();
    assertThat(out.resolve("results.json")).doesNotExist();
    assertThat(out.resolve("notes.txt")).hasContent("mine");
    assertRead(out, 1, 1);
  }

  @Test
  void aPageOfTheUsersOwnIsNeverReplaced() throws IOException {
    Files.writeString(folder.resolve("index.html"), "mine");
    assertThat(Pinstep.run("verify", "lc75878", PORTS, "--out", folder).expect(2).err())
        .contains("was not written by Pinstep");
    assertThat(folder.resolve("index.html")).hasContent("mine");
  }

  @Test
  void bashCompletesAnOption() throws Exception {
    Path script = folder.resolve("completion.sh");
    Files.writeString(script, Pinstep.run("completion").expect(0).out());
    String typed =
        "COMP_WORDS=(pinstep verify --sha) COMP_CWORD=2 COMP_LINE='pinstep verify --sha'";
    String command = "source \"$0\"; " + typed + "; _complete_pinstep; echo ${COMPREPLY[*]}";
    assertThat(printedBy("bash", "-c", command, script.toString())).endsWith("--shard\n");
  }
}
