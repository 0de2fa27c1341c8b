package dev.pinstep.sim.internal.bench;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pinstep.model.Font;
import dev.pinstep.model.InputException;
import dev.pinstep.model.Setup;
import dev.pinstep.model.Timebase;
import dev.pinstep.scoreboards.internal.catalogue.Chips;
import dev.pinstep.scoreboards.internal.conditions.Conditions;
import dev.pinstep.scoreboards.internal.conditions.Timing;
import dev.pinstep.scoreboards.internal.conditions.Timing.Latency;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class BenchTest {
  private static final Chips CHIPS = Chips.load();
  private static final Timebase TIMEBASE = new Timebase(4, 1);
  private static final String LEAST =
      """
      chip = "lc7981"
      top = "mine"
      sources = ["a.v"]
      clock.port = "clk"
      oscillator.enable = "cen"
      """;

  @TempDir Path folder;

  @BeforeEach
  void writeSource() throws IOException {
    write("a.v", "");
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private Bench load(String text) throws IOException {
    return Bench.load(write("lcd.toml", text), CHIPS);
  }

  private void refuses(String text, String... words) {
    assertThatThrownBy(() -> load(text))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(words);
  }

  @Test
  void whatAFileLeavesOutHasADefault() throws IOException {
    Bench bench = load(LEAST);
    Conditions conditions = bench.conditions(TIMEBASE);

    assertThat(bench.clock()).isEmpty();
    assertThat(bench.oscillator()).isEqualTo(bench.chip().typicalOscillator());
    assertThat(conditions.timing()).isEqualTo(Timing.IMMEDIATE);
    assertThat(conditions.phase()).isEqualTo(Setup.Phase.FIXED);
    assertThat(conditions.font()).isSameAs(Font.UNKNOWN);
    assertThat(conditions.resetCycles()).isEqualTo(16);
    assertThat(conditions.dualScan()).isFalse();
  }

  @Test
  void theTermsOfAFileBecomeConditions() throws IOException {
    Bench bench =
        load(
            LEAST
                + """
                format = 1
                ignore = ["cpo"]
                waive = ["lc7981.blink-block"]
                skip = ["slave*"]
                clock.frequency = "12.5 MHz"
                oscillator.frequency = "2 MHz"
                reset.cycles = 40
                panel.dual_scan = true
                pins.sync_n = false
                [timing]
                input = 2
                output = 1
                min_pulse = 3
                phase = "lock"
                [timing.db]
                settle = 4
                """);
    Conditions conditions = bench.conditions(TIMEBASE);

    assertThat(bench.clock()).hasValue(12_500_000);
    assertThat(bench.oscillator()).isEqualTo(2_000_000);
    assertThat(bench.skip()).containsExactly("slave*");
    assertThat(conditions.ignored()).containsExactlyInAnyOrder("cpo", "sync_n");
    assertThat(conditions.waived()).containsExactly("lc7981.blink-block");
    assertThat(conditions.timing())
        .isEqualTo(new Timing(new Latency(2, 1, 0), Map.of("db", new Latency(2, 1, 4)), 3));
    assertThat(conditions.phase()).isEqualTo(Setup.Phase.FREE);
    assertThat(conditions.resetCycles()).isEqualTo(40);
    assertThat(conditions.dualScan()).isTrue();
  }

  @Test
  void comparingPicturesFreesThePhase() throws IOException {
    assertThat(load(LEAST + "compare = 'picture'").conditions(TIMEBASE).phase())
        .isEqualTo(Setup.Phase.FREE);
  }

  @Test
  void anInternalRamIgnoresItsPinsAndWaivesWhatRestsOnThemAlone() throws IOException {
    Bench bench = load(LEAST + "ram.internal = true");

    assertThat(bench.ignore()).containsExactlyInAnyOrder("ma", "md", "we_n");
    assertThat(bench.waive()).contains("lc7981.ram-schedule").doesNotContain("lc7981.lower-screen");
  }

  @Test
  void aBenchIsNamedAfterItsFileOrElseItsFolder() throws IOException {
    write("panel/a.v", "");

    assertThat(load(LEAST).name()).isEqualTo("lcd");
    assertThat(Bench.load(write("panel/bench.toml", LEAST), CHIPS).name()).isEqualTo("panel");
  }

  @Test
  void globsGiveEachFileOnceInOrder() throws IOException {
    for (String name : List.of("rtl/z.v", "rtl/b.v", "rtl/deep/c.v", "rtl/.old.v", "rtl/d.sv")) {
      write(name, "");
    }
    Bench bench = load(LEAST.replace("\"a.v\"", "'./rtl/z.v', 'rtl/**/*.v', '*.{v,sv}'"));

    assertThat(bench.hardware().files().stream().map(folder.toRealPath()::relativize))
        .map(Path::toString)
        .containsExactly("rtl/z.v", "rtl/b.v", "rtl/deep/c.v", "a.v");
  }

  @Test
  void parametersBecomeLiteralsAndNothingElse() throws IOException {
    Bench bench =
        load(
            LEAST
                + """
                defines = { ON = true, OFF = false, TEXT = "8'h10" }
                arguments = { icarus = ["-Wall"] }
                [parameters]
                BIG = 0x100000000
                REAL = 1.5
                SIZED = "4'b10_10"
                TEXT = '1), .x("`y'
                """);

    assertThat(bench.hardware().parameters())
        .isEqualTo(
            Map.of(
                "BIG", "64'sh100000000",
                "REAL", "1.5",
                "SIZED", "4'b10_10",
                "TEXT", "\"1), .x(\\042\\140y\""));
    assertThat(bench.hardware().defines()).isEqualTo(Map.of("ON", "1", "TEXT", "8'h10"));
    assertThat(bench.hardware().sources("icarus").extraArguments()).containsExactly("-Wall");
    assertThat(bench.hardware().sources("verilator").extraArguments()).isEmpty();
  }

  @Test
  void aByteOrderMarkUtf16AndCrlfChangeNothing() throws IOException {
    Bench plain = load(LEAST);
    String windows = LEAST.replace("\n", "\r\n");
    String marked = '\uFEFF' + windows;
    for (byte[] bytes :
        List.of(marked.getBytes(UTF_8), marked.getBytes(UTF_16LE), windows.getBytes(UTF_16))) {
      assertThat(Bench.load(Files.write(plain.file(), bytes), CHIPS).hardware())
          .isEqualTo(plain.hardware());
    }
  }

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "mistakes.txt", delimiter = '|', quoteCharacter = '^')
  void aMistakeGetsItsLineAndAMend(String line, String message) {
    refuses(LEAST + line, "lcd.toml:6: ", message);
  }

  @Test
  void aMistakeInALongListGetsItsOwnLine() {
    refuses(LEAST.replace("[\"a.v\"]", "[\n  'a.v',\n  'b.v',\n]"), "lcd.toml:5: ", "\"b.v\"");
  }

  @Test
  void aKeyThatSlippedIntoATableIsSentBackUp() {
    refuses(LEAST + "[pins]\nignore = ['cpo']", "lcd.toml:7: ", "above the first [table]");
  }

  @Test
  void aMissingKeyGetsAnExample() {
    refuses(LEAST.replace("top =", "# top ="), "top is missing", "top = \"my_clone\"");
    refuses(LEAST.replace("clock.port", "# clock.port"), "clock.port is missing");
  }

  @Test
  void aTopThatIsNoNameIsRefused() {
    refuses(LEAST.replace("mine", "a b(); //"), "lcd.toml:2: ", "no Verilog name");
  }

  @Test
  void aPatternThatMatchesNothingIsRefused() {
    refuses(LEAST.replace("a.v", "rtl/*.v"), "lcd.toml:3: ", "\"rtl/*.v\"", "no such file");
  }

  @Test
  void aCloneThatDividesForItselfNeedsAFrequency() throws IOException {
    String dividing = LEAST.replace("oscillator.enable = \"cen\"", "clock.frequency = 'auto'");

    refuses(dividing, "lcd.toml:5: ", "divides the clock for itself");
    assertThat(load(dividing.replace("auto", "8 MHz")).clock()).hasValue(8_000_000);
  }

  @Test
  void aRealOscillatorNeedsTwoCyclesAPeriod() throws IOException {
    Bench bench = load(LEAST.replace("oscillator.enable", "oscillator.port"));

    assertThatThrownBy(() -> bench.conditions(new Timebase(3, 2)))
        .hasMessageContaining("needs at least 4 Hz");
  }

  @Test
  void wrongLevelsAreRefused() {
    String ccb = LEAST.replace("lc7981", "lc75878");

    refuses(ccb + "levels.seg = { 5 = '00' }", "lcd.toml:6: ", "0 to 4");
    refuses(ccb + "levels.seg = { 0 = '00', 2 = '1' }", "2 digits long");
    refuses(ccb + "levels.seg = { 0 = '00', 2 = '00' }", "repeats the code");
    refuses(ccb + "levels.seg = { 0 = 10 }", "binary digits in quotes");
    refuses(ccb + "levels.'seg[74]' = { 0 = '0' }", "same key in [pins]");
    refuses(ccb + "ram.latency = 1", "has no RAM");
  }

  @Test
  void aBadFontIsNamedWithItsLine() throws IOException {
    write("font.txt", "@410\n0111\n");

    refuses(LEAST + "font = 'font.txt'", "font.txt: line 2");
  }

  @Test
  void manyCanUnpackABundledCloneAtOnce() {
    List<Bench> benches =
        IntStream.range(0, 16)
            .parallel()
            .mapToObj(i -> Bench.bundled(CHIPS.get("lc7981"), CHIPS, folder))
            .toList();

    assertThat(benches).map(Bench::file).containsOnly(benches.get(0).file());
    assertThat(benches).map(Bench::name).containsOnly("lc7981");
    assertThat(benches.get(0).font().row('A', 0)).isPositive();
  }

  @Test
  void aDamagedUnpackedFileIsMended() throws IOException {
    Path source = Bench.bundled(CHIPS.get("lc75878"), CHIPS, folder).hardware().files().get(0);
    String text = Files.readString(source);
    Files.writeString(source, "damaged");

    Bench.bundled(CHIPS.get("lc75878"), CHIPS, folder);

    assertThat(Files.readString(source)).isEqualTo(text);
  }
}
