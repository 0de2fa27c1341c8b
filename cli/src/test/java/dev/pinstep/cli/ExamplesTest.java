package dev.pinstep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.pinstep.scoreboards.internal.files.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The clones in {@code examples/} get the verdicts that their READMEs promise. */
class ExamplesTest {
  private static final String SERIAL = "lc75878-spi";
  private static final String PARALLEL = "lc7981-split";
  private static final String PICTURE_HINT = "hint: this test passes with compare = \"picture\"";

  @TempDir Path folder;

  @ParameterizedTest(name = "{0} as {1}")
  @CsvSource({"lc75878-spi, picture, ''", "lc7981-split, picture, slave slave-reset"})
  void aSoundCloneGetsThroughTheWholeRegression(String example, String compare, String skipped)
      throws IOException {
    verify(copy(example, compare), "verilator").expect(0);
    assertThat(tests("passed")).hasSizeGreaterThan(16);
    assertThat(tests("skipped")).containsExactlyInAnyOrder(StringUtils.split(skipped));
  }

  @ParameterizedTest(name = "{0} as {1}")
  @CsvSource({
    "lc75878-spi, picture, demo ports",
    "lc7981-split, picture, graphic-7 external-cursor read busy-polling"
  })
  void aSoundClonePassesOnIcarusToo(String example, String compare, String names)
      throws IOException {
    String[] tests = StringUtils.split(names);
    verify(copy(example, compare), "icarus", tests).expect(0);
    assertThat(tests("passed")).containsExactlyInAnyOrder(tests);
  }

  @Test
  void aDividerThatNeverStopsFailsAsPinsUnlessItsPhaseIsLocked() throws IOException {
    Path bench = copy(SERIAL, "pins");
    assertThat(verify(bench, "verilator", "demo").expect(1).out()).contains(PICTURE_HINT);

    replace(bench, "[timing]\n", "[timing]\nphase = \"lock\"\n");
    verify(bench, "verilator", "demo").expect(0);
  }

  /** Covers the tests that show faults, so that it is the fault that takes the hint away. */
  @Test
  void aScheduleOfItsOwnFailsAsPinsWithTheHintThatPictureWouldPass() throws IOException {
    String[] tests = parallelFaults().map(Planted::test).distinct().toArray(String[]::new);
    Pinstep run = verify(copy(PARALLEL, "pins"), "verilator", tests).expect(1);
    assertThat(tests("failed")).containsExactlyInAnyOrder(tests);
    assertThat(run.out().lines().map(String::strip).filter(PICTURE_HINT::equals))
        .hasSize(tests.length);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource({"serialFaults", "parallelFaults"})
  void aFaultIsCaughtInThePicture(Planted fault) throws IOException {
    assertThat(verify(fault, "picture")).contains(fault.message()).doesNotContain("hint:");
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("parallelFaults")
  void aFaultTakesAwayTheHintThatPictureWouldPass(Planted fault) throws IOException {
    assertThat(verify(fault, "pins")).doesNotContain(PICTURE_HINT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "master | (have_columns | though scanning should wait | scan-start = \"runs\"",
        "display-off | (master && display_on && have_columns | should be scanned | display-off = \"scan-stops\""
      })
  void anotherReadingFailsWithItsHintAndPassesOnceItIsWaived(
      String test, String wrong, String message, String choice) throws IOException {
    Path bench = copy(PARALLEL, "picture");
    replace(bench.resolveSibling("hdl/glcd.sv"), "(master && have_columns", wrong);
    assertThat(verify(bench, "icarus", test).expect(1).out())
        .contains(message, "hint: this test passes with [choices] " + choice);

    replace(
        bench,
        "skip =",
        "waive = [\"lc7981." + StringUtils.substringBefore(choice, " ") + "\"]\nskip =");
    assertThat(verify(bench, "icarus", test).expect(0).out())
        .contains("taken from the clone", choice);
  }

  static Stream<Planted> serialFaults() {
    return Planted.in(SERIAL);
  }

  static Stream<Planted> parallelFaults() {
    return Planted.in(PARALLEL);
  }

  /** Plants a fault, sees its test fail, and returns what was printed. */
  private String verify(Planted fault, String compare) throws IOException {
    Path bench = copy(fault.example(), compare);
    replace(bench.resolveSibling(fault.file()), fault.right(), fault.wrong());
    // The serial clone's tests are long enough to repay a build.
    String sim = fault.example().equals(SERIAL) ? "verilator" : "icarus";
    String printed = verify(bench, sim, fault.test()).expect(1).out();
    assertThat(tests("failed")).containsExactly(fault.test());
    return printed;
  }

  private Pinstep verify(Path bench, String sim, String... tests) {
    List<String> filter = Stream.of(tests).map(test -> "--test=" + test).toList();
    return Pinstep.run("verify", bench, "--sim", sim, filter, "--out", folder.resolve("out"));
  }

  /** Returns the names of the last run's tests that have a status. */
  private List<String> tests(String status) throws IOException {
    JsonObject results = Pinstep.results(folder.resolve("out"));
    return results.getAsJsonArray("tests").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .filter(test -> test.get("status").getAsString().equals(status))
        .map(test -> test.get("name").getAsString())
        .toList();
  }

  /** Copies an example, sets its way of comparing, and returns the copy's bench. */
  private Path copy(String example, String compare) throws IOException {
    Path examples = Pinstep.ROOT.resolve("examples");
    try (Stream<Path> files = Files.walk(examples.resolve(example))) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(examples.relativize(file)));
      }
    }
    Path bench = folder.resolve(example).resolve("bench.toml");
    String original = StringUtils.substringBetween(Files.readString(bench), "compare = \"", "\"");
    replace(bench, "compare = \"" + original, "compare = \"" + compare);
    return bench;
  }

  private static void replace(Path file, String before, String after) throws IOException {
    String text = Files.readString(file);
    assertThat(text).containsOnlyOnce(before);
    Files.writeString(file, text.replace(before, after));
  }

  /**
   * A fault, from a paragraph of {@code examples/NAME.txt}: its name; "test file"; the text before
   * and after; and a part of the failure.
   */
  record Planted(String example, List<String> lines) {
    static Stream<Planted> in(String example) {
      Path file = Pinstep.ROOT.resolve("cli/src/test/resources/examples/" + example + ".txt");
      return Stream.of(TextFiles.read(file).split("\n\n", -1))
          .map(paragraph -> new Planted(example, paragraph.lines().toList()));
    }

    String test() {
      return StringUtils.substringBefore(lines.get(1), " ");
    }

    String file() {
      return StringUtils.substringAfter(lines.get(1), " ");
    }

    String right() {
      return lines.get(2).substring(2);
    }

    String wrong() {
      return lines.get(3).substring(2);
    }

    String message() {
      return lines.get(4);
    }

    @Override
    public String toString() {
      return example + ": " + lines.get(0);
    }
  }
}
