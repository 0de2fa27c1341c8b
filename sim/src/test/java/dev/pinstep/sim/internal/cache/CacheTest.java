package dev.pinstep.sim.internal.cache;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pinstep.sim.internal.backend.BackendFixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CacheTest {
  /** A process that wants a result which takes a second to make. */
  static final class Rival {
    private Rival() {}

    public static void main(String[] arguments) {
      Cache.Entry entry = obtain(Path.of(arguments[0]), buildFolder -> dawdle(buildFolder, "1"));
      System.out.print(entry.cached() ? "found" : "made");
    }
  }

  @TempDir Path folder;

  @Test
  void ofProcessesThatStartTogetherOneMakesTheResult() throws Exception {
    List<Process> rivals = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      rivals.add(BackendFixtures.jvm(Rival.class, folder.toString()));
    }
    List<String> reports = new ArrayList<>();
    for (Process rival : rivals) {
      reports.add(new String(rival.getInputStream().readAllBytes(), UTF_8));
      rival.waitFor();
    }

    assertThat(reports).filteredOn(report -> report.endsWith("made")).hasSize(1);
    assertThat(reports).filteredOn(report -> report.endsWith("found")).hasSize(2);
  }

  @Test
  void aFailureIsNotRemembered() {
    Cache.Recipe failing =
        buildFolder -> {
          buildFolder.run(List.of("false"));
          return List.of();
        };

    assertThatThrownBy(() -> obtain(folder, failing)).hasMessageContaining("exit status 1");
    assertThat(obtain(folder, buildFolder -> List.of()).cached()).isFalse();
    assertThat(obtain(folder, failing).cached()).isTrue();
  }

  @Test
  void aResultIsNotReusedIfAnInputChangedWhileItWasMade() {
    Path input = folder.resolve("included.vh");
    obtain(
        folder,
        buildFolder -> {
          dawdle(buildFolder, "0.05");
          return List.of(Files.writeString(input, "saved during the build"));
        });

    assertThat(obtain(folder, buildFolder -> List.of(input)).cached()).isFalse();
    assertThat(obtain(folder, buildFolder -> List.of(input)).cached()).isTrue();
  }

  private static Cache.Entry obtain(Path root, Cache.Recipe recipe) {
    return new Cache(root).obtain("test", new Fingerprint(), recipe);
  }

  private static List<Path> dawdle(BuildFolder buildFolder, String seconds) throws IOException {
    buildFolder.run(List.of("sleep", seconds));
    return List.of();
  }
}
