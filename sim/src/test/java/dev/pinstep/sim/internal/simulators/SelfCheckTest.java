package dev.pinstep.sim.internal.simulators;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinstep.sim.internal.backend.Backend;
import dev.pinstep.sim.internal.backend.Simulator;
import dev.pinstep.sim.internal.backend.verilator.VerilatorProvider;
import dev.pinstep.sim.internal.cache.Cache;
import dev.pinstep.sim.internal.tools.Toolbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SelfCheckTest {
  @ParameterizedTest
  @ValueSource(strings = {"icarus", "verilator"})
  void aSimulatorThatIsFoundWorks(String sim) {
    assertThat(Simulators.found()).contains(sim);
    assertThat(SelfCheck.faultOf(Simulators.of(sim, "socket", Backend.CACHE))).isEmpty();
  }

  @Test
  void oneThatOnlyTellsItsVersionIsBroken(@TempDir Path folder) throws IOException {
    Path fake =
        Files.writeString(
            folder.resolve("verilator"),
            "#!/bin/sh\n[ \"$1\" = --version ] && echo Verilator 9.0\n");
    Files.setPosixFilePermissions(fake, PosixFilePermissions.fromString("rwx------"));
    List<Path> path = Stream.concat(Stream.of(folder), Toolbox.systemPath().stream()).toList();

    Simulator broken =
        new VerilatorProvider()
            .create("verilator", false, path, new Cache(folder.resolve("cache")));

    assertThat(SelfCheck.faultOf(broken)).isPresent();
  }
}
