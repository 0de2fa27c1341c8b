package dev.pinstep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Setup;
import dev.pinstep.model.Timebase;
import dev.pinstep.scoreboards.internal.catalogue.Chips;
import dev.pinstep.scoreboards.internal.conditions.Conditions;
import dev.pinstep.sim.internal.bench.Bench;
import dev.pinstep.sim.internal.bench.Wiring;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds every release to files of the first one, and refuses those of a later format. */
class Format1Test {
  private static final Path SAMPLES = Pinstep.ROOT.resolve("cli/src/test/resources/format-1");
  private static final List<Object> PORTS =
      List.of("--stimulus", sample("ports.stim"), "--sim", "icarus");

  @TempDir Path folder;

  static Path sample(String name) {
    return SAMPLES.resolve(name);
  }

  private static JsonObject json(Path file) throws IOException {
    return JsonParser.parseString(Files.readString(file)).getAsJsonObject();
  }

  /** Returns each key of a report with the kind of its value, such as "/tests/[]/dir: string". */
  private static Stream<String> keys(String path, JsonElement json) {
    if (json.isJsonObject()) {
      return json.getAsJsonObject().entrySet().stream()
          .flatMap(entry -> keys(path + "/" + entry.getKey(), entry.getValue()));
    } else if (json.isJsonArray()) {
      return json.getAsJsonArray().asList().stream().flatMap(each -> keys(path + "/[]", each));
    }
    return Stream.of(path + (json.getAsJsonPrimitive().isString() ? ": string" : ": number"));
  }

  private void assertKeepsTheKeysOf(String shard, String name) throws IOException {
    assertThat(keys("", json(folder.resolve(name))))
        .containsAll(keys("", json(sample(shard).resolve(name))).toList());
  }

  private Path changed(String name, String from, String to) throws IOException {
    String text = Files.readString(sample(name));
    assertThat(text).contains(from);
    return Files.writeString(folder.resolve(sample(name).getFileName()), text.replace(from, to));
  }

  @Test
  void aBenchAndAScriptStillPassAndAFaultStillFailsWithTheSameKeys() throws IOException {
    List<Object> both = List.of("verify", sample("ports.toml"), sample("late.toml"));
    Pinstep.run(both, PORTS, "--shard", "1/2", "--out", folder).expect(0);
    assertKeepsTheKeysOf("shard-1", "results.json");
    Pinstep.run(both, PORTS, "--shard", "2/2", "--shrink=0", "--no-hints", "--out", folder)
        .expect(1);
    assertKeepsTheKeysOf("shard-2", "results.json");
  }

  @Test
  void aReproStillFailsInTheCycleThatItsRunNamed() throws IOException {
    assertThat(sample("shard-2/results.json")).content().contains("which fail at cycle 70");
    List<Object> repro = List.of("--stimulus", sample("shard-2/late/ports/repro.stim"));
    Pinstep.run(
            "verify",
            sample("late.toml"),
            repro,
            "--sim=icarus",
            "--shrink=0",
            "--no-hints",
            "--out",
            folder)
        .expect(1);
    assertThat(Pinstep.firstTest(folder).get("failed_cycle").getAsInt()).isEqualTo(70);
  }

  @Test
  void theKeysOfAParallelBusKeepTheirMeaning() {
    Bench bench = Bench.load(sample("parallel.toml"), Chips.load());
    Conditions conditions = bench.conditions(new Timebase(8_000_000, 600_000));
    Pin bus = bench.chip().pins().find("db").orElseThrow();
    assertThat(bench.clock()).hasValue(8_000_000);
    assertThat(conditions.phase()).isEqualTo(Setup.Phase.FREE);
    assertThat(conditions.dualScan()).isTrue();
    assertThat(bench.timing().usual().input()).isEqualTo(2);
    assertThat(bench.timing().of(bus).input()).isZero();
    assertThat(bench.hardware().ramLatency()).isEqualTo(1);
    assertThat(bench.hardware().memoryFiles()).containsKey("tables/glyphs.mem");
    assertThat(bench.hardware().wiring().pins().get(bus)).isInstanceOf(Wiring.Split.class);
  }

  @Test
  void theKeysOfLevelsKeepTheirMeaning() {
    Bench bench = Bench.load(sample("levels.toml"), Chips.load());
    Pin seg = bench.chip().pins().find("seg").orElseThrow();
    assertThat(((Wiring.Direct) bench.hardware().wiring().pins().get(seg)).parts())
        .extracting(Wiring.Part::encoding)
        .containsExactlyInAnyOrder(
            new Wiring.Encoding(2, Map.of(0, 0, 1, 2, 2, 4, 3, 4)),
            new Wiring.Encoding(3, Map.of(0, 0, 1, 1, 3, 2, 2, 3, 6, 4)));
    assertThat(bench.conditions(new Timebase(100_000, 50_000)).phase()).isEqualTo(Setup.Phase.FREE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"lc7981", "lc75878", "lc75808", "lc75811", "lc75810"})
  void aScriptStillShowsThePictureThatItsCloneDid(String chip) {
    Path picture = folder.resolve("picture.pbm");
    // Every clone of that release had the stand-in font.
    List<Object> font = List.of("--font", Pinstep.ROOT.resolve("rtl/font.txt"));
    Pinstep.run(
            "render",
            chip,
            "--stimulus",
            sample("scripts/" + chip + ".stim"),
            font,
            "--out",
            picture)
        .expect(0);
    assertThat(picture).hasSameBinaryContentAs(sample("scripts/" + chip + ".pbm"));
  }

