package dev.pinstep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinstep.cli.internal.option.Benches;
import dev.pinstep.model.internal.Units;
import dev.pinstep.scoreboards.internal.catalogue.Chips;
import dev.pinstep.sim.internal.serve.Service;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs {@code examples/cocotb} under real cocotb, on Icarus. */
class CocotbAttachTest {
  private static final Path PYTHON = Pinstep.ROOT.resolve("target/venv/bin/python");
  private static final Path EXAMPLE = Pinstep.ROOT.resolve("examples/cocotb");

  @TempDir Path folder;

  private Pinstep cocotb(Map<String, String> variables, String... options) throws Exception {
    assertThat(PYTHON).as("the environment that `make venv` makes").exists();
    List<String> words =
        new ArrayList<>(List.of(PYTHON.toString(), EXAMPLE.resolve("run.py").toString()));
    Collections.addAll(words, "--sim", "icarus", "--build", folder.resolve("build").toString());
    Collections.addAll(words, options);
    Path printed = folder.resolve("printed.txt");
    ProcessBuilder builder =
        new ProcessBuilder(words).redirectErrorStream(true).redirectOutput(printed.toFile());
    Map<String, String> environment = builder.environment();
    environment
        .keySet()
        .removeIf(name -> name.startsWith("COCOTB_") || name.equals("PINSTEP_SERVER"));
    environment.put("PINSTEP", Checkout.in(folder.resolve("checkout")).root() + "/pinstep");
    environment.put("PINSTEP_JAVA_OPTS", "-XX:TieredStopAtLevel=1");
    environment.put("PYTHONDONTWRITEBYTECODE", "1");
    environment.putAll(variables);
    Process process = builder.start();
    if (!process.waitFor(5, TimeUnit.MINUTES)) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
    return new Pinstep(process.waitFor(), Files.readString(printed), "");
  }

  private Pinstep verifyTheScript() {
    Path bench = folder.resolve("build/rtl/lc75878/bench.toml");
    return Pinstep.run(
        "verify",
        bench,
        "--stimulus",
        EXAMPLE.resolve("arrow.stim"),
        "--sim",
        "icarus",
        "--shrink",
        0,
        "--out",
        folder.resolve("direct"));
  }

  @Test
  void theExamplePassesInAsManyCyclesAsVerifyAndLeavesNoServerBehind() throws Exception {
    String printed = cocotb(Map.of()).expect(0).out();
    assertThat(ProcessHandle.allProcesses().map(each -> each.info().commandLine().orElse("")))
        .noneMatch(line -> line.contains(folder.toString()));

    verifyTheScript().expect(0);
    long cycles = Pinstep.firstTest(folder.resolve("direct")).get("cycles").getAsLong();
    assertThat(printed)
        .contains(
            "PASS lc75878/diagonal", "PASS lc75878/arrow: " + Units.count(cycles) + " cycles");
    assertThat(folder.resolve("build/pinstep-out/lc75878/arrow/picture.pbm"))
        .hasSameTextualContentAs(folder.resolve("direct/lc75878/arrow/picture.pbm"));
  }

  @Test
  void aPlantedFaultFailsBothTestsAndTheScriptInTheWordsOfVerify() throws Exception {
    String printed = cocotb(Map.of(), "--fault").expect(1).out();

    assertThat(printed).contains("PASS=0 FAIL=2", "Mismatch: FAIL lc75878/diagonal at cycle");
    List<String> direct = verifyTheScript().expect(1).out().lines().limit(3).toList();
    assertThat(direct.get(0)).startsWith("FAIL lc75878/arrow at cycle");
    assertThat(direct.get(1)).contains("S3: expected level 2 (dot off)");
    assertThat(printed).contains(direct);
  }

  @Test
  void aRunThatJoinsAServerFailsWhereItMust() throws Exception {
    String token = Service.newToken();
    Chips chips = Chips.load();
    try (Service service =
        new Service(
            new InetSocketAddress("127.0.0.1", 0),
            token,
            name -> Benches.find(name, chips),
            folder.resolve("out"),
            line -> {})) {
      Map<String, String> variables =
          Map.of(
              "PINSTEP_SERVER",
              "127.0.0.1:" + service.address().getPort(),
              "PINSTEP_TOKEN",
              token,
              "PINSTEP",
              "unused");
      Path cases = Pinstep.ROOT.resolve("cli/src/test/resources/cocotb/attach_cases.py");
      String printed = cocotb(variables, "--tests", cases.toString()).expect(1).out();

      assertThat(printed)
          .contains("TESTS=13 PASS=11 FAIL=2")
          .doesNotContain("RuntimeError: the test ran to its end");
      String background = "must_fail_though_attached_in_the_background (";
      assertThat(StringUtils.substringBetween(printed, "long_before_its_end failed", background))
          .contains("P1: expected 0, got 1");
      assertThat(StringUtils.substringAfter(printed, background))
          .contains("P1: expected 0, got 1", "in_the_background failed");
    }
  }
}
