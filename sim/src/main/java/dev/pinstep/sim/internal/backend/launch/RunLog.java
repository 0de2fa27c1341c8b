package dev.pinstep.sim.internal.backend.launch;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pinstep.sim.internal.Shell;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** What a simulator prints: the start goes to the file at once, and the end when it closes. */
final class RunLog {
  private static final int HEAD_BYTES = 1 << 20;
  private static final int TAIL_BYTES = 1 << 16;

  private static final int LINES_SHOWN = 10;
  private static final int COLUMNS_SHOWN = 300;

  private final Path path;
  private final OutputStream file;

  /** The last bytes printed, as a ring. */
  private final byte[] tail = new byte[TAIL_BYTES];

  private long printed;
  private boolean closed;
  private @Nullable IOException failure;

  RunLog(Path path, List<String> command) throws IOException {
    this.path = path;
    // Not a channel's stream, which an interrupt would close.
    file = new FileOutputStream(path.toFile());
    file.write(("$ " + Shell.join(command) + "\n").getBytes(UTF_8));
  }

  Path path() {
    return path;
  }

  /** Never throws or blocks for long: a simulator that cannot print would hang. */
  synchronized void append(byte[] bytes, int count) {
    if (closed) {
      return;
    }
    if (printed < HEAD_BYTES) {
      try {
        file.write(bytes, 0, (int) Math.min(count, HEAD_BYTES - printed));
      } catch (IOException e) {
        failure = e;
      }
    }
    for (int i = 0; i < count; i++) {
      tail[(int) (printed++ % TAIL_BYTES)] = bytes[i];
    }
  }

  /** Returns the last few lines, fit for a message. */
  synchronized List<String> lastLines() {
    List<String> lines =
        new String(last((int) Math.min(printed, TAIL_BYTES)), UTF_8).lines().toList();
    return lines.subList(Math.max(0, lines.size() - LINES_SHOWN), lines.size()).stream()
        .map(line -> StringUtils.abbreviate(line.replaceAll("\\p{Cntrl}", " "), COLUMNS_SHOWN))
        .toList();
  }

  synchronized void close() throws IOException {
    if (closed) {
      return;
    }
    closed = true;
    try (file) {
      long unwritten = Math.max(0, printed - HEAD_BYTES);
      if (unwritten > TAIL_BYTES) {
        file.write(("\n[" + (unwritten - TAIL_BYTES) + " bytes left out]\n").getBytes(UTF_8));
      }
      file.write(last((int) Math.min(unwritten, TAIL_BYTES)));
    }
    if (failure != null) {
      throw failure;
    }
  }

  private byte[] last(int count) {
    byte[] bytes = new byte[count];
    for (int i = 0; i < count; i++) {
      bytes[i] = tail[(int) ((printed - count + i) % TAIL_BYTES)];
    }
    return bytes;
  }
}
