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
  private boolean unfinished;

  /** Takes the lines of a file that is open. */
  public TextLines(TextFile file) {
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
          throw new InputException(
              place() + ": the line is longer than 2 MiB, the limit; is it the right file?");
        }
      } else if (!secondOfPair) {
        return line.toString(StandardCharsets.UTF_8);
      }
    }
    unfinished = true;
    return line.size() == 0 ? null : line.toString(StandardCharsets.UTF_8);
  }

  private boolean refill() {
    position = 0;
    limit = file.read(buffer, 0);
    return limit > 0;
  }

  /** Tells whether the file ended before the last line read did. */
  public boolean isUnfinished() {
    return unfinished;
  }

  /** Tells whether the compressed data stopped short of their end. */
  public boolean isCutOff() {
    return file.isCutOff();
  }

  /** Returns the number of the last line read, from 1. */
  public long number() {
    return number;
  }

  /** Returns the path that the file was opened by. */
  public Path path() {
    return file.path();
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
