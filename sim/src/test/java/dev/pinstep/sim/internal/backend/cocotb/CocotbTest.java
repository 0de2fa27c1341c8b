package dev.pinstep.sim.internal.backend.cocotb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pinstep.bridge.internal.protocol.Link;
import dev.pinstep.model.InputException;
import dev.pinstep.sim.SimulatorException;
import dev.pinstep.sim.internal.backend.Backend;
import dev.pinstep.sim.internal.backend.BackendFixtures;
import dev.pinstep.sim.internal.backend.Playground;
import dev.pinstep.sim.internal.backend.Playground.Field;
import dev.pinstep.sim.internal.backend.RunOptions;
import dev.pinstep.sim.internal.backend.Simulator;
import dev.pinstep.sim.internal.cache.Cache;
import dev.pinstep.sim.internal.simulators.Simulators;
import dev.pinstep.sim.internal.tools.Toolbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What only the cocotb back ends do: finding cocotb, and leaving a simulator to its runner. */
class CocotbTest {
  private final Cache cache = new Cache(Backend.CACHE);

  @TempDir Path folder;

  @Test
  void pinstepPythonComesBeforeTheActiveEnvironmentAndThatBeforePython3() {
    assertThat(Cocotb.choosePython(Map.of("PINSTEP_PYTHON", "/a/python", "VIRTUAL_ENV", "/b")))
        .isEqualTo("/a/python");
    assertThat(Cocotb.choosePython(Map.of("PINSTEP_PYTHON", "", "VIRTUAL_ENV", "/b")))
        .isEqualTo("/b/bin/python");
    assertThat(Cocotb.choosePython(Map.of())).isEqualTo("python3");
  }

  @ParameterizedTest
  @CsvSource({
    "true, has no cocotb: run `pip install",
    "echo version=1.9.2, 'has cocotb 1.9.2, and Pinstep needs 2.x'",
    "echo version=2.0.0, does not load",
    "echo version=2.0.0; echo icarus=a, cannot find the shared library"
  })
  void aCocotbThatWillNotDoIsOneMessage(String script, String message) throws IOException {
    String python = script("python", script);

    assertThatThrownBy(() -> CocotbSimulator.of("icarus", python, List.of(), cache))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(python, message);
    assertThat(CocotbProvider.status(python)).matches(tool -> tool.optional() && !tool.found());
  }

  @Test
  void theStatusGivesCocotbsVersion() {
    assertThat(CocotbProvider.status(Backend.PYTHON).version()).startsWith("2.");
  }

  @Test
  void aVerilatorThatIsTooOldForCocotbIsRefused() throws IOException {
    String python = script("python", "echo version=2.0.0; echo icarus=a; echo libpython=b");
    script("verilator", "echo Verilator 5.034 2025-02-24");

    assertThatThrownBy(() -> CocotbSimulator.of("verilator", python, List.of(folder), cache))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("Verilator 5.036 or later, and this is 5.034");

    script("verilator", "echo Verilator 5.036 2025-04-27 rev");
    assertThat(CocotbSimulator.of("verilator", python, List.of(folder), cache).version())
        .isEqualTo("5.036 through cocotb 2.0.0");
  }

  @ParameterizedTest
  @CsvSource({"cocotb:ghdl, socket, xcelium", "cocotb:icarus, jna, --transport socket"})
  void aChoiceThatCannotWorkIsRefused(String sim, String transport, String message) {
    assertThatThrownBy(() -> Simulators.of(sim, transport, folder))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aRunLeavesNothingButItsLog() {
    try (Link link = Playground.start(Backend.COCOTB, folder)) {
      Playground.step(link, 0);
    }
    assertThat(folder.toFile().list()).containsExactly("run.log");
  }

  /** Icarus stands in for the commercial simulators, which take the same path. */
  @Test
  void cocotbsRunnerBuildsAndRunsABoardWithItsMemoryFiles() throws IOException {
    Toolbox tools = new Toolbox(Toolbox.systemPath(), cache);
    Simulator simulator = new CocotbRunner("icarus", tools, Cocotb.of(Backend.PYTHON), cache);
    Path rom = Files.writeString(folder.resolve("any name"), "10 21 32 43\n");
    Path out = folder.resolve("out");
    RunOptions options =
        new RunOptions(
            1,
            List.of("+rom=rom.hex"),
            Map.of("rom.hex", rom),
            List.of(),
            BackendFixtures.log(out),
            null,
            BackendFixtures.PATIENCE,
            1000);

    try (Link link = simulator.build(Playground.design(), BackendFixtures.PLAIN).start(options)) {
      assertThat(Playground.step(link, 2).get(Field.LOOKED_UP)).isEqualTo(0x32);
      assertThatThrownBy(() -> Playground.step(link, Playground.Fault.FINISH.input()))
          .isInstanceOf(SimulatorException.class)
          .hasMessageContainingAll("$finish", "in cycle 1\n");
    }
    assertThat(out.toFile().list()).containsExactly("run.log");
    assertThat(rom).exists();
  }

  private String script(String name, String code) throws IOException {
    Path file = Files.write(folder.resolve(name), List.of("#!/bin/sh", code));
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
    return file.toString();
  }
}
