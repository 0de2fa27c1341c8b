package dev.pinstep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinstep.model.Pin;
import dev.pinstep.scoreboards.internal.catalogue.Chips;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VectorsTest {
  private static final List<String> RUNTIME =
      List.of("verilated.o", "verilated_threads.o", "verilated_timing.o");

  /** Holds Verilator's run-time library, which the first build compiles for all. */
  @TempDir static Path runtime;

  @TempDir Path folder;

  private Path out() {
    return folder.resolve("out");
  }

  private Pinstep export(Object bench, Object... options) {
    return Pinstep.run("vectors", bench, "--out", out(), List.of(options));
  }

  /** Runs the exported script, which knows nothing of Pinstep. */
  private Pinstep simulate(String sim) throws IOException, InterruptedException {
    Path log = folder.resolve("run.log");
    ProcessBuilder builder = new ProcessBuilder("sh", out().resolve("run.sh").toString(), sim);
    Path objects = Files.createDirectories(out().resolve("obj_dir"));
    if (sim.equals("verilator")) {
      StringBuilder flags = new StringBuilder("-MAKEFLAGS OPT_FAST=-O0 -MAKEFLAGS OPT_GLOBAL=-O0");
      copyRuntime(runtime, objects).forEach(name -> flags.append(" -MAKEFLAGS --old-file=" + name));
      builder.environment().put("FLAGS", flags.toString());
    }
    Process process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    if (!process.waitFor(5, TimeUnit.MINUTES)) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
    copyRuntime(objects, runtime);
    return new Pinstep(process.waitFor(), Files.readString(log), "");
  }

  private static List<String> copyRuntime(Path from, Path to) throws IOException {
    List<String> copied = new ArrayList<>();
    for (String name : RUNTIME) {
      if (Files.exists(from.resolve(name)) && !Files.exists(to.resolve(name))) {
        Files.copy(from.resolve(name), to.resolve(name));
        copied.add(name);
      }
    }
    return copied;
  }

  @ParameterizedTest
  @CsvSource({
    "lc7981, external-scroll",
    "lc75878, ports",
    "lc75808, keys-timing",
    "lc75811, demo",
    "lc75810, demo"
  })
  void eachBundledClonePassesUnderBothPlainSimulators(String chip, String test) throws Exception {
    export(chip, "--test", test, "--format", "mem").expect(0);
    assertThat(simulate("icarus").expect(0).out()).contains("PASS " + test);
    assertThat(simulate("verilator").expect(0).out()).contains("PASS " + test);
  }

  @Test
  void aPlantedFaultFailsInTheCycleThatVerifyNames() throws Exception {
    Fault fault =
        Fault.all()
            .filter(each -> each.chip().equals("lc75878") && each.pin().equals("P2"))
            .findFirst()
            .orElseThrow();
    Path bench = fault.plant(folder);
    Path results = folder.resolve("results");
    Pinstep.run("verify", bench, "--sim", "icarus", "--test", fault.test(), "--out", results)
        .expect(1);
    long cycle = Pinstep.firstTest(results).get("failed_cycle").getAsLong();
    export(bench, "--test", fault.test()).expect(0);
    for (String sim : List.of("icarus", "verilator")) {
      assertThat(simulate(sim).expect(1).out())
          .contains("FAIL " + fault.test() + " at cycle " + cycle + "\n")
          .containsPattern("P2: expected (0, got 1|1, got 0)")
          .doesNotContain("PASS");
    }
  }

  @Test
  void aLongTestIsPagedAndKeepsAnOscillatorThatDoesNotDivideTheClock() throws Exception {
    export("lc7981", "--test", "cursor-blink", "--clock", "4.5MHz", "--format", "mem").expect(0);
    assertThat(out().resolve("cursor-blink/page-1.mem")).exists();
    assertThat(out().resolve("cursor-blink/vectors.csv")).doesNotExist();
    simulate("icarus").expect(0);
  }

  @ParameterizedTest
  @CsvSource({
    "header.mem, 0",
    "header.mem, 3",
    "page-0.mem, 0",
    "page-0.mem, 3",
    "page-0.mem, 900"
  })
  void aMissingOrCutOffFileIsFatal(String name, int bytesCut) throws Exception {
    export("lc75878", "--test", "ports").expect(0);
    Path file = out().resolve("ports").resolve(name);
    String text = Files.readString(file);
    Files.delete(file);
    if (bytesCut > 0) {
      Files.writeString(file, text.substring(0, text.length() - bytesCut));
    }
    assertThat(simulate("icarus").expect(1).out())
        .contains(bytesCut > 0 ? name + " is cut off" : "cannot open ports/" + name);
  }

  @Test
  void theTableHoldsTheSameRowsAsTheMemoryFileAndTheWaveformReplays() throws IOException {
    export("lc75878", "--test", "ports").expect(0);
    Pin seg = Chips.load().get("lc75878").pins().find("seg").orElseThrow();
    List<String> rows = Files.readAllLines(out().resolve("ports/page-0.mem"));
    CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
    try (CSVParser table =
        CSVParser.parse(Files.readString(out().resolve("ports/vectors.csv")), format)) {
      List<CSVRecord> records = table.getRecords();
      assertThat(records).hasSize(rows.size() - 1);
      for (CSVRecord record : records) {
        String[] row = rows.get((int) record.getRecordNumber()).split("_", -1);
        assertThat(Long.parseLong(record.get("cycle"))).isEqualTo(Long.parseLong(row[1], 16));
        assertThat(number(record.get("seg"))).isEqualTo(field(row[3], seg));
        assertThat(number(record.get("seg_care"))).isEqualTo(field(row[4], seg));
      }
      assertThat(records.stream().map(record -> record.get("p"))).contains("0x1", "0x8");
    }
    Path waves = out().resolve("ports/vectors.vcd");
    Pinstep.run("verify", "lc75878", "--sim", "icarus", "--stimulus", waves, "--out", folder)
        .expect(0);
  }

  private static BigInteger number(String cell) {
    return new BigInteger(cell.substring(2), 16);
  }

  private static BigInteger field(String hex, Pin pin) {
    return new BigInteger(hex, 16).shiftRight(pin.outputBit()).mod(BigInteger.TWO.pow(pin.width()));
  }

  @Test
  void testsAndScriptsThatReactToTheCloneAreLeftOut() throws IOException {
    assertThat(export("lc7981", "--test", "busy-*").expect(0).out())
        .containsPattern("SKIP +lc7981/busy-polling +it reacts");
    assertThat(out().resolve("tests.csv")).content().contains("busy-flag").doesNotContain("poll");

    Path script = Files.writeString(folder.resolve("polls.stim"), "poll busy\n");
    assertThat(export("lc7981", "--stimulus", script).expect(2).out()).contains("it reacts");
    assertThat(out().resolve("polls")).isEmptyDirectory();
  }

  @ParameterizedTest
  @ValueSource(strings = {"compare = \"picture\"", "phase = \"lock\""})
  void aBenchThatAsksForMoreIsToldSo(String line) throws IOException {
    Path bench = Fault.copyClone("lc75878", folder);
    String text = Files.readString(bench);
    Files.writeString(
        bench,
        line.startsWith("compare")
            ? line + "\n" + text
            : text.replace("[timing]\n", "[timing]\n" + line + "\n"));
    assertThat(export(bench, "--test", "ports").expect(0).err()).contains(line, "fixed phase");
    assertThat(out().resolve("README.md")).content().contains(line);
  }

  @Test
  void memoryFilesAreCopiedAndSourcesAreNot() {
    Path serial =
        Pinstep.ROOT.resolve("sim/src/test/resources/dev/pinstep/sim/internal/board/serial");
    export(serial.resolve("bench.toml"), "--test", "ports", "--sim", "icarus").expect(0);
    assertThat(out().resolve("tables/asked.hex"))
        .hasSameTextualContentAs(serial.resolve("data/real.hex"));
    assertThat(out().resolve("beside.hex")).exists();
    assertThat(Stream.of("serial.v", "offset.vh").map(out()::resolve)).noneMatch(Files::exists);
  }

  @Test
  void aFolderOfOtherFilesIsRefusedAndLeftAlone() throws IOException {
    Path own = Files.writeString(Files.createDirectory(out()).resolve("README.md"), "mine");
    assertThat(export("lc75878").expect(2).err()).contains("new or empty folder");
    assertThat(own).hasContent("mine");
  }

  @Test
  void anUnknownFormatIsRefused() {
    assertThat(export("lc75878", "--format", "xls").expect(2).err()).contains("mem, csv or vcd");
  }
}
