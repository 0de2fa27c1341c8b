package dev.pinstep.sim.internal.backend;

import static dev.pinstep.sim.internal.backend.Playground.COUNT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pinstep.bridge.internal.protocol.Link;
import dev.pinstep.model.InputException;
import dev.pinstep.sim.SimulatorException;
import dev.pinstep.sim.internal.backend.Playground.Field;
import dev.pinstep.sim.internal.backend.Playground.Sample;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The state in which a run starts: noise, unknowns and memory files. */
class PowerOnTest {
  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void everyStartIsAFreshCopyOneAfterAnotherOrSideBySide(Backend backend) {
    Build build = Playground.build(backend);
    for (int round = 0; round < 2; round++) {
      try (Link first = build.start(BackendFixtures.run(folder.resolve("first")));
          Link second = build.start(BackendFixtures.run(folder.resolve("second")))) {
        Playground.run(first, 5, 0, COUNT);
        assertThat(Playground.step(second, COUNT).get(Field.COUNTER)).isEqualTo(1);
        assertThat(Playground.step(first, COUNT).get(Field.COUNTER)).isEqualTo(6);
      }
    }
  }

  @Test
  void aRegisterWithNoResetIsXOnIcarus() {
    Sample sample = firstSample(Backend.ICARUS, 1);

    assertThat(sample.get(Field.NEVER_RESET)).isEqualTo(0xffff_ffffL);
    assertThat(sample.unknown(Field.NEVER_RESET)).isEqualTo(0xffff_ffffL);
  }

  @Test
  void aRegisterWithNoResetIsNoiseFromTheSeedOnVerilator() {
    List<Long> seeds = List.of(0L, 1L, 2L, -1L, 1L << 32);
    List<Long> noise = noise(Backend.VERILATOR, seeds);

    assertThat(noise).doesNotHaveDuplicates().doesNotContain(0L);
    assertThat(noise(Backend.VERILATOR, seeds)).isEqualTo(noise);
    assertThat(noise(Backend.JNA, seeds)).isEqualTo(noise);
  }

  @ParameterizedTest
  @EnumSource(names = {"VERILATOR", "JNA"})
  void noiseMakesNoEdgeWhateverTheSeed(Backend backend) {
    for (long seed = 0; seed < 8; seed++) {
      Sample sample = firstSample(backend, seed);
      assertThat(sample.get(Field.STROBE_RISES) + sample.get(Field.STROBE_FALLS)).isZero();
    }
  }

  @ParameterizedTest
  @EnumSource
  void readmemLooksThroughTheDataFolders(Backend backend) throws IOException {
    Path second = Files.createDirectory(folder.resolve("données 2"));
    Files.writeString(second.resolve("rom.hex"), "10 21 32 43\n");

    assertThat(lookUp(backend, "rom.hex", Map.of(), List.of(folder, second))).isEqualTo(0x32);
  }

  @ParameterizedTest
  @EnumSource
  void readmemFindsAFileByTheNameGivenToItBeforeAnyFolder(Backend backend) throws IOException {
    Files.writeString(folder.resolve("rom.hex"), "00 00 00 00\n");
    Path real = Files.writeString(folder.resolve("police à moi.txt"), "a0 a1 a2 a3\n");

    for (String name : List.of("rom.hex", "../../roms/font.hex")) {
      assertThat(lookUp(backend, name, Map.of(name, real), List.of(folder))).isEqualTo(0xa2);
    }
  }

  @ParameterizedTest
  @EnumSource
  void readmemOfAMissingFileFailsTheRun(Backend backend) {
    assertThatThrownBy(() -> lookUp(backend, "absent.hex", Map.of(), List.of(folder)))
        .isInstanceOf(SimulatorException.class)
        .hasMessageContainingAll("$readmem cannot find \"absent.hex\"", "beside the sources");
  }

  @Test
  void aDataFileThatIsNotThereIsRefusedBeforeTheRun() {
    Map<String, Path> files = Map.of("rom.hex", folder.resolve("gone.hex"));

    assertThatThrownBy(() -> lookUp(Backend.ICARUS, "rom.hex", files, List.of()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("gone.hex");
  }

  private List<Long> noise(Backend backend, List<Long> seeds) {
    return seeds.stream().map(seed -> firstSample(backend, seed).get(Field.NEVER_RESET)).toList();
  }

  private Sample firstSample(Backend backend, long seed) {
    RunOptions options = BackendFixtures.run(folder, seed, BackendFixtures.PATIENCE);
    try (Link link = Playground.build(backend).start(options)) {
      return Playground.step(link, 0);
    }
  }

  private long lookUp(Backend backend, String name, Map<String, Path> files, List<Path> folders) {
    Path log = BackendFixtures.log(folder.resolve("out"));
    RunOptions options =
        new RunOptions(
            1, List.of("+rom=" + name), files, folders, log, null, BackendFixtures.PATIENCE, 1000);
    try (Link link = Playground.build(backend).start(options)) {
      return Playground.step(link, 2).get(Field.LOOKED_UP);
    }
  }
}
