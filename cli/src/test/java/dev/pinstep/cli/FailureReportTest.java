package dev.pinstep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinstep.scoreboards.internal.wave.Signal;
import dev.pinstep.scoreboards.internal.wave.Waveform;
import dev.pinstep.scoreboards.internal.wave.formats.WaveformFiles;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A failure explains itself, and says which other terms would pass without taking them. */
class FailureReportTest {
  @TempDir Path folder;

  private Pinstep verify(String file, String right, String wrong, String test) throws IOException {
    Path bench = new Fault("lc75878", "", "", "", "", file, right, wrong).plant(folder);
    return Pinstep.run(
            "verify",
            bench,
            "--test",
            test,
            "--sim",
            "icarus",
            "--shrink",
            0,
            "--out",
            folder.resolve("out"))
        .expect(1);
  }

  @Test
  void aWrongLatencyInTheBenchGetsTheRightOne() throws IOException {
    assertThat(verify("lc75878/bench.toml", "input = 2", "input = 1", "ports").out())
        .contains("hint: this test passes with [timing] input = 2, output = 1");
  }

  @Test
  void theSearchForHintsCanBeSpared() throws IOException {
    verify("lc75878/bench.toml", "input = 2", "input = 1", "ports");
    Path bench = folder.resolve("lc75878/bench.toml");
    Pinstep run =
        Pinstep.run("verify", bench, "--test=ports", "--no-hints", "--out", folder.resolve("out"));
    assertThat(run.expect(1).out()).doesNotContain("hint");
    assertThat(folder.resolve("out/lc75878/ports/hints.log")).doesNotExist();
  }

  @Test
  void aPinWithALatencyOfItsOwnIsNamed() throws IOException {
    assertThat(
            verify("lc75878/bench.toml", "[timing]", "[timing.p]\noutput = 0\n[timing]", "ports")
                .out())
        .contains("hint: this test passes with [timing.p] input = 2, output = 1");
  }

  @Test
  void aFrameOfAnotherLengthGetsTheHintOfPictures() throws IOException {
    assertThat(
            verify(
                    "common/frame_timer.v",
                    "awaited_tick >= half_ticks",
                    "awaited_tick > half_ticks",
                    "demo")
                .out())
        .contains("hint: this test passes with compare = \"picture\"");
  }

  @Test
  void thePicturesOfAFaultInTheFirstLineShowItsFrameAndNotTheOneBefore() throws IOException {
    Fault fault =
        Fault.all().filter(f -> f.name().contains("last of the first line")).findAny().get();
    Pinstep.run(
            "verify",
            fault.plant(folder),
            "--test",
            "demo",
            "--shrink",
            0,
            "--out",
            folder.resolve("out"))
        .expect(1);
    BufferedImage image = ImageIO.read(folder.resolve("out/lc7981/demo/difference.png").toFile());
    Color lastOfFirstLine = new Color(image.getRGB(image.getWidth() - 20, 18));
    assertThat(lastOfFirstLine.getBlue())
        .as("an extra dot is blue")
        .isGreaterThan(2 * lastOfFirstLine.getGreen());
  }

  @Test
  void aWrongDotGetsNoHintButBothPicturesAndAWaveform() throws IOException {
    Pinstep run = verify("common/level_drive.v", "lit[pin] ?", "lit[pin] && pin != 8 ?", "demo");
    assertThat(run.out())
        .contains("S9: expected level 0 (dot on), got 2 (dot off); 1 pin differs", "the dot is D66")
        .doesNotContain("hint");
    Path test = folder.resolve("out/lc75878/demo");
    assertThat(test.resolve("difference.png")).isNotEmptyFile();
    assertThat(Files.mismatch(test.resolve("expected.png"), test.resolve("picture.png")))
        .isPositive();

    long failedAt =
        Pinstep.firstTest(folder.resolve("out")).get("failed_cycle").getAsLong() * 5_000_000;
    long[] levels = new long[2];
    try (Waveform waves = WaveformFiles.open(test.resolve("mismatch.vcd"))) {
      List<Signal> pair =
          waves.signals().stream().filter(signal -> signal.name().startsWith("S9_")).toList();
      assertThat(pair).extracting(Signal::name).containsExactly("S9_expected", "S9_actual");
      waves.read(
          pair,
          (time, index, value, unknown) ->
              levels[index] = time <= failedAt ? value[0] : levels[index]);
    }
    assertThat(levels).containsExactly(0, 2);
  }
}
