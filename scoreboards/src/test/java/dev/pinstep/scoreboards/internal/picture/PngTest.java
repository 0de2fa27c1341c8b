package dev.pinstep.scoreboards.internal.picture;

import static dev.pinstep.scoreboards.internal.picture.Shade.ABSENT;
import static dev.pinstep.scoreboards.internal.picture.Shade.EXTRA;
import static dev.pinstep.scoreboards.internal.picture.Shade.GLASS;
import static dev.pinstep.scoreboards.internal.picture.Shade.MISSING;
import static dev.pinstep.scoreboards.internal.picture.Shade.OFF;
import static dev.pinstep.scoreboards.internal.picture.Shade.ON;
import static dev.pinstep.scoreboards.internal.picture.Shade.UNKNOWN;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pinstep.model.Picture;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PngTest {
  private static final int MARGIN = 16;
  private static final int PITCH = 12;

  @TempDir Path folder;

  @Test
  void dotsStandApartOnTheGlass() throws IOException {
    Path file = folder.resolve("p.png");
    Png.write(Picture.of(List.of("#.?", "##.")), file);

    BufferedImage image = ImageIO.read(file.toFile());
    assertRow(image, 0, ON, OFF, UNKNOWN);
    assertRow(image, 1, ON, ON, OFF);
    assertThat(rgb(image, 0, 0)).isEqualTo(GLASS.rgb);
    assertThat(rgb(image, MARGIN, MARGIN + PITCH - 1)).isEqualTo(GLASS.rgb);
    assertThat(rgb(image, MARGIN + PITCH - 1, MARGIN + PITCH)).isEqualTo(GLASS.rgb);
  }

  @ParameterizedTest
  @CsvSource({"60, 8, 12", "240, 128, 4", "2048, 256, 3", "0, 0, 12"})
  void theScaleSuitsThePanel(int width, int height, int pitch) throws IOException {
    BufferedImage image =
        ImageIO.read(new ByteArrayInputStream(Png.bytes(Picture.blank(width, height))));

    assertThat(image.getWidth()).isEqualTo(2 * MARGIN + width * pitch);
    assertThat(image.getHeight()).isEqualTo(2 * MARGIN + height * pitch);
  }

  @Test
  void eachKindOfDifferenceHasItsColour() throws IOException {
    Path file = folder.resolve("d.png");
    Png.writeDifference(
        Picture.of(List.of("#.#.?##")), Picture.of(List.of("#..##?", "......")), file);

    BufferedImage image = ImageIO.read(file.toFile());
    assertRow(image, 0, ON, OFF, MISSING, EXTRA, UNKNOWN, ABSENT, ABSENT);
    assertRow(image, 1, ABSENT, ABSENT, ABSENT, ABSENT, ABSENT, ABSENT, GLASS);
  }

  private static void assertRow(BufferedImage image, int y, Shade... shades) {
    for (int x = 0; x < shades.length; x++) {
      assertThat(rgb(image, MARGIN + x * PITCH + 5, MARGIN + y * PITCH + 5))
          .as("dot %d, %d", x, y)
          .isEqualTo(shades[x].rgb);
    }
  }

  private static int rgb(BufferedImage image, int x, int y) {
    return image.getRGB(x, y) & 0xffffff;
  }
}
