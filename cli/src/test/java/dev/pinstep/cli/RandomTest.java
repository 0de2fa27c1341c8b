package dev.pinstep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RandomTest {
  @TempDir Path out;

  /** Returns what tells one run of {@code random} from another, for each of two chips. */
  private List<String> run(Object... options) throws IOException {
    Pinstep.run("verify", "lc7981", "lc75808", "--cycles", 20_000, "--out", out, List.of(options))
        .expect(0);
    return Pinstep.results(out).getAsJsonArray("tests").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .filter(test -> test.get("name").getAsString().equals("random"))
        .map(test -> test.get("cycles") + " cycles, " + test.get("compared_bits") + " bits")
        .toList();
  }

  @Test
  void aSeedGivesTheSameCyclesWhateverTheSimulatorTheJobsAndTheOtherTests() throws IOException {
    List<String> alone = run("--test", "random", "--jobs", 1, "--sim", "icarus");
    assertThat(alone).hasSize(2);
    assertThat(run("--test", "random", "--test", "d*", "--jobs", 3)).isEqualTo(alone);
    assertThat(run("--test", "random", "--seed", 2)).doesNotContainAnyElementsOf(alone);
  }

  @Test
  void shrinkingKeepsTheLongScriptAndCanBeTurnedOff() throws IOException {
    Fault fault =
        Fault.all()
            .filter(each -> each.name().equals("P2 and P3 swapped"))
            .findFirst()
            .orElseThrow();
    List<Object> verify = List.of("verify", fault.plant(out), "--test", "random", "--out", out);
    Path repro = out.resolve("lc75878/random/repro.stim");
    Path unshrunk = repro.resolveSibling("unshrunk.stim");

    assertThat(Pinstep.run(verify, "--shrink", 600).expect(1).out()).contains("shrunk from");
    String kept = Files.readString(unshrunk);
    assertThat(Pinstep.run(verify, "--shrink", 0).expect(1).out()).doesNotContain("shrunk from");
    assertThat(Files.readString(repro)).isEqualTo(kept);
    assertThat(unshrunk).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({"--cycles, 0", "--shrink, -1", "--shrink, NaN"})
  void aLengthOrATimeThatMakesNoSenseIsRefused(String option, String value) {
    assertThat(Pinstep.run("verify", "lc75878", option, value, "--out", out).expect(2).err())
        .contains(option + " must be");
  }
}
