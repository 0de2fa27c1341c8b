package dev.pinstep.sim.internal.simulators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pinstep.model.InputException;
import dev.pinstep.sim.internal.backend.Backend;
import dev.pinstep.sim.internal.backend.BackendFixtures;
import dev.pinstep.sim.internal.backend.Design;
import dev.pinstep.sim.internal.backend.Simulator;
import dev.pinstep.sim.internal.backend.icarus.Icarus;
import dev.pinstep.sim.internal.backend.verilator.Verilator;
import dev.pinstep.sim.internal.cache.Cache;
import dev.pinstep.sim.internal.tools.Tool;
import dev.pinstep.sim.internal.tools.ToolStatus;
import dev.pinstep.sim.internal.tools.Toolbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Choosing a back end, finding its tools, and noticing when they change. */
class SimulatorsTest {
  private final Cache cache = new Cache(Backend.CACHE);
  private final Design design =
      BackendFixtures.byteDesign(BackendFixtures.sources(BackendFixtures.file("adder.v")));

  @TempDir Path folder;

  @Test
  void eachToolIsFoundWithItsVersion() {
    assertThat(Simulators.findTools(Toolbox.systemPath()))
        .filteredOn(tool -> !tool.name().equals("cocotb"))
        .hasSize(5)
        .allMatch(ToolStatus::found)
        .anySatisfy(tool -> assertThat(tool.version()).matches("\\d+(\\.\\d+)+"));
  }

  @Test
  void aMissingToolComesWithHowToGetIt() {
    assertThat(Simulators.findTools(List.of(folder)))
        .filteredOn(tool -> !tool.name().equals("cocotb"))
        .noneMatch(ToolStatus::found)
        .allSatisfy(tool -> assertThat(tool.howToGet()).contains("apt-get install"));
  }

  @ParameterizedTest
  @MethodSource("compilers")
  void aMissingSimulatorIsNamedWithItsPackage(Tool tool) {
    assertThatThrownBy(() -> simulator(tool, List.of(folder)).build(design, BackendFixtures.PLAIN))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("apt-get install " + tool.program());
  }

  @ParameterizedTest
  @CsvSource({"ghdl, socket, ghdl", "verilator, pipe, pipe", "icarus, jna, --transport socket"})
  void aBackEndThatDoesNotExistIsRefused(String sim, String transport, String message) {
    assertThatThrownBy(() -> Simulators.of(sim, transport, folder))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aCacheThatCannotBeWrittenNamesTheVariableThatMovesIt() throws IOException {
    Path file = Files.createFile(folder.resolve("not a folder"));

    assertThatThrownBy(() -> Simulators.of("icarus", "socket", file).version())
        .isInstanceOf(InputException.class)
        .hasMessageContaining("PINSTEP_CACHE");
  }

  @ParameterizedTest
  @MethodSource("compilers")
  void aWarmBuildRunsNoToolUntilItsVersionChanges(Tool tool) throws IOException {
    List<Path> searchPath = new ArrayList<>(Toolbox.systemPath());
    Path real = new Toolbox(Toolbox.systemPath(), cache).require(tool);
    searchPath.add(0, folder);
    Path trace = folder.resolve("was-run");
    wrap(tool, real, "");
    assertThat(simulator(tool, searchPath).build(design, BackendFixtures.PLAIN).cached()).isFalse();

    Files.delete(trace);
    assertThat(simulator(tool, searchPath).build(design, BackendFixtures.PLAIN).cached()).isTrue();
    assertThat(trace).doesNotExist();

    wrap(tool, real, "[ \"$1\" = " + tool.versionOption() + " ] && echo Newer 99.1 && exit");
    assertThat(simulator(tool, searchPath).version()).isEqualTo("99.1");
    assertThat(simulator(tool, searchPath).build(design, BackendFixtures.PLAIN).cached()).isFalse();
  }

  @Test
  void theToolsAreListedWithTheOptionalOnesLast() {
    assertThat(Simulators.findTools(List.of(folder)))
        .extracting(ToolStatus::name)
        .containsExactly("verilator", "iverilog", "vvp", "g++", "yosys", "cocotb");
  }

  @Test
  void aRefusalNamesTheChoicesThatWouldWork() {
    assertThatThrownBy(() -> Simulators.of("ghdl", "jna", folder))
        .hasMessage("there is no simulator \"ghdl\". Use verilator or icarus, or cocotb:SIM.");
    assertThatThrownBy(() -> Simulators.of("icarus", "jna", folder))
        .hasMessage(
            "Icarus cannot run inside the JVM. Use --transport socket, or --sim verilator.");
  }

  static List<Tool> compilers() {
    return List.of(Verilator.TOOL, Icarus.IVERILOG);
  }

  private void wrap(Tool tool, Path real, String line) throws IOException {
    Path script = folder.resolve(tool.program());
    Files.write(
        script,
        List.of("#!/bin/sh", "touch \"${0%/*}/was-run\"", line, "exec '" + real + "' \"$@\""));
    Files.setPosixFilePermissions(script, PosixFilePermissions.fromString("rwx------"));
  }

  private Simulator simulator(Tool tool, List<Path> searchPath) {
    Toolbox tools = new Toolbox(searchPath, cache);
    return tool.equals(Verilator.TOOL)
        ? new Verilator(tools, cache, false)
        : new Icarus(tools, cache);
  }
}
