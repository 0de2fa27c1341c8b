package dev.pinstep.scoreboards.internal.files;

import dev.pinstep.model.InputException;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The lines of a {@link TextFile}, one at a time. They may end in LF, CRLF or CR. */
public final class TextLines implements AutoCloseable {
  private static final int MAX_LINE = 2 << 20;

  private final TextFile file;
  private final byte[] buffer = new byte[1 << 16];
  private final ByteArrayOutputStream line = new ByteArrayOutputStream();
  private int position;
  private int limit;
  private long number;
  private boolean afterReturn;

  private TextLines(TextFile file) {
    this.file = file;
  }

  /** Opens a file. */
  public static TextLines open(Path path) {
    return new TextLines(TextFile.open(path));
  }

  /** Returns the next line, or null after the last. */
  public @Nullable String next() {
    line.reset();
    number++;
    while (position < limit || refill()) {
      byte next = buffer[position++];
      boolean secondOfPair = afterReturn && next == '\n';
      afterReturn = next == '\r';
      if (next != '\n' && next != '\r') {
        line.write(next);
        if (line.size() > MAX_LINE) {
          throw new InputException(place() + ": the line is longer than 2 MiB");
        }
      } else if (!secondOfPair) {
        return line.toString(StandardCharsets.UTF_8);
      }
    }
    return line.size() == 0 ? null : line.toString(StandardCharsets.UTF_8);
  }

  private boolean refill() {
    position = 0;
    limit = file.read(buffer, 0);
    return limit > 0;
  }

  /** Returns the file and the number of the last line read, as {@code file:12}. */
  public String place() {
    return file.path() + ":" + number;
  }

  @Override
  public void close() {
    file.close();
  }
}
