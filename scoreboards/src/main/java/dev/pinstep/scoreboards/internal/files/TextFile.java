package dev.pinstep.scoreboards.internal.files;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pinstep.model.InputException;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/**
 * A text file as UTF-8 bytes, whether it was saved gzipped, as UTF-16 or with a byte-order mark.
 */
public final class TextFile implements AutoCloseable {
  private static final int CHUNK = 1 << 16;
  private static final int LONGEST_PEEK = 4096;

  private final Path path;
  private InputStream in;
  private boolean gzipped;
  private boolean cutOff;

  private TextFile(Path path, InputStream in) {
    this.path = path;
    this.in = in;
  }

  /** Opens a file. */
  public static TextFile open(Path path) {
    try {
      TextFile file = new TextFile(path, Files.newInputStream(path));
      try {
        file.unwrap();
      } catch (IOException | InputException e) {
        file.close();
        throw e;
      }
      return file;
    } catch (IOException e) {
      throw unreadable(path, e);
    }
  }

  private void unwrap() throws IOException {
    gzipped = startsWith("1f8b");
    if (gzipped) {
      in = new GZIPInputStream(in, CHUNK);
    }
    byte[] head = Arrays.copyOf(peek(2), 2);
    // Without a mark, UTF-16 shows in the zero beside its first letter.
    if (startsWith("efbbbf")) {
      in.skipNBytes(3);
    } else if (startsWith("fffe") || startsWith("feff") || (head[0] == 0 && head[1] > 0)) {
      in = new Utf8Encoder(new InputStreamReader(in, UTF_16));
    } else if (head[0] > 0 && head[1] == 0 && peek(2).length == 2) {
      in = new Utf8Encoder(new InputStreamReader(in, UTF_16LE));
    }
  }

  private boolean startsWith(String hex) throws IOException {
    byte[] mark = HexFormat.of().parseHex(hex);
    return Arrays.equals(peek(mark.length), mark);
  }

  /** Returns the first few thousand bytes, and leaves them to be read. */
  public byte[] peek() {
    try {
      return peek(LONGEST_PEEK);
    } catch (IOException e) {
      throw unreadable(path, e);
    }
  }

  private byte[] peek(int most) throws IOException {
    PushbackInputStream source = in instanceof Peekable peekable ? peekable : new Peekable(in);
    in = source;
    byte[] head = new byte[most];
    int size = 0;
    while (size < most) {
      int count = read(head, size);
      if (count < 0) {
        break;
      }
      size += count;
    }
    source.unread(head, 0, size);
    return Arrays.copyOf(head, size);
  }

  /** Tells whether the file is gzipped. */
  public boolean isGzipped() {
    return gzipped;
  }

  /** Returns the path that the file was opened by. */
  public Path path() {
    return path;
  }

  /** Reads at least one byte into the buffer's tail and returns how many, or -1 at the end. */
  public int read(byte[] buffer, int from) {
    try {
      return in.read(buffer, from, buffer.length - from);
    } catch (EOFException e) {
      cutOff = true;
      return -1;
    } catch (IOException e) {
      throw unreadable(path, e);
    }
  }

  /** Tells whether the compressed data stopped short of their end. */
  public boolean isCutOff() {
    return cutOff;
  }

  @Override
  public void close() {
    try {
      in.close();
    } catch (IOException e) {
      throw unreadable(path, e);
    }
  }

  private static InputException unreadable(Path path, IOException e) {
    return e instanceof ZipException || e instanceof EOFException
        ? new InputException(path + ": the gzip data are damaged; copy or compress it again", e)
        : FileErrors.cannotRead(path, e);
  }

  private static final class Peekable extends PushbackInputStream {
    Peekable(InputStream in) {
      super(in, LONGEST_PEEK);
    }

    // A failure further on must not lose the bytes that were put back.
    @Override
    public int read(byte[] buffer, int from, int length) throws IOException {
      return super.read(
          buffer, from, pos < buf.length ? Math.min(length, buf.length - pos) : length);
    }

    // Gzip asks this to find out whether another member follows, and a pipe has no answer.
    @Override
    public int available() {
      return 1;
    }
  }

  private static final class Utf8Encoder extends InputStream {
    private final Reader reader;
    private final char[] chars = new char[CHUNK + 1];
    private InputStream encoded = InputStream.nullInputStream();

    Utf8Encoder(Reader reader) {
      this.reader = reader;
    }

    @Override
    public int read() throws IOException {
      return refill().read();
    }

    @Override
    public int read(byte[] buffer, int from, int length) throws IOException {
      return refill().read(buffer, from, length);
    }

    private InputStream refill() throws IOException {
      int count = encoded.available() == 0 ? reader.read(chars, 0, CHUNK) : 0;
      if (count > 0) {
        if (Character.isHighSurrogate(chars[count - 1]) && reader.read(chars, count, 1) > 0) {
          count++;
        }
        encoded = new ByteArrayInputStream(new String(chars, 0, count).getBytes(UTF_8));
      }
      return encoded;
    }

    @Override
    public void close() throws IOException {
      reader.close();
    }
  }
}
