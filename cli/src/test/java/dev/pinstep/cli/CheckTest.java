package dev.pinstep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import dev.pinstep.scoreboards.internal.wave.Signal;
import dev.pinstep.scoreboards.internal.wave.Waveform;
import dev.pinstep.scoreboards.internal.wave.formats.WaveformFiles;
import dev.pinstep.scoreboards.internal.wave.vcd.VcdWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckTest {
  private static final String HOST_BUS = "cs_n e rs rw res_n db";
  private static final String PANEL = "cl1 cl2 flm d1";
  private static final long HOUR = 3_600_000_000_000_000L;

  @TempDir private Path folder = Path.of("");

  @ParameterizedTest
  @CsvSource({
    "lc75878, icarus, ports",
    "lc75878, verilator, demo",
    "lc75808, icarus, keys-timing",
    "lc75808, verilator, keys-timing",
    "lc75811, icarus, demo",
    "lc75811, verilator, demo",
    "lc75810, icarus, demo",
    "lc75810, verilator, demo",
    "lc7981, icarus, read",
    "lc7981, verilator, busy-polling"
  })
  void aBundledClonesDumpPassesWithTheSamePicture(String chip, String sim, String test)
      throws IOException {
    Path waves = verify(chip, sim, test, 0);
    check(chip, waves).expect(0);
    // Verilator's dump ends at the very time of the last edge, which is then not judged.
    assertThat(checked().get("cycles").getAsLong())
        .isEqualTo(verified().get("cycles").getAsLong() - (sim.equals("verilator") ? 1 : 0));
    assertThat(out().resolve(chip + "/waves/picture.pbm"))
        .hasSameTextualContentAs(waves.resolveSibling("picture.pbm"));
  }

  @ParameterizedTest
  @CsvSource({"lc75878, ports", "lc75808, keys-timing", "lc7981, graphic-8"})
  void aFaultFailsAsUnderVerifyAndItsScriptReplaysIt(String chip, String test) throws IOException {
    Path bench = plant(chip, test);
    Path waves = verify(bench, "icarus", test, 1);
    Pinstep run = check(bench, waves).expect(1);
    JsonObject first = verified();
    assertThat(checked().get("failed_cycle")).isEqualTo(first.get("failed_cycle"));
    assertThat(checked().get("failed_pins")).isEqualTo(first.get("failed_pins"));
    assertThat(run.out()).contains(first.get("message").getAsString().lines().limit(2).toList());
    Path files = out().resolve(chip + "/waves");
    assertThat(files.resolve("mismatch.vcd")).isNotEmptyFile();
    assertThat(replay(bench, files).get("failed_cycle")).isEqualTo(first.get("failed_cycle"));
  }

  @ParameterizedTest
  @CsvSource({"lc75878-spi, duty-10", "lc7981-split, read"})
  void aBenchsMapsEncodingsAndSplitBusesApply(String example, String test) throws IOException {
    Path bench = Pinstep.ROOT.resolve("examples/" + example + "/bench.toml");
    check(bench, verify(bench, "icarus", test, 0)).expect(0);
    assertThat(checked().get("cycles")).isEqualTo(verified().get("cycles"));
  }

  @Test
  void aStrangersTestBenchPassesPinByPin() throws Exception {
    Pinstep run = check("lc7981", simulate(Pinstep.ROOT.resolve("rtl"))).expect(0);
    assertThat(run.err()).isEmpty();
    assertThat(share("cl2")).isGreaterThan(0.8);
    assertThat(share("ma")).isGreaterThan(0.6);
    assertThat(Files.readString(out().resolve("lc7981/host/picture.pbm")).replaceAll("\\s", ""))
        .isEqualTo("P1164" + "1000000001000000001000000001000000001000000001000000001000000001");
  }

  @Test
  void aFaultUnderAStrangersTestBenchIsLocatedInTheFileAndReplayed() throws Exception {
    Path bench = plant("lc7981", "graphic-8");
    Pinstep run = check(bench, simulate(folder.resolve("clone"))).expect(1);
    assertThat(run.out()).contains("D1: expected", "the clock edge at", "in host_tb.lcd");
    assertThat(replay(bench, out().resolve("lc7981/host")).get("failed_pins"))
        .isEqualTo(checked().get("failed_pins"));
  }

  @Test
  void ticksInAnotherPatternAreJudgedByPictures() throws Exception {
    Path good = simulate(Pinstep.ROOT.resolve("rtl"), "+uneven");
    assertThat(check("lc7981", good).expect(0).err()).contains("compare = \"picture\"");
    Path bench = plant("lc7981", "graphic-8");
    assertThat(check(bench, simulate(folder.resolve("clone"), "+uneven")).expect(1).out())
        .contains("line 0, dot 15");
  }

  @Test
  void aDumpThatDoesNotFitIsRefusedWithTheCause() throws Exception {
    Path dump = simulate(Pinstep.ROOT.resolve("rtl"));
    assertThat(check("lc7981", dump, "--clock", "4MHz").expect(2).err())
        .contains("ticks every 3.", "means every 4");
    assertThat(check("lc7981", dump, "--scope", "host_tb").expect(2).err())
        .contains("lacks", "osc_tick");
    assertThat(check("lc7981", dump, "--scope", "tb").expect(2).err()).contains("host_tb.lcd");
    assertThat(check("lc75878", dump).expect(2).err()).contains("lacks", "seg");
  }

  @Test
  void aCapturePassesAtTheOscillatorThatItShows() throws Exception {
    Path dump = simulate(Pinstep.ROOT.resolve("rtl"));
    Path capture = reduce(dump, HOST_BUS + " " + PANEL + " ma md we_n", 0, 0);
    assertThat(check("lc7981", capture).expect(0).out())
        .contains("from cl2", "compared: db, md, ma, we_n, cl1, cl2, flm, d1");
  }

  @Test
  void aCaptureOfAWrongDotFails() throws Exception {
    plant("lc7981", "graphic-8");
    Path capture = reduce(simulate(folder.resolve("clone")), HOST_BUS + " " + PANEL, 0, 0);
    assertThat(check("lc7981", capture).expect(1).out()).contains("line 0, dot 15");
  }

  @Test
  void theBusAloneIsJudgedForAnyOscillatorAndAnHourOfSilenceIsSkipped() throws Exception {
    Path good = reduce(simulate(Pinstep.ROOT.resolve("rtl")), HOST_BUS, 0, HOUR);
    assertThat(check("lc7981", good).expect(0).out()).contains("any from 500 kHz", "compared: db");
    new Fault(
            "lc7981",
            "DB0 inverted",
            "",
            "",
            "",
            "lc7981/lc7981.v",
            "? db_out :",
            "? db_out ^ 8'h01 :")
        .plant(folder.resolve("clone"));
    Path bad = reduce(simulate(folder.resolve("clone")), HOST_BUS, 0, HOUR);
    assertThat(check("lc7981", bad).expect(1).out()).contains("DB0: expected 1, got 0");
  }

  @Test
  void capturedPortsAreJudged() throws IOException {
    String pins = "ce cl di inh_n p";
    check("lc75878", reduce(verify("lc75878", "icarus", "ports", 0), pins, 0, HOUR)).expect(0);
    Path faulty = verify(plant("lc75878", "ports"), "icarus", "ports", 1);
    assertThat(check("lc75878", reduce(faulty, pins, 0, HOUR)).expect(1).out())
        .contains("P2: expected");
  }

  @Test
  void keysAreNotInventedAndNeitherIsWhatCameBeforeACapture() throws IOException {
    Path waves = verify("lc75808", "icarus", "keys-timing", 0);
    check("lc75808", reduce(waves, "ce cl di inh_n vdet_n p dout", 0, 0)).expect(0);
    long end;
    try (Waveform waveform = WaveformFiles.open(waves)) {
      end = waveform.read(List.of(), (time, index, value, unknown) -> {});
    }
    assertThat(check("lc75808", reduce(waves, "ce cl di p", end * 3 / 4, 0)).expect(2).err())
        .contains("nothing in");
    assertThat(check("lc75808", reduce(waves, "ce cl di", 0, 0)).expect(2).err())
        .contains("has none of the outputs");
  }

  private Path out() {
    return folder.resolve("checked");
  }

  private Pinstep check(Object bench, Path file, Object... options) {
    return Pinstep.run("check", bench, file, "--out", out(), List.of(options));
  }

  private JsonObject checked() throws IOException {
    return Pinstep.firstTest(out());
  }

  private double share(String pin) throws IOException {
    return checked().getAsJsonObject("compared_share").get(pin).getAsDouble();
  }

  /** Runs a test, and returns its waves. */
  private Path verify(Object bench, String sim, String test, int status) throws IOException {
    Path results = folder.resolve("verified");
    Pinstep.run("verify", bench, "--sim", sim, "--test", test, "--waves", "--out", results)
        .expect(status);
    return results.resolve(verified().get("dir").getAsString()).resolve("waves.vcd");
  }

  private JsonObject verified() throws IOException {
    return Pinstep.firstTest(folder.resolve("verified"));
  }

  private JsonObject replay(Path bench, Path files) throws IOException {
    Path results = folder.resolve("replayed");
    Path script = files.resolve("repro.stim");
    Pinstep.run("verify", bench, "--sim", "icarus", "--stimulus", script, "--out", results)
        .expect(1);
    return Pinstep.firstTest(results);
  }

  /** Plants the first fault that a test catches. */
  private Path plant(String chip, String test) throws IOException {
    return Fault.all()
        .filter(fault -> fault.chip().equals(chip) && fault.test().equals(test))
        .findFirst()
        .orElseThrow()
        .plant(folder.resolve("clone"));
  }

  /** Runs the LC7981 clone of a folder under a test bench of its own, and returns the dump. */
  private Path simulate(Path rtl, String... arguments) throws Exception {
    Path home = Files.createTempDirectory(folder, "icarus");
    Files.copy(rtl.resolve("lc7981/font.txt"), home.resolve("font.txt"));
    Path testBench = Pinstep.ROOT.resolve("cli/src/test/resources/check/host_tb.v");
    execute(
        home,
        "iverilog",
        "-y" + rtl.resolve("lc7981"),
        "-y" + rtl.resolve("common"),
        "" + testBench);
    execute(
        home,
        Stream.concat(Stream.of("vvp", "a.out"), Stream.of(arguments)).toArray(String[]::new));
    return home.resolve("host.vcd");
  }

  private static void execute(Path home, String... command) throws Exception {
    Path log = home.resolve("log");
    Process process =
        new ProcessBuilder(command)
            .directory(home.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      assertThat(process.waitFor(1, TimeUnit.MINUTES)).isTrue();
      assertThat(process.exitValue()).as(Files.readString(log)).isZero();
    } finally {
      process.destroyForcibly();
    }
  }

  /** Returns what a logic analyser on some pins would record from a time on, and some time more. */
  private Path reduce(Path dump, String pins, long from, long silence) throws IOException {
    Path capture = Files.createTempFile(folder, "capture", ".vcd");
    try (Waveform waveform = WaveformFiles.open(dump);
        VcdWriter vcd = VcdWriter.create(capture)) {
      List<Signal> probed = new ArrayList<>();
      vcd.scope("analyser");
      for (String pin : pins.split(" ", -1)) {
        Signal signal =
            waveform.signals().stream()
                .filter(each -> each.path().matches(".*\\.(clone|lcd)\\." + pin))
                .findFirst()
                .orElseThrow();
        probed.add(signal);
        vcd.signal(pin, signal.width());
      }
      vcd.upScope();
      long end =
          waveform.read(
              probed,
              (time, index, value, unknown) ->
                  vcd.change(Math.max(0, time - from), index, value, unknown));
      vcd.advanceTo(end - from + silence);
    }
    return capture;
  }
}
