package dev.pinstep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinstep.model.Bits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The rules that stimulus for the CCB chips has to keep, each beside its source. */
class CcbRulesTest {
  private static final Map<String, Integer> ADDRESSES =
      Map.of("lc75878", 0x4B, "lc75808", 0x42, "lc75811", 0x47, "lc75810", 0x4E);

  /** A legal transfer that lights nothing: a control word, or "set display technique". */
  private static final Map<String, String> HARMLESS =
      Map.of(
          "lc75878", "00000000 00000101",
          "lc75808", "00000000 00000000 00000100",
          "lc75811", "0000 0001",
          "lc75810", "00000000 0000 0001");

  private static final int KEY_READ = 0x43;
  private static final int NEIGHBOUR = 0x82;
  private static final Bits READ = Bits.EMPTY.then(0, 16).then(0, 16);
  private static final Bits SCROLL = Bits.parse("11000000 00000000 0000 0011");

  @TempDir Path folder;

  /** Returns each finding's kind and rule. */
  private static List<String> findings(Pinstep run) {
    return run.out()
        .lines()
        .filter(line -> line.startsWith("BROKEN") || line.startsWith("warning"))
        .map(line -> StringUtils.normalizeSpace(StringUtils.substringBefore(line, " at ")))
        .toList();
  }

  private String decode(String chip, CcbWave wave) throws IOException {
    return String.join(", ", findings(Pinstep.run("decode", chip, wave.write(folder))));
  }

  private static CcbWave harmless(String chip, CcbWave wave) {
    return wave.send(ADDRESSES.get(chip), Bits.parse(HARMLESS.get(chip)));
  }

  private static CcbWave block(String chip, int number, CcbWave wave) {
    Bits bits = Bits.of(128, i -> i >= 125 && (number >> (127 - i) & 1) != 0);
    return wave.send(ADDRESSES.get(chip), bits);
  }

  private Path script(String steps) throws IOException {
    return Files.writeString(folder.resolve("a.stim"), steps.replace(';', '\n'));
  }

  /** CCB specification, pages 3 and 4; the LC75854's datasheet, page 4. */
  @ParameterizedTest
  @ValueSource(strings = {"lc75878", "lc75808", "lc75811", "lc75810"})
  void ceKeepsItsTimesWithClIdleAtEitherLevel(String chip) throws IOException {
    for (boolean high : List.of(false, true)) {
      assertThat(decode(chip, harmless(chip, new CcbWave(high).aroundCe(160, 160, 160)))).isEmpty();
      assertThat(decode(chip, harmless(chip, new CcbWave(high).aroundCe(159, 160, 160))))
          .isEqualTo("BROKEN CE wait time");
      assertThat(decode(chip, harmless(chip, new CcbWave(high).aroundCe(160, 159, 160))))
          .isEqualTo("BROKEN CE set-up time");
      assertThat(decode(chip, harmless(chip, new CcbWave(high).aroundCe(160, 160, 159))))
          .contains("BROKEN CE hold time");
    }
  }

  /**
   * LC75808, "Allowable Operating Ranges": tdc, which the LC75854's page 4 draws from CL's fall.
   */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aReadOfTheKeysLeavesDoItsDelay(boolean high) throws IOException {
    assertThat(decode("lc75808", requesting(high).clockLow(1_499).send(KEY_READ, READ)))
        .isEqualTo("BROKEN DO output delay time");
    assertThat(decode("lc75808", requesting(high).clockLow(1_500).send(KEY_READ, READ))).isEmpty();
    assertThat(decode("lc75808", requesting(high).send(NEIGHBOUR, READ))).isEmpty();
  }

  private static CcbWave requesting(boolean high) {
    return harmless("lc75808", new CcbWave(high, "do")).set("do", false).pause(1_000);
  }

  /** LC75808, "Serial Data Output": the data are invalid only "when DO is high". */
  @Test
  void theRecordedDoTellsWhetherAReadWasAskedFor() throws IOException {
    assertThat(decode("lc75808", requesting(true).clockLow(2_000).send(KEY_READ, READ))).isEmpty();
    assertThat(decode("lc75808", new CcbWave(true, "do").clockLow(2_000).send(KEY_READ, READ)))
        .isEqualTo("warning key read");
  }

