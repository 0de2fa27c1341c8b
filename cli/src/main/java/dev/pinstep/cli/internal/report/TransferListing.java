package dev.pinstep.cli.internal.report;

import dev.pinstep.model.Chip;
import dev.pinstep.model.InputException;
import dev.pinstep.model.Span;
import dev.pinstep.scoreboards.internal.script.ScriptWriter;
import dev.pinstep.scoreboards.internal.script.Step;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The transfers of a capture, as text or as a script. Runs of single bytes are joined into lines.
 */
public abstract class TransferListing implements AutoCloseable {
  private static final Pattern BYTE_WRITE = Pattern.compile("write (\\p{XDigit}{2})");
  private static final int BYTES_A_LINE = 16;

  /** A shorter gap is the host's own pace, and is neither written down nor breaks a line. */
  private static final long PAUSE_PICOS = 5_000_000_000L;

  private final StringBuilder line = new StringBuilder();
  private long lineAt;
  private long lastAt = Long.MIN_VALUE;
  private int bytesInLine;
  private long transfers;

  private TransferListing() {}

  /** Returns a listing that prints each line behind its time. */
  public static TransferListing asText(PrintWriter out) {
    return new TransferListing() {
      @Override
      void line(long picoseconds, String text) {
        out.printf(
            Locale.ROOT,
            "%14s s  %s%n",
            BigDecimal.valueOf(picoseconds / 1000, 9).toPlainString(),
            text);
      }

      @Override
      void pause(long picoseconds) {
        // The times are in the margin.
      }
    };
  }

  /** Returns a listing that writes a script, which plays the transfers of {@code source} again. */
  public static TransferListing asScript(Path file, Path source, Chip chip, long oscillator) {
    if (file.toAbsolutePath().normalize().equals(source.toAbsolutePath().normalize())) {
      throw new InputException("--out names the capture itself; choose another file");
    }
    ScriptWriter script =
        new ScriptWriter(
            file, chip, OptionalLong.empty(), oscillator, "decoded from " + source.getFileName());
    return new TransferListing() {
      @Override
      void line(long picoseconds, String text) {
        script.line(text);
      }

      @Override
      void pause(long picoseconds) {
        script.line("wait " + new Span(picoseconds / 1_000_000_000, Span.Unit.MS));
      }

      @Override
      void hold() {
        script.line("wait 10 us");
      }

      @Override
      public void close() {
        super.close();
        script.close();
      }
    };
  }

  abstract void line(long picoseconds, String text);

  abstract void pause(long picoseconds);

  /** Lists a step, with the chip's answer to it unless that is empty. */
  public void add(long picoseconds, Step step, String answer) {
    String text = step.toString();
    Matcher write = BYTE_WRITE.matcher(text);
    boolean paused = lastAt != Long.MIN_VALUE && picoseconds - lastAt >= PAUSE_PICOS;
    if (write.matches() && bytesInLine > 0 && bytesInLine < BYTES_A_LINE && !paused) {
      line.append(' ').append(write.group(1));
      bytesInLine++;
    } else {
      flush();
      if (paused) {
        pause(picoseconds - lastAt);
      }
      line.append(text).append(answer.isEmpty() ? "" : "  # gives " + answer);
      lineAt = picoseconds;
      bytesInLine = write.matches() ? 1 : 0;
    }
    lastAt = picoseconds;
    if (text.startsWith("pin ")) {
      // A pin takes no time, and a pulse has to last.
      flush();
      hold();
    } else {
      transfers++;
    }
  }

  /** Keeps a level that was just set, where the listing is one that gets played. */
  void hold() {}

  /** Returns how many steps were added, leaving out those that only set a pin. */
  public long transfers() {
    return transfers;
  }

  private void flush() {
    if (!line.isEmpty()) {
      line(lineAt, line.toString());
      line.setLength(0);
    }
    bytesInLine = 0;
  }

  @Override
  public void close() {
    flush();
  }
}