  @Test
  void aFontStillDrawsItsGlyph() throws IOException {
    Path picture = folder.resolve("picture.pbm");
    List<Object> ell = List.of("--stimulus", sample("ell.stim"), "--font", sample("ell.txt"));
    Pinstep.run("render", "lc75811", ell, "--out", picture).expect(0);
    assertThat(Files.readAllLines(picture).stream().skip(2).map(row -> row.substring(0, 5)))
        .endsWith("10000", "10000", "10000", "10000", "10000", "10000", "11111");
  }

  @Test
  void vectorsAreStillWrittenAsTheyWere() throws IOException {
    Pinstep.run("vectors", sample("ports.toml"), PORTS, "--out", folder).expect(0);
    for (String name :
        List.of("tests.csv", "ports/vectors.csv", "ports/vectors.vcd", "ports/page-0.mem")) {
      assertThat(folder.resolve(name)).hasSameTextualContentAs(sample("vectors/" + name));
    }
    List<String> header = new ArrayList<>(Files.readAllLines(sample("vectors/ports/header.mem")));
    header.remove(2); // The signature, which changes with the board.
    assertThat(Files.readAllLines(folder.resolve("ports/header.mem")))
        .hasSize(header.size() + 1)
        .containsSubsequence(header);
  }

  @Test
  void mutantsAreStillReportedWithTheSameKeys() throws IOException {
    List<Object> few = List.of("--mutants", 4, "--shard", "2/2", "--proof-seconds", 0);
    Pinstep.run("mutate", sample("ports.toml"), PORTS, few, "--out", folder).expect(0);
    assertKeepsTheKeysOf("shard-2", "mutants.json");
  }

  @Test
  void shardsStillMerge() throws IOException {
    Pinstep run = Pinstep.run("merge", sample("shard-1"), sample("shard-2"), "--out", folder);
    assertThat(run.expect(1).out()).contains("FAIL late/ports", "1 passed, 1 failed", "75.0%");
    assertThat(json(folder.resolve("mutants.json")).getAsJsonArray("mutants")).hasSize(4);
    assertThat(folder.resolve("late/ports/repro.stim"))
        .hasSameTextualContentAs(sample("shard-2/late/ports/repro.stim"));
  }

  @Test
  void aLaterBenchIsRefusedByItsNumberBeforeItsNewKeys() throws IOException {
    Path bench = changed("ports.toml", "format = 1", "colour = true\nformat = 2");
    assertThat(Pinstep.run("verify", bench, "--out", folder).expect(2).err())
        .contains("ports.toml", "2 needs a newer Pinstep");
  }

  @Test
  void aLaterScriptIsRefusedByItsNumberBeforeItsNewSteps() throws IOException {
    Path script = changed("ell.stim", "script 1", "script 2\ncolour on");
    assertThat(Pinstep.run("render", "lc75811", "--stimulus", script).expect(2).err())
        .contains("ell.stim", "says script 2", "reads only script 1");
  }

  @Test
  void aLaterFontIsRefusedByItsNumber() throws IOException {
    List<Object> font = List.of("--font", changed("ell.txt", "font 1", "font 2"));
    assertThat(
            Pinstep.run("render", "lc75811", "--stimulus", sample("ell.stim"), font)
                .expect(2)
                .err())
        .contains("ell.txt", "format 2 needs a newer Pinstep");
  }

  @ParameterizedTest
  @ValueSource(strings = {"results.json", "mutants.json"})
  void aLaterReportIsRefusedByItsNumber(String name) throws IOException {
    changed("shard-1/" + name, "\"format\": 1", "\"format\": 2");
    Path out = folder.resolve("merged");
    assertThat(Pinstep.run("merge", folder, "--out", out).expect(2).err())
        .contains(name + ": format 2 needs a newer Pinstep");
  }

  @Test
  void aReportMayHaveKeysThatThisReleaseDoesNotKnow() throws IOException {
    changed("shard-1/results.json", "\"seed\": 1,", "\"seed\": 1, \"colour\": [true],");
    changed("shard-1/mutants.json", "\"seed\": 1,", "\"seed\": 1, \"colour\": [true],");
    Pinstep run = Pinstep.run("merge", folder, sample("shard-2"), "--out", folder.resolve("out"));
    assertThat(run.expect(1).out()).contains("1 passed, 1 failed", "75.0%");
  }
}
