package dev.pinstep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScriptsAndCoverageTest {
  @TempDir Path out;

  @ParameterizedTest
  @CsvSource({"lc7981, busy-polling", "lc75808, keys-held"})
  void aRunWrittenAsAScriptReplaysToTheSameCycles(String chip, String test) throws IOException {
    Pinstep.run("verify", chip, "--test", test, "--scripts", "--out", out).expect(0);
    long[] first = figures();
    Pinstep.run(
            "verify",
            chip,
            "--stimulus",
            out.resolve(chip).resolve(test).resolve("run.stim"),
            "--out",
            out)
        .expect(0);
    assertThat(figures()).isEqualTo(first);
  }

  private long[] figures() throws IOException {
    return new long[] {
      Pinstep.firstTest(out).get("cycles").getAsLong(),
      Pinstep.firstTest(out).get("compared_bits").getAsLong()
    };
  }

  @Test
  void theScriptInTheDocsPassesAndFailsWithAnotherText() throws IOException {
    String text =
        StringUtils.substringBetween(
            Files.readString(Pinstep.ROOT.resolve("docs/scripts.md")), "```\n", "```");
    Path script = Files.writeString(out.resolve("hello.stim"), text);
    Pinstep.run("verify", "lc75811", "--stimulus", script, "--out", out).expect(0);
    Files.writeString(script, text.replace("expect text \"HELLO\"", "expect text \"HELL0\""));
    assertThat(Pinstep.run("verify", "lc75811", "--stimulus", script, "--out", out).expect(1).out())
        .contains("the test expects it");
  }

  @Test
  void tooLittleCoverageFailsTheGateAndNamesWhatWasMissed() throws IOException {
    Pinstep run =
        Pinstep.run("verify", "lc75878", "--test", "duty-8", "--min-coverage", "90", "--out", out)
            .expect(1);
    assertThat(run.out())
        .contains(
            "PASS lc75878/duty-8",
            "less than --min-coverage",
            "missed bus: a transfer with CL resting low");
    assertThat(Pinstep.results(out).getAsJsonObject("coverage").toString())
        .contains("contrast: step 10");
    assertThat(out.resolve("index.html")).content().contains("Pinstep: failed", "--min-coverage");
  }
}
