package dev.pinstep.scoreboards.internal.files;

import dev.pinstep.model.InputException;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** Small text files that users write, read whole. */
public final class TextFiles {
  private static final int MAX_BYTES = 16 << 20;

  private TextFiles() {}

  /** Returns a file's text, however it was saved. */
  public static String read(Path path) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    byte[] buffer = new byte[8192];
    try (TextFile file = TextFile.open(path)) {
      for (int count = file.read(buffer, 0); count >= 0; count = file.read(buffer, 0)) {
        bytes.write(buffer, 0, count);
        if (bytes.size() > MAX_BYTES) {
          throw new InputException(path + " is larger than 16 MiB; is it the right file?");
        }
      }
    }
    return bytes.toString(StandardCharsets.UTF_8);
  }
}