  /** LC75808, "Notes on the Controller Key Data Read Techniques": t6 is 1600T, or 32 ms. */
  @ParameterizedTest
  @CsvSource({"31, warning key read interval", "32, ''"})
  void twoReadsLeaveTimeForAScanAndItsRepeat(long millis, String finding) throws IOException {
    CcbWave wave = requesting(true).clockLow(2_000).send(KEY_READ, READ);
    assertThat(decode("lc75808", wave.pause(millis * 1_000_000).send(KEY_READ, READ)))
        .isEqualTo(finding);
  }

  /** "Allowable Operating Ranges": only the LC75878's has tc, which follows its own data. */
  @ParameterizedTest
  @CsvSource({
    "lc75878, 5, false, BROKEN INH switching time",
    "lc75878, 5, true, ''",
    "lc75808, 4, false, ''"
  })
  void inhWaitsOnlyForTheLc75878sOwnTransfer(
      String chip, int blocks, boolean neighbour, String finding) throws IOException {
    CcbWave wave = new CcbWave(true, "inh_n").set("inh_n", false).pause(1_000);
    IntStream.range(0, blocks).forEach(number -> block(chip, number, wave));
    harmless(chip, wave);
    if (neighbour) {
      wave.send(NEIGHBOUR, READ);
    }
    assertThat(decode(chip, wave.set("inh_n", true).pause(1_000))).isEqualTo(finding);
  }

  /** LC75878, "The INH Pin and Display Control", which says "should". */
  @Test
  void inhHighBeforeAllDataIsOnlyAWarning() throws IOException {
    CcbWave wave = new CcbWave(true, "inh_n").set("inh_n", false).pause(20_000);
    assertThat(decode("lc75878", wave.set("inh_n", true).pause(1_000)))
        .isEqualTo("warning power-on order");
  }

  /** "Notes on Transferring Display Data from the Controller". A dash is 16 ms. */
  @ParameterizedTest
  @CsvSource({
    "lc75878, 43-21-0, true",
    "lc75808, 2-03-1, true",
    "lc75808, 0123---3-21-0, true",
    "lc75878, 43-210, false",
    "lc75808, 3---0123---0123, false",
    "lc75878, 2---01234---43210, false",
    "lc75808, 0123---0---1---0, false"
  })
  void aWholePictureInAnyOrderShouldTake30Milliseconds(String chip, String blocks, boolean late)
      throws IOException {
    CcbWave wave = new CcbWave(true);
    for (char each : blocks.toCharArray()) {
      wave = each == '-' ? wave.pause(16_000_000) : block(chip, each - '0', wave);
    }
    assertThat(decode(chip, wave)).isEqualTo(late ? "warning refresh time" : "");
  }

  /** The same note. Four blocks of 8 ms end within 30 ms of each other. */
  @Test
  void the30MillisecondsRunFromTheStartOfTheFirstBlock() throws IOException {
    CcbWave wave = new CcbWave(true).clockLow(60_000);
    IntStream.range(0, 4).forEach(number -> block("lc75808", number, wave));
    assertThat(decode("lc75808", wave)).isEqualTo("warning refresh time");
  }

  /** LC75810, "Instruction Table", note 6: 162 us hold "immediately after" a scroll. */
  @ParameterizedTest
  @CsvSource({
    "'', BROKEN execution time",
    "10000010 00000000 0000 0101, ''",
    "00000000 00000000 0000 0010, ''"
  })
  void aScrollWaitsLongerOnlyStraightAfterAScroll(String between, String finding)
      throws IOException {
    CcbWave wave = harmless("lc75810", new CcbWave(true)).send(0x4E, SCROLL).pause(30_000);
    if (!between.isEmpty()) {
      wave.send(0x4E, Bits.parse(between)).pause(30_000);
    }
    assertThat(decode("lc75810", wave.send(0x4E, SCROLL))).isEqualTo(finding);
  }

  /** "Pin Functions", RES: "serial data transfer is disabled". */
  @ParameterizedTest
  @ValueSource(strings = {"lc75811", "lc75810"})
  void aTransferInResetGetsAWarningUnlessItIsANeighbours(String chip) throws IOException {
    CcbWave wave = new CcbWave(true, "res_n").set("res_n", false).pause(1_000);
    assertThat(decode(chip, wave.send(NEIGHBOUR, READ))).isEmpty();
    assertThat(decode(chip, harmless(chip, wave))).isEqualTo("warning transfer in reset");
  }

