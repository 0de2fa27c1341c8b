package dev.pinstep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinstep.model.Bits;
import dev.pinstep.model.Picture;
import dev.pinstep.scoreboards.internal.picture.Pbm;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DecodeTest {
  @TempDir Path folder;

  private static Path recording(String name) {
    return Pinstep.corpus("recordings/" + name + ".vcd.gz");
  }

  /** Returns a row of the head unit's table as decode lists it: its time, and its step. */
  private static String listed(String row) {
    String[] cells = row.split("\t", -1);
    String time = BigDecimal.valueOf(Long.parseLong(cells[1]), 9).toPlainString() + " s ";
    int clocks = Integer.parseInt(cells[4]);
    if (cells[3].equals("43")) {
      return time + "read keys " + clocks + " # gives " + bits(cells[6], 32).replace(" ", "");
    }
    return time + "send 0x" + cells[3] + " " + bits(cells[5], clocks);
  }

  private static String bits(String bytes, int count) {
    byte[] values = HexFormat.ofDelimiter(" ").parseHex(bytes);
    return Bits.of(count, i -> ((values[i / 8] >> (i % 8)) & 1) != 0)
        .toString()
        .replaceAll("(.{8})(?=.)", "$1 ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"LC75853N_startup.sal", "derived_lc75853n_full.sr"})
  void theHeadUnitsCaptureDecodesToItsTableInASmallHeap(String name) throws Exception {
    List<String> table =
        Files.readAllLines(Pinstep.corpus("captures/ccb/derived_lc75853n_frames.tsv"));
    Pinstep run =
        Pinstep.fork(
                folder,
                List.of("-Xmx128m"),
                Map.of(),
                "decode",
                "lc75808",
                Pinstep.corpus("captures/ccb/" + name))
            .expect(1);
    List<String> lines = run.out().lines().map(StringUtils::normalizeSpace).toList();
    assertThat(table).hasSize(921);
    for (int frame = 0; frame < 920; frame++) {
      assertThat(lines.get(frame)).startsWith(listed(table.get(frame + 1)));
    }
    assertThat(lines.subList(920, lines.size()))
        .hasSizeLessThan(6)
        .anyMatch(
            line ->
                line.matches("BROKEN transfer length at 1.923 s: 56 bits; .* \\(and 911 more\\)"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"lc7981_u8g2_160x80_hello", "lc7981_u8g2_240x128_scope"})
  void u8g2WritesWhileBusyAt600KilohertzButNotAt1Megahertz(String name) {
    assertThat(
            Pinstep.run("decode", "lc7981", recording(name), "--rules", "--osc", "600kHz")
                .expect(1)
                .out())
        .contains("BROKEN  command while busy at", "which may take 16.867 us");
    assertThat(
            Pinstep.run("decode", "lc7981", recording(name), "--rules", "--osc", "1MHz")
                .expect(0)
                .out())
        .contains("; 0 broken rules");
  }

  @Test
  void theChangesOfRsAndRwDuringEAreFoundInEachOf936ReadsAndVerifyWarnsOfThem() {
    Path file = recording("lc7981_avr_160x80_textscroll");
    String found = Pinstep.run("decode", "lc7981", file, "--rules").expect(1).out();
    assertThat(found)
        .containsPattern("RS changes while E is high at 19.906 ms.*and 935 more")
        .containsPattern("R/W changes while E is high.*and 935 more");
    assertThat(Pinstep.run("verify", "lc7981", "--stimulus", file, "--out", folder).expect(0).out())
        .contains("warning: the stimulus: RS changes while E is high at 19.906 ms");
  }

  @ParameterizedTest
  @CsvSource({
    "lc7981_u8g2_160x80_hello, 1MHz",
    "lc75878_arduino_text, 50kHz",
    "lc75808_arduino_hello, 50kHz"
  })
  void aCaptureDecodedToAScriptGivesTheSamePicture(String name, String oscillator) {
    String chip = StringUtils.substringBefore(name, "_");
    Path script = folder.resolve("decoded.stim");
    Pinstep.run("decode", chip, recording(name), "--osc", oscillator, "--out", script).expect(0);
    Pinstep.run("render", chip, "--stimulus", script, "--out", folder.resolve("a.pbm")).expect(0);
    Picture wanted = Pbm.read(Pinstep.corpus("recordings/" + name + ".pbm"));
    assertThat(Pbm.read(folder.resolve("a.pbm")).crop(0, 0, wanted.width(), wanted.height()))
        .isEqualTo(wanted);
  }

  private Path vcd(String unit, String names, String changes) throws IOException {
    StringBuilder text = new StringBuilder("$timescale " + unit + " $end\n");
    for (String name : names.split(" ")) {
      text.append("$var wire ")
          .append(name.equals("db") ? 8 : 1)
          .append(' ')
          .append(name)
          .append(' ')
          .append(name)
          .append(" $end\n");
    }
    return Files.writeString(
        folder.resolve("bus.vcd"), text + "$enddefinitions $end\n" + changes + "\n#90000\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "lc75811|#1000 1di #1100 1cl|data set-up time at 1.1 us: 100 ns; at least 160 ns",
        "lc75811|#1000 1cl #1050 1di|data hold time at 1.05 us: 50 ns",
        "lc75811|#1000 1cl #1159 0cl|CL high time at 1.159 us: 159 ns",
        "lc75811|#1000 1cl #2000 0cl #2100 1cl|CL low time at 2.1 us",
        "lc75811|#1000 1cl #1100 1ce|CE wait time",
        "lc75811|#1000 1ce #1100 1cl|CE set-up time",
        "lc75811|#1000 1ce #2000 1cl #2100 0ce|CE hold time",
        "lc75811|#1000 0res_n #1900 1res_n|reset pulse width at 1.9 us: 900 ns; at least 1 us",
        "lc75878|#0 0inh_n #1000 1ce #2000 0ce #3000 1inh_n|INH switching time at 3 us: 1 us; at least 10 us",
        "lc7981|#1000 1rs #1050 1e|address set-up time at 1.05 us: 50 ns; at least 90 ns",
        "lc7981|#1000 1e #2000 0e #2005 1rs|address hold time",
        "lc7981|#1000 1e #1900 b1 db #2000 0e|data set-up time at 2 us: 100 ns; at least 220 ns",
        "lc7981|#1000 1e #2000 0e #2010 b1 db|data hold time",
        "lc7981|#1000 1e #1500 1cs_n|CS changes while E is high"
      })
  void eachRuleOfTheBusIsFoundWithItsTimeValueAndLimit(String chip, String changes, String finding)
      throws IOException {
    Path file =
        chip.equals("lc7981")
            ? vcd("1ns", "cs_n e rs rw db", "#0 0cs_n 0e 0rs 0rw b0 db " + changes)
            : vcd("1ns", "ce cl di res_n inh_n", "#0 0ce 0cl 0di 1res_n 1inh_n " + changes);
    assertThat(Pinstep.run("decode", chip, file).expect(1).out()).contains("BROKEN  " + finding);
  }

  @Test
  void nothingFinerThanTheSamplePeriodIsClaimed() throws IOException {
    Pinstep.run("decode", "lc75811", vcd("100ns", "ce cl di", "#0 0ce 0cl 0di #10 1cl #11 0cl"))
        .expect(0);
    Pinstep.run("decode", "lc75811", vcd("10ns", "ce cl di", "#0 0ce 0cl 0di #100 1cl #110 0cl"))
        .expect(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "lc75811|display on|power-on order",
        "lc75808|block 0 1/8 -;wait 31 ms;block 1 1/8 -;block 2 1/8 -;block 3 1/8 -|refresh time",
        "lc75878|pin cl 1;pin di 1;wait 1 cycle;ports 0|data set-up time"
      })
  void verifyWarnsOfWhatAScriptBreaks(String chip, String steps, String rule) throws IOException {
    Path script = Files.writeString(folder.resolve("a.stim"), steps.replace(';', '\n'));
    assertThat(
            Pinstep.run("verify", chip, "--stimulus", script, "--sim", "icarus", "--out", folder)
                .expect(0)
                .out())
        .contains("warning: the stimulus: " + rule);
  }
}
