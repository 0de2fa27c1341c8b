package dev.pinstep.scoreboards.internal.wave.vcd;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pinstep.model.InputException;
import dev.pinstep.scoreboards.internal.files.TextFile;
import java.util.Arrays;

/** Splits a file at white space. The current token is a stretch of a buffer, and never a copy. */
final class Tokens {
  static final int MAX_LENGTH = 1 << 21;

  private final TextFile file;
  private byte[] buffer = new byte[1 << 16];
  private int start;
  private int end;
  private int limit;
  private long line = 1;
  private boolean exhausted;

  Tokens(TextFile file) {
    this.file = file;
  }

  /** Moves to the next token, and tells whether there is one. */
  boolean next() {
    int at = end;
    while (true) {
      for (; at < limit && isSpace(buffer[at]); at++) {
        line += buffer[at] == '\n' ? 1 : 0;
      }
      start = at;
      while (at < limit && !isSpace(buffer[at])) {
        at++;
      }
      if (at < limit || exhausted) {
        end = at;
        return end > start;
      }
      refill();
      at = 0;
    }
  }

  private static boolean isSpace(byte b) {
    return (b & 0xff) <= ' ';
  }

  /** Moves the unfinished token to the front of the buffer, and reads on behind it. */
  private void refill() {
    limit -= start;
    System.arraycopy(buffer, start, buffer, 0, limit);
    if (limit > MAX_LENGTH) {
      throw refuse("a word is longer than the limit of " + MAX_LENGTH + " bytes; is this a VCD?");
    } else if (limit == buffer.length) {
      buffer = Arrays.copyOf(buffer, Math.min(2 * limit, MAX_LENGTH + 1));
    }
    int count = file.read(buffer, limit);
    exhausted = count < 0;
    limit += Math.max(count, 0);
  }

  /** Returns the buffer, which holds the token from {@link #start()} up to {@link #end()}. */
  byte[] bytes() {
    return buffer;
  }

  int start() {
    return start;
  }

  int end() {
    return end;
  }

  int length() {
    return end - start;
  }

  byte first() {
    return buffer[start];
  }

  /** Leaves out the token's first byte. */
  void dropFirst() {
    start++;
  }

  String text() {
    return new String(buffer, start, length(), UTF_8);
  }

  /** Tells whether the token runs into the end of the file, so that some of it may be missing. */
  boolean touchesEnd() {
    return exhausted && end == limit;
  }

  boolean isFileCutOff() {
    return file.isCutOff();
  }

  /** Puts the file and the line in front of a message. */
  String locate(String message) {
    return file.path() + ":" + line + ": " + message;
  }

  InputException refuse(String message) {
    return new InputException(locate(message));
  }

  void close() {
    file.close();
  }
}
