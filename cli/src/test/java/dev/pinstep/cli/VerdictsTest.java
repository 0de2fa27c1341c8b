package dev.pinstep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every report says what was checked, and says the same. */
class VerdictsTest {
  private static final String PORTS = "duty 1/8\nports 0x9\nexpect pin p 6\n";

  @TempDir Path folder;

  /** Returns a copy of the LC75878's bench with one more line at its top. */
  private Path bench(String line) throws IOException {
    Path bench = Fault.copyClone("lc75878", folder);
    return Files.writeString(bench, line + "\n" + Files.readString(bench));
  }

  private Path script(String steps) throws IOException {
    return Files.writeString(folder.resolve("s.stim"), steps);
  }

  private Pinstep verify(Object bench, String out, Object... options) {
    return Pinstep.run(
        "verify", bench, "--sim", "icarus", "--out", folder.resolve(out), List.of(options));
  }

  @Test
  void aSkippedScriptIsNoPassInAnyReport() throws IOException {
    Path bench = bench("ignore = [\"p\"]");
    String cause =
        "not judged: 1 expectation of p, since the bench ignores it (" + bench + ":1: ignore";

    assertThat(verify(bench, "out", "--stimulus", script(PORTS)).expect(1).out())
        .contains("SKIP lc75878/s ", cause, "FAIL no test passed", "0 passed, 1 skipped");
    JsonObject test = Pinstep.firstTest(folder.resolve("out"));
    assertThat(test.get("status").getAsString()).isEqualTo("skipped");
    assertThat(test.getAsJsonObject("unjudged_expectations").size()).isOne();
    assertThat(folder.resolve("out/results.xml"))
        .content()
        .contains("<skipped message=\"" + cause, "<failure message=\"no test passed");
    assertThat(folder.resolve("out/index.html"))
        .content()
        .contains("Pinstep: failed", "No test passed", "since the bench ignores it");
  }

  @Test
  void aRunThatTheBenchLeavesEmptyPassesAndNamesTheLine() throws IOException {
    Path bench = bench("skip = [\"duty-*\"]");
    assertThat(verify(bench, "out", "--test", "duty-8").expect(0).out())
        .contains(bench + ":1: skip = [\"duty-*\"]");
  }

  @Test
  void mergedShardsSayWhatTheWholeRunSays() throws IOException {
    Path bench = bench("ignore = [\"seg\", \"com\"]");
    List<String> tests = List.of("--test", "demo", "--test", "ports");
    String whole = verify(bench, "whole", tests.toArray()).out();
    for (int shard = 1; shard <= 2; shard++) {
      verify(
          bench,
          "s" + shard,
          Stream.concat(tests.stream(), Stream.of("--shard", shard + "/2")).toArray());
    }
    Path out = folder.resolve("merged");
    String merged =
        Pinstep.run("merge", folder.resolve("s1"), folder.resolve("s2"), "--out", out).out();

    assertThat(whole).contains("SKIP lc75878/demo", "NOTE lc75878: never compared: seg, com");
    assertThat(merged)
        .contains(whole.lines().filter(line -> line.matches("(SKIP|NOTE).*")).toList());
    assertThat(Pinstep.results(out).get("checked"))
        .isNotNull()
        .isEqualTo(Pinstep.results(folder.resolve("whole")).get("checked"));
  }

  @Test
  void aScriptWithNoTransferFailsAndSoDoesItsReplay() throws IOException {
    String line = "the stimulus has no transfer to the chip";
    assertThat(
            verify("lc75878", "out", "--stimulus", script("reset\nsend 0x12 1010")).expect(1).out())
        .contains(line);
    Path repro = folder.resolve("out/lc75878/s/repro.stim");
    assertThat(verify("lc75878", "again", "--stimulus", repro).expect(1).out()).contains(line);
  }

  @Test
  void aDumpWithNoTransferFails() throws IOException {
    verify("lc75878", "out", "--stimulus", script("reset"), "--waves").expect(1);
    Path dump = folder.resolve("out/lc75878/s/waves.vcd");
    assertThat(
            Pinstep.run("check", "lc75878", dump, "--out", folder.resolve("check")).expect(1).out())
        .contains("no transfer to the chip");
  }

  @Test
  void aCaptureWithSwappedChannelsFails() {
    Path capture = Pinstep.corpus("faults/lc7981/swapped-e-cs.vcd");
    assertThat(verify("lc7981", "out", "--stimulus", capture).expect(1).out())
        .contains("no transfer to the chip");
  }

  @Test
  void oppositeExpectationsOfTheSleepAcknowledgeDoNotBothPass() {
    verify("lc75808", "off", "--stimulus", Pinstep.corpus("faults/ccb/lc75808-sa-off.stim"))
        .expect(0);
    verify("lc75808", "on", "--stimulus", Pinstep.corpus("faults/ccb/lc75808-sa-on.stim"))
        .expect(1);
  }

  @Test
  void renderAndVectorsSayThatTheyJudgeNoExpectation() throws IOException {
    String note = "note: the script's expect step is not judged here";
    assertThat(Pinstep.run("render", "lc75878", "--stimulus", script(PORTS)).expect(0).err())
        .contains(note);
    assertThat(
            Pinstep.run(
                    "vectors",
                    "lc75878",
                    "--stimulus",
                    script(PORTS),
                    "--sim",
                    "icarus",
                    "--out",
                    folder.resolve("v"))
                .expect(0)
                .err())
        .contains(note);
    assertThat(Pinstep.run("render", "lc75878", "--stimulus", script("ports 1")).expect(0).err())
        .doesNotContain("judged");
  }

  @Test
  void mutateRefusesTestsOfWhichNonePasses() throws IOException {
    Pinstep run =
        Pinstep.run(
            "mutate",
            bench("ignore = [\"p\"]"),
            "--stimulus",
            script(PORTS),
            "--mutants",
            1,
            "--sim",
            "icarus",
            "--out",
            folder.resolve("out"));
    assertThat(run.expect(1).out()).contains("SKIP lc75878/s ", "FAIL no test passed");
  }
}
