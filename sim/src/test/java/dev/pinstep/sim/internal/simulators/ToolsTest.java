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
import org.junit.jupiter.params.provider.EnumSource;

/** Finding the tools, and noticing when they change. */
class ToolsTest {
  private final Cache cache = new Cache(Backend.CACHE);
  private final Design design =
      BackendFixtures.byteDesign(BackendFixtures.sources(BackendFixtures.file("adder.v")));

  @TempDir Path folder;

  @Test
  void theSurveyGivesEachToolsVersion() {
    assertThat(ToolStatus.survey(Toolbox.systemPath()))
        .hasSize(5)
        .allMatch(ToolStatus::found)
        .anySatisfy(tool -> assertThat(tool.version()).matches("\\d+(\\.\\d+)+"));
  }

  @ParameterizedTest
  @CsvSource({
    "Verilator 5.006 2023-01-22 rev (Debian 5.006-3), 5.006",
    "Icarus Verilog version 11.0 (stable) (), 11.0",
    "g++ (Debian 12.2.0-14+deb12u1) 12.2.0, 12.2.0",
    "rev vUNKNOWN, rev vUNKNOWN"
  })
  void theVersionIsPickedOutOfTheBanner(String banner, String version) {
    assertThat(Tool.versionIn(banner)).isEqualTo(version);
  }

  @Test
  void theSurveySaysHowToGetWhatIsMissing() {
    assertThat(ToolStatus.survey(List.of(folder)))
        .noneMatch(ToolStatus::found)
        .allSatisfy(tool -> assertThat(tool.howToGet()).contains("apt-get install"));
  }

  @ParameterizedTest
  @EnumSource(names = {"VERILATOR", "IVERILOG"})
  void aMissingSimulatorIsNamedWithItsPackage(Tool tool) {
    assertThatThrownBy(() -> simulator(tool, List.of(folder)).build(design, BackendFixtures.PLAIN))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("apt-get install " + tool.program());
  }

  @ParameterizedTest
  @CsvSource({"ghdl, socket, ghdl", "verilator, pipe, pipe", "icarus, jna, --transport socket"})
  void aBackEndThatDoesNotExistIsRefused(String sim, String transport, String message) {
    assertThatThrownBy(() -> Simulator.of(sim, transport, folder))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aCacheThatCannotBeWrittenNamesTheVariableThatMovesIt() throws IOException {
    Path file = Files.createFile(folder.resolve("not a folder"));

    assertThatThrownBy(() -> Simulator.of("icarus", "socket", file).version())
        .isInstanceOf(InputException.class)
        .hasMessageContaining("PINSTEP_CACHE");
  }

  @ParameterizedTest
  @EnumSource(names = {"VERILATOR", "IVERILOG"})
  void aWarmBuildRunsNoToolUntilItsVersionChanges(Tool tool) throws IOException {
    List<Path> searchPath = new ArrayList<>(Toolbox.systemPath());
    Path real = Toolbox.find(tool, searchPath).orElseThrow();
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

  private void wrap(Tool tool, Path real, String line) throws IOException {
    Path script = folder.resolve(tool.program());
    Files.write(
        script,
        List.of("#!/bin/sh", "touch \"${0%/*}/was-run\"", line, "exec '" + real + "' \"$@\""));
    Files.setPosixFilePermissions(script, PosixFilePermissions.fromString("rwx------"));
  }

  private Simulator simulator(Tool tool, List<Path> searchPath) {
    Toolbox tools = new Toolbox(searchPath, cache);
    return tool == Tool.VERILATOR ? new Verilator(tools, cache, false) : new Icarus(tools, cache);
  }
}
