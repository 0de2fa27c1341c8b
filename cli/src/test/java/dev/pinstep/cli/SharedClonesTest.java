package dev.pinstep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Clones that were written without sight of the models, from the folder that PINSTEP_CORPUS names.
 */
@EnabledIfEnvironmentVariable(named = "PINSTEP_CORPUS", matches = ".+")
class SharedClonesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"lc75808", "lc75811", "lc7981-raster"})
  void aRightClonePasses(String clone) throws IOException {
    verify(bench(clone, 0), "verilator", "*").expect(0);
  }

  @ParameterizedTest(name = "{0}, bug {1}")
  @CsvSource(
      delimiter = '|',
      value = {
        "lc75808 | 2 | icarus | keys-retry | dout",
        "lc75808 | 4 | icarus | demo | the key scanner is off",
        "lc75808 | 6 | icarus | sleep | the chip is asleep",
        "lc75808 | 9 | icarus | keys-rescan | after the keys were read",
        "lc75808 | 11 | icarus | keys-order | the request comes 400T",
        "lc75811 | 1 | icarus | duty-9 | FAIL",
        "lc75811 | 3 | icarus | duty-9 | S60: expected level 0",
        "lc75811 | 5 | verilator | digit-masks | is turned off",
        "lc75811 | 8 | verilator | execution-writes | FAIL",
        "lc75811 | 9 | verilator | cgrom | as the clone first showed it",
        "lc7981-raster | 1 | verilator | cursor-blink | but it has to blink",
        "lc7981-raster | 8 | verilator | reset | the display is off"
      })
  void aBugIsCaughtAndNoHintHidesIt(String clone, int bug, String sim, String test, String message)
      throws IOException {
    assertThat(verify(bench(clone, bug), sim, test).expect(1).out())
        .contains(message)
        .doesNotContain("hint:");
  }

  @Test
  void aWaiverFindsTheRowOrder() throws IOException {
    Path bench = bench("lc75811", 0);
    Files.writeString(
        bench,
        "waive = [\"lc75811.layout\"]\n" + Files.readString(bench).replace("OWN = 0", "OWN = 1"));

    assertThat(verify(bench, "verilator", "duty-*").expect(0).out())
        .contains("layout = \"accessory-last\"");
  }

  @Test
  void initMeasuresALatencyAndFindsASupplyResetAndAContrastSwitch() throws IOException {
    Path source = bench("lc75808", 0).resolveSibling("lc75808.v");
    Path found = folder.resolve("found.toml");

    Pinstep.run("init", "--chip", "lc75808", "--top", "lc75808", "--out", found, source).expect(0);

    assertThat(found)
        .content()
        .contains(
            "input = 2  # measured",
            "output = 0  # measured",
            "vdet_n = \"~rst\"",
            "{contrast_en, contrast}",
            "and passed")
        .doesNotContain("picture");
  }

  private Pinstep verify(Path bench, String sim, String test) {
    return Pinstep.run(
        "verify",
        bench,
        "--sim",
        sim,
        "--test",
        test,
        "--shrink",
        0,
        "--out",
        folder.resolve("out"));
  }

  private Path bench(String clone, int bug) throws IOException {
    Path copy = Files.createDirectory(folder.resolve(clone));
    try (Stream<Path> files =
        Files.list(Path.of(System.getenv("PINSTEP_CORPUS"), "clones", clone))) {
      for (Path file : files.toList()) {
        Files.writeString(
            copy.resolve(file.getFileName()),
            Files.readString(file).replace("\nBUG = 0", "\nBUG = " + bug));
      }
    }
    return copy.resolve("bench.toml");
  }
}