  /** "Allowable Operating Ranges": the guaranteed oscillation range. The LC7981's table has fCP. */
  @ParameterizedTest
  @CsvSource({
    "lc75878, 24kHz, 25kHz",
    "lc75808, 101kHz, 100kHz",
    "lc75811, 149kHz, 150kHz",
    "lc75810, 601kHz, 600kHz",
    "lc7981, 2501kHz, 2500kHz",
    "lc7981, 3MHz, 10kHz"
  })
  void anOscillatorOutsideItsRangeIsFound(String chip, String outside, String inside)
      throws IOException {
    Path file = new CcbWave(true).write(folder);
    if (!chip.equals("lc7981")) {
      assertThat(findings(Pinstep.run("decode", chip, file, "--osc", outside).expect(1)))
          .containsExactly("BROKEN oscillator range");
      Pinstep.run("decode", chip, file, "--osc", inside).expect(0);
    }
    Path script = script("wait 1 ms");
    assertThat(Pinstep.run("render", chip, "--stimulus", script, "--osc", outside).expect(0).err())
        .contains("warning: oscillator range");
    assertThat(Pinstep.run("render", chip, "--stimulus", script, "--osc", inside).expect(0).err())
        .doesNotContain("oscillator range");
  }

  /** The same table. The other warnings of built-in tests are left out. */
  @Test
  void verifyWarnsOnceOfAnOscillatorOutsideItsRange() {
    Pinstep run =
        Pinstep.run(
            "verify", "lc75878", "--test", "duty-8", "--test", "duty-9", "--osc", "1MHz", "--out",
            folder);
    assertThat(run.expect(0).err())
        .containsOnlyOnce("oscillator range: the oscillator runs at 1 MHz; at most 100 kHz");
  }

  /** The same table. */
  @Test
  void checkWarnsOfAnOscillatorOutsideItsRange() throws IOException {
    CcbWave wave = new CcbWave(true, "p1", "p2", "p3", "p4");
    Path file = wave.send(0x4B, Bits.parse("11110000 00000101")).pause(100_000_000).write(folder);
    assertThat(
            Pinstep.run("check", "lc75878", file, "--osc", "1MHz", "--out", folder).expect(0).out())
        .contains("oscillator range");
  }

  /** LC75810, "Reset Function", which gives its instructions no order. */
  @ParameterizedTest
  @CsvSource({"one-line, 0x00", "two-lines, 0x00", "four-lines, 0x30"})
  void theAddressMayBeSetBeforeTheTechnique(String structure, String address) throws IOException {
    Path script =
        script(
            "window %s column 0 row 0;burst %s \"HELLO WORLD     \";technique 1/8 %s width 5 fast off;"
                    .formatted(address, address, structure)
                + "digits 0xFFFF characters on accessories off;show;expect text \"HELLO WORLD\"");
    assertThat(Pinstep.run("render", "lc75810", "--stimulus", script).expect(0).err())
        .startsWith("note: the script's expect step is not judged")
        .hasLineCount(1);
    assertThat(
            Pinstep.run(
                    "verify", "lc75810", "--stimulus", script, "--sim", "icarus", "--out", folder)
                .expect(0)
                .out())
        .doesNotContain("warning");
  }

  @ParameterizedTest
  @CsvSource({
    "lc75808-short-inh, ''",
    "lc75878-ce-wait, BROKEN CE wait time",
    "lc75878-ce-setup, BROKEN CE set-up time",
    "lc75808-fast-read, 'warning key read, BROKEN DO output delay time'",
    "lc75810-address-first, ''",
    "lc75810-scroll-gap, ''",
    "lc75878-blocks-reversed, warning refresh time",
    "lc75878-blocks-slow, warning refresh time",
    "lc75810-no-dcram, BROKEN power-on order"
  })
  void eachFaultOfTheCorpusGivesItsFinding(String name, String finding) {
    Path file = Pinstep.corpus("faults/ccb/" + name + ".vcd");
    Pinstep run = Pinstep.run("decode", StringUtils.substringBefore(name, "-"), file);
    assertThat(String.join(", ", findings(run.expect(finding.contains("BROKEN") ? 1 : 0))))
        .isEqualTo(finding);
  }
}
