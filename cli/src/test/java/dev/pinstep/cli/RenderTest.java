package dev.pinstep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinstep.scoreboards.internal.picture.Pbm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RenderTest {
  private static final String TWO_TEXTS =
      "duty 1/8\ntext 0 \"ONE         \"\nwindow 0 0\ndigits 0xFFF characters on accessories off\nwait %s\ntext 0 \"TWO\"\nwait %<s\n";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "lc7981_u8g2_240x128_scope, 1MHz",
    "lc75878_arduino_text, 50kHz",
    "lc75808_arduino_hello, 50kHz"
  })
  void aRecordingGivesItsPictureWithNoToolOnThePath(String name, String oscillator)
      throws Exception {
    Path picture = folder.resolve("panel.pbm");
    Path file = Pinstep.corpus("recordings/" + name + ".vcd.gz");
    Pinstep.fork(
            folder,
            List.of(),
            Map.of("PATH", folder.toString()),
            "render",
            StringUtils.substringBefore(name, "_"),
            "--stimulus",
            file,
            "--osc",
            oscillator,
            "--out",
            picture)
        .expect(0);
    assertThat(Pbm.read(picture))
        .isEqualTo(Pbm.read(Pinstep.corpus("recordings/" + name + ".pbm")));
  }

  @Test
  void unknownDotsArePointedOut() {
    Path file = Pinstep.corpus("recordings/lc7981_u8g2_160x80_hello.vcd.gz");
    Pinstep run = Pinstep.run("render", "lc7981", "--stimulus", file, "--osc", "1MHz").expect(0);
    assertThat(run.err()).contains("160 dots are unknown");
    assertThat(run.out()).isNotBlank();
  }

  /** A month is 10^12 cycles, so this ends only if they are skipped. */
  @Test
  void aGifHasEachPictureOnceHoweverLongTheSilence() throws IOException {
    Path script = Files.writeString(folder.resolve("a.stim"), TWO_TEXTS.formatted("2600000 s"));
    Pinstep.run("render", "lc75811", "--stimulus", script, "--out", folder.resolve("a.gif"))
        .expect(0);
    Pinstep.run("render", "lc75811", "--stimulus", script, "--out", folder.resolve("a.png"))
        .expect(0);
    ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
    try (ImageInputStream in = ImageIO.createImageInputStream(folder.resolve("a.gif").toFile())) {
      reader.setInput(in);
      assertThat(reader.getNumImages(true)).isEqualTo(3);
      assertThat(pixels(reader.read(2)))
          .isEqualTo(pixels(ImageIO.read(folder.resolve("a.png").toFile())))
          .isNotEqualTo(pixels(reader.read(1)));
    }
  }

  private static int[] pixels(java.awt.image.BufferedImage image) {
    return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
  }

  @Test
  void anUnknownKindOfPictureIsRefused() {
    assertThat(
            Pinstep.run("render", "lc7981", "--stimulus", "a.vcd", "--out", "a.jpg")
                .expect(2)
                .err())
        .contains(".png, .pbm or .gif");
  }

  @Test
  void theOptionsOfACaptureAreRefusedForAScript() {
    Path script = Format1Test.sample("ell.stim");
    assertThat(
            Pinstep.run("render", "lc75811", "--stimulus", script, "--to", "1ms").expect(2).err())
        .contains("is a script", "are for captures");
  }
}
