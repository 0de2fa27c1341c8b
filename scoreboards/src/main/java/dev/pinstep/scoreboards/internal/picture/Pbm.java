package dev.pinstep.scoreboards.internal.picture;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.pinstep.model.InputException;
import dev.pinstep.model.Picture;
import dev.pinstep.model.Picture.Dot;
import dev.pinstep.scoreboards.internal.files.FileErrors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Pictures as plain PBM files (P1), in which 1 is a dot that is on. */
public final class Pbm {
  private static final int MAX_LINE = 70;
  private static final int MAX_BYTES = 1 << 25;
  private static final Pattern HEADER = Pattern.compile("P1\\s+(\\d{1,9})\\s+(\\d{1,9})\\s");

  private Pbm() {}

  /** Writes a picture. Unknown dots become 0. */
  public static void write(Picture picture, Path file) {
    StringBuilder text = new StringBuilder("P1\n");
    text.append(picture.width()).append(' ').append(picture.height()).append('\n');
    for (int y = 0; y < picture.height(); y++) {
      for (int x = 0; x < picture.width(); x++) {
        text.append(picture.dot(x, y) == Dot.ON ? '1' : '0');
        if ((x + 1) % MAX_LINE == 0 || x + 1 == picture.width()) {
          text.append('\n');
        }
      }
    }
    try {
      Files.writeString(file, text);
    } catch (IOException e) {
      throw FileErrors.cannotWrite(file, e);
    }
  }

  /**
   * Reads a picture.
   *
   * @throws InputException if the file cannot be read or is not a plain PBM
   */
  public static Picture read(Path file) {
    String text = load(file).replaceAll("#[^\r\n]*", "");
    Matcher header = HEADER.matcher(text);
    if (!header.lookingAt()) {
      throw new InputException(
          file + " does not start with P1, a width and a height; save it as a plain (ASCII) PBM");
    }
    int width = Integer.parseInt(header.group(1));
    int height = Integer.parseInt(header.group(2));
    String dots = StringUtils.deleteWhitespace(text.substring(header.end()));
    if (!StringUtils.containsOnly(dots, "01")) {
      throw new InputException(file + " has a dot that is neither 0 nor 1; save it again");
    } else if (dots.length() != (long) width * height) {
      throw new InputException(
          "%s says %s x %s dots but holds %s; save it again"
              .formatted(file, width, height, dots.length()));
    }
    return Picture.of(
        width, height, (x, y) -> dots.charAt(y * width + x) == '1' ? Dot.ON : Dot.OFF);
  }

  private static String load(Path file) {
    try {
      if (Files.size(file) > MAX_BYTES) {
        throw new InputException(file + " is over the limit of " + MAX_BYTES + " bytes; crop it");
      }
      return Files.readString(file, ISO_8859_1);
    } catch (IOException e) {
      throw FileErrors.cannotRead(file, e);
    }
  }
}
