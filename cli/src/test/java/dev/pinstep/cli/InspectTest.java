package dev.pinstep.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import dev.pinstep.scoreboards.internal.catalogue.Chips;
import dev.pinstep.scoreboards.internal.recording.Capture;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InspectTest {
  @TempDir Path folder;

  @Test
  void theJsonGivesTheEndAndEachSignalsChanges() throws IOException {
    Path file =
        Files.writeString(folder.resolve("a"), "Time [ns],\"<\"\"CLK>\"\n0,0\n5,1\n1900,0\n");
    assertThat(JsonParser.parseString(Pinstep.run("inspect", file, "--json").expect(0).out()))
        .hasToString(
            "{\"end_ns\":1900,\"signals\":[{\"name\":\"<\\\"CLK>\",\"width\":1,\"changes\":2}]}");
  }

  @Test
  void aFileWithoutATimeBaseIsListedWithTheOptionThatGivesItOne() throws IOException {
    Path file = Files.writeString(folder.resolve("a"), "CE,CL\n0,0\n0,1\n0,0\n");
    Pinstep bare = Pinstep.run("inspect", file, "--json").expect(0);
    assertThat(bare.out()).contains("\"end_ns\": null");
    assertThat(bare.err()).contains("--rate");
    assertThat(Pinstep.run("inspect", file, "--rate", "1MHz").expect(0).out())
        .containsPattern("CL +1 +2")
        .contains("to 2 us, in steps of 1 us");
  }

  @Test
  void theSaleaeCaptureAndItsSigrokSessionGiveTheSameEdgesInASmallHeap() throws Exception {
    Process child =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx128m",
                "-cp",
                System.getProperty("java.class.path"),
                Edges.class.getName(),
                Pinstep.corpus("captures/ccb/LC75853N_startup.sal").toString(),
                Pinstep.corpus("captures/ccb/derived_lc75853n_full.sr").toString())
            .redirectErrorStream(true)
            .start();
    String[] lines = new String(child.getInputStream().readAllBytes(), UTF_8).split("\n");
    assertThat(child.waitFor()).as(String.join("\n", lines)).isZero();
    assertThat(lines[lines.length - 1])
        .startsWith("[ce, cl, di, dout] 11184537600000 ")
        .isEqualTo(lines[lines.length - 2]);
  }

  /** Prints, for each file, its pins, its end and a hash of every moment. */
  static final class Edges {
    public static void main(String[] files) {
      for (String file : files) {
        Capture capture =
            new Capture(Path.of(file), Chips.load().get("lc75808"), Capture.Options.NONE);
        long[] hash = {0};
        long end =
            capture.read(
                (time, inputs, outputs) -> {
                  int answer = outputs.level(capture.present().get(3), 0);
                  hash[0] = ((hash[0] * 31 + time) * 31 + inputs) * 31 + answer;
                });
        System.out.println(capture.present() + " " + end + " " + hash[0]);
      }
    }
  }
}
