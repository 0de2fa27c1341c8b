package dev.pinstep.sim.internal.backend.icarus;

import dev.pinstep.sim.internal.cache.BuildFolder;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/**
 * Icarus takes a byte-order mark for a part of the first word, so it gets a copy of such a source
 * without one.
 */
final class ByteOrderMarks {
  private static final byte[] MARK = {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF};

  private ByteOrderMarks() {}

  /** Returns the name under which Icarus is to read one of some sources. */
  static String nameOf(Path file, List<Path> sources) {
    return isMarked(file)
        ? "unmarked-" + sources.indexOf(file) + "-" + file.getFileName()
        : file.toString();
  }

  /** Writes the copies. Each says where it came from, so that messages name the user's file. */
  static void writeCopies(List<Path> sources, BuildFolder buildFolder) throws IOException {
    for (Path file : sources.stream().filter(ByteOrderMarks::isMarked).toList()) {
      byte[] text = Files.readAllBytes(file);
      try (OutputStream copy = Files.newOutputStream(buildFolder.resolve(nameOf(file, sources)))) {
        copy.write(
            "`line 1 \"%s\" 0\n"
                .formatted(file.toString().replaceAll("[\"\\p{Cc}]", "?"))
                .getBytes(StandardCharsets.UTF_8));
        copy.write(text, MARK.length, text.length - MARK.length);
      }
    }
  }

  /** A file that cannot be read is reported when the build's key is made. */
  private static boolean isMarked(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return Arrays.equals(in.readNBytes(MARK.length), MARK);
    } catch (IOException e) {
      return false;
    }
  }
}
