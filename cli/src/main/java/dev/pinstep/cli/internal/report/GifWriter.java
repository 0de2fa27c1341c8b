package dev.pinstep.cli.internal.report;

import dev.pinstep.model.Picture;
import dev.pinstep.model.Picture.Dot;
import dev.pinstep.scoreboards.internal.conditions.Conditions;
import dev.pinstep.scoreboards.internal.picture.Gif;
import dev.pinstep.scoreboards.internal.predict.PicturePredictor;
import dev.pinstep.scoreboards.internal.script.Stimulus;
import java.nio.file.Path;

/** Writes all that a panel shows under some stimulus as an animated GIF. */
public final class GifWriter {
  private GifWriter() {}

  /**
   * Writes the file. A GIF has one size, so a first pass finds that of the largest picture with
   * anything on it.
   */
  public static void write(Conditions conditions, Stimulus stimulus, Path out) {
    int[] size = {0, 0};
    PicturePredictor.animate(
        conditions,
        stimulus,
        (time, picture) -> {
          if (picture.count(Dot.ON) > 0) {
            size[0] = Math.max(size[0], picture.width());
            size[1] = Math.max(size[1], picture.height());
          }
        });
    try (Gif gif = new Gif(out)) {
      PicturePredictor.animate(
          conditions,
          stimulus,
          (time, picture) ->
              gif.show(time, size[0] == 0 ? picture : fitted(picture, size[0], size[1])));
    }
  }

  private static Picture fitted(Picture picture, int width, int height) {
    return Picture.of(
        width,
        height,
        (x, y) -> x < picture.width() && y < picture.height() ? picture.dot(x, y) : Dot.OFF);
  }
}
