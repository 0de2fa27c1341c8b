package dev.pinstep.scoreboards.internal.picture;

import dev.pinstep.model.Picture;
import dev.pinstep.model.Picture.Dot;
import dev.pinstep.scoreboards.internal.files.FileErrors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Pictures as PNG files that look like an LCD: dark dots on green glass, unknown ones amber. */
public final class Png {
  private static final int PREFERRED_SIZE = 1000;
  private static final int MIN_PITCH = 3;
  private static final int MAX_PITCH = 12;
  private static final int GAP = 1;
  private static final int MARGIN = 16;

  private interface Shading {
    Shade at(int x, int y);
  }

  private Png() {}

  /** Returns a picture as the bytes of a PNG file. */
  public static byte[] bytes(Picture picture) {
    return draw(picture.width(), picture.height(), (x, y) -> Shade.of(picture.dot(x, y)));
  }

  /** Writes a picture. */
  public static void write(Picture picture, Path file) {
    save(bytes(picture), file);
  }

  /**
   * Writes two pictures laid over each other. A dot that should be on but is off is red, and one
   * that should be off but is on is blue. A dot is violet if only one picture has it, or if only
   * the actual one leaves it unknown.
   */
  public static void writeDifference(Picture expected, Picture actual, Path file) {
    int width = Math.max(expected.width(), actual.width());
    int height = Math.max(expected.height(), actual.height());
    save(draw(width, height, (x, y) -> difference(expected, actual, x, y)), file);
  }

  private static Shade difference(Picture expected, Picture actual, int x, int y) {
    if (!has(expected, x, y) || !has(actual, x, y)) {
      return has(expected, x, y) || has(actual, x, y) ? Shade.ABSENT : Shade.GLASS;
    }
    Dot wanted = expected.dot(x, y);
    if (wanted == Dot.UNKNOWN || wanted == actual.dot(x, y)) {
      return Shade.of(wanted);
    }
    return switch (actual.dot(x, y)) {
      case OFF -> Shade.MISSING;
      case ON -> Shade.EXTRA;
      case UNKNOWN -> Shade.ABSENT;
    };
  }

  private static boolean has(Picture picture, int x, int y) {
    return x < picture.width() && y < picture.height();
  }

  private static byte[] draw(int columns, int rows, Shading shading) {
    int fitting = PREFERRED_SIZE / Math.max(1, Math.max(columns, rows));
    int pitch = Math.max(MIN_PITCH, Math.min(MAX_PITCH, fitting));
    byte[] glass = new byte[2 * MARGIN + columns * pitch];
    Arrays.fill(glass, PngEncoder.pixel(Shade.GLASS));
    byte[] dots = glass.clone();

    PngEncoder png = new PngEncoder(glass.length);
    png.add(glass, MARGIN);
    for (int y = 0; y < rows; y++) {
      for (int x = 0; x < columns; x++) {
        int left = MARGIN + x * pitch;
        Arrays.fill(dots, left, left + pitch - GAP, PngEncoder.pixel(shading.at(x, y)));
      }
      png.add(dots, pitch - GAP);
      png.add(glass, GAP);
    }
    png.add(glass, MARGIN);
    return png.finish();
  }

  private static void save(byte[] bytes, Path file) {
    try {
      Files.write(file, bytes);
    } catch (IOException e) {
      throw FileErrors.cannotWrite(file, e);
    }
  }
}
