package dev.pinstep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Bad input gets one message with the cause and the mend, its exit status, and no stack trace. */
class BadInputTest {
  @TempDir Path folder;

  private Pinstep verify(Object... arguments) {
    return Pinstep.run("verify", List.of(arguments), "--out", folder.resolve("out"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "lc7891|neither a chip nor a bench file; the chips are",
        "nowhere.toml|nowhere.toml",
        "lc7981 --test nothing*|no test matches \"nothing*\"; there are demo",
        "lc7981 --osc fast|write one such as",
        "lc7981 --clock 1MHz|needs at least 2 MHz",
        "lc7981 --sim modelsim|icarus",
        "lc7981 --sim icarus --transport jna|erilator",
        "lc7981 --stimulus nowhere.vcd|nowhere.vcd",
        "lc7981 --map e=clk|--map needs --stimulus",
        "lc7981 --jobs 0|--jobs must be 1 or more",
        "lc7981 --seeed 3|--seed",
        "lc7981 LC7981|two benches are called"
      })
  void wrongUsageHasStatus2(String arguments, String message) {
    assertThat(verify((Object[]) arguments.split(" ")).expect(2).err())
        .startsWith("pinstep: ")
        .contains(message);
  }

  @Test
  void anUnknownChipIsRefusedWithThoseThatExist() {
    assertThat(Pinstep.run("chips", "hd44780").expect(2).err()).contains("hd44780", "lc7981");
  }

  @Test
  void aMalformedWaveformIsRefusedWithItsLine() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("bad.vcd"),
            "$timescale 1us $end\n$var wire 1 a ce $end $var wire 1 b cl $end $var wire 1 c di $end\n$enddefinitions $end\n#5 1a\n#x\n");
    assertThat(verify("lc75878", "--stimulus", file).expect(2).err())
        .contains("bad.vcd", "5")
        .hasLineCount(1);
  }

  @Test
  void aClockTooSlowForARecordingIsRefusedWithOneThatWouldDo() {
    Path file = Pinstep.corpus("recordings/lc75878_arduino_text.vcd.gz");
    assertThat(verify("lc75878", "--stimulus", file, "--clock", "100kHz").expect(2).err())
        .contains("cl changes at 2 s", "--clock 250kHz");
  }

  @ParameterizedTest
  @ValueSource(strings = {"verilator", "icarus"})
  void verilogThatDoesNotCompileHasStatus3AndIsReportedOnce(String sim) throws IOException {
    Path bench =
        new Fault(
                "lc75878", "", sim, "", "", "common/ccb_port.v", "reg ce_before;", "reg ce_before")
            .plant(folder);
    Pinstep run = verify(bench, "--sim", sim).expect(3);
    assertThat(run.out()).contains("ccb_port.v").containsOnlyOnce("ERROR ");
    assertThat(Pinstep.firstTest(folder.resolve("out")).get("status").getAsString())
        .isEqualTo("error");
  }

  @Test
  void aMissingSimulatorIsNamedWithHowToGetIt() throws Exception {
    for (String command : List.of("verify", "doctor")) {
      Pinstep run =
          Pinstep.fork(folder, List.of(), Map.of("PATH", folder.toString()), command).expect(2);
      assertThat(run.out() + run.err()).contains("verilator", "install");
    }
  }
}
