package dev.pinstep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MergeTest {

  @TempDir Path out;

  @Test
  void anEarlierRunsFilesDoNotStayButTheUsersDo() throws IOException {
    Path passed = Files.createDirectories(out.resolve("ports/ports"));
    Path failed = Files.createDirectories(out.resolve("late/ports"));
    for (String name :
        List.of(
            "repro.stim",
            "unshrunk.stim",
            "run.stim",
            "mismatch.vcd",
            "difference.png",
            "simulator.coverage.dat",
            "notes.txt")) {
      Files.writeString(passed.resolve(name), "old");
      Files.writeString(failed.resolve(name), "old");
    }
    Pinstep.run("merge", Format1Test.sample("shard-1"), Format1Test.sample("shard-2"), "--out", out)
        .expect(1);
    assertThat(passed.toFile().list()).containsExactly("notes.txt");
    assertThat(failed.toFile().list())
        .containsExactlyInAnyOrder("repro.stim", "unshrunk.stim", "notes.txt");
    assertThat(failed.resolve("repro.stim")).content().startsWith("pinstep script 1");
  }
}
