package dev.pinstep.scoreboards.internal.wave;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pinstep.model.InputException;
import dev.pinstep.scoreboards.internal.files.FileErrors;
import dev.pinstep.scoreboards.internal.files.TextFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** A zip archive whose members are streamed, and checked against their sizes and checksums. */
public final class Archive {
  static final long MAX_UNPACKED = 64L << 30;
  private static final int MAX_TEXT = 16 << 20;
  private static final long MAX_GUNZIPPED = 1L << 30;

  private final Path path;
  private final ZipFile zip;

  private Archive(Path path, Path place, int mode) throws IOException {
    this.path = path;
    zip = new ZipFile(place.toFile(), mode, ISO_8859_1);
    if (zip.stream().mapToDouble(ZipEntry::getSize).sum() > MAX_UNPACKED) {
      zip.close();
      throw refuse("it unpacks to more than the limit of 64 GiB; save a shorter stretch");
    }
  }

  /** Opens a file, which may be gzipped, as an archive. The caller closes both. */
  public static Archive open(TextFile file) {
    try {
      return file.isGzipped()
          ? gunzipped(file)
          : new Archive(file.path(), file.path(), ZipFile.OPEN_READ);
    } catch (IOException e) {
      throw damaged(file.path(), e);
    }
  }

  /** A zip archive is read from its end, so a gzipped one needs a copy. */
  private static Archive gunzipped(TextFile file) throws IOException {
    Path copy = Files.createTempFile("pinstep", ".zip");
    try {
      try (OutputStream out = Files.newOutputStream(copy)) {
        byte[] buffer = new byte[1 << 16];
        long size = 0;
        for (int count = file.read(buffer, 0); count >= 0; count = file.read(buffer, 0)) {
          size += count;
          if (size > MAX_GUNZIPPED) {
            throw new InputException(
                file.path() + " holds an archive larger than the limit of 1 GiB; gunzip it first");
          }
          out.write(buffer, 0, count);
        }
      }
      return new Archive(file.path(), copy, ZipFile.OPEN_READ | ZipFile.OPEN_DELETE);
    } finally {
      Files.deleteIfExists(copy);
    }
  }

  /** Returns the file as the user named it. */
  public Path path() {
    return path;
  }

  /** Tells whether there is a member of this name. */
  public boolean has(String member) {
    return zip.getEntry(member) != null;
  }

  /** Returns how many members have a name that starts with a prefix. */
  public long count(String prefix) {
    return zip.stream().filter(entry -> entry.getName().startsWith(prefix)).count();
  }

  /** Opens a member. It is closed with the archive at the latest. */
  public InputStream stream(String member) throws IOException {
    ZipEntry entry = zip.getEntry(member);
    if (entry == null) {
      throw new ZipException(Excerpts.quote(member) + " is missing");
    }
    return new CheckedInputStream(zip.getInputStream(entry), new CRC32()) {
      private long size;

      @Override
      public int read(byte[] buffer, int from, int length) throws IOException {
        int count = super.read(buffer, from, length);
        size += Math.max(count, 0);
        if (size > entry.getSize() || (count < 0 && getChecksum().getValue() != entry.getCrc())) {
          throw new ZipException(Excerpts.quote(member) + " does not match its checksum");
        }
        return count;
      }
    };
  }

  /** Returns a member of up to 16 MiB as UTF-8 text. */
  public String text(String member) {
    try (InputStream in = stream(member)) {
      byte[] bytes = in.readNBytes(MAX_TEXT + 1);
      if (bytes.length > MAX_TEXT) {
        throw refuse("its " + member + " is larger than the limit of 16 MiB; save it again");
      }
      return new String(bytes, UTF_8);
    } catch (IOException e) {
      throw damaged(e);
    }
  }

  /** Returns an error that has the file in front of its message. */
  public InputException refuse(String message) {
    return new InputException(path + ": " + message);
  }

  /** Returns the error for an archive that could not be read to its end. */
  public InputException damaged(IOException cause) {
    return damaged(path, cause);
  }

  private static InputException damaged(Path path, IOException cause) {
    return new InputException(
        "%s: the zip archive is damaged or cut off (%s); copy or save it again"
            .formatted(path, cause.getMessage()),
        cause);
  }

  /** Closes the archive, and with it its members' streams. */
  public void close() {
    try {
      zip.close();
    } catch (IOException e) {
      throw FileErrors.cannotRead(path, e);
    }
  }
}
