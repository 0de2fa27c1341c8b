package dev.pinstep.scoreboards.internal.wave.saleae;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.pinstep.scoreboards.internal.wave.Archive;
import dev.pinstep.scoreboards.internal.wave.Excerpts;
import dev.pinstep.scoreboards.internal.wave.SampleRate;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * The runs of equal samples of one channel in a .sal file. Saleae does not publish the layout, so
 * whatever can be checked is. Numbers are little-endian.
 *
 * <pre>
 * file:  "&lt;SALEAE&gt;" | u32 version | u32 kind | u8 | f64 rate | 18 bytes | u64 chunks
 * chunk: u64 start | u64 end | 3 u64 | u64 size | size bytes of runs | u64 entries
 * entry: u64 sample | u64 byte | u32 level
 * </pre>
 */
final class SaleaeChannel {
  private static final int VERSION = 1;
  private static final int DIGITAL = 100;
  private static final int HEADER_BYTES = 51;
  private static final int CHUNK_BYTES = 48;
  private static final int ENTRY_BYTES = 20;
  private static final int MAX_RUN_BYTES = 16 << 20;

  private final Archive archive;
  private final String member;
  private final InputStream in;
  private final SampleRate rate;
  private long chunksLeft;
  private ByteBuffer runs = ByteBuffer.allocate(0);
  private long chunkEnd;
  private long runEnd;
  private long time;
  private int level;

  SaleaeChannel(Archive archive, String member) throws IOException {
    this.archive = archive;
    this.member = member;
    in = new BufferedInputStream(archive.stream(member));
    ByteBuffer header = read(HEADER_BYTES);
    check(ISO_8859_1.decode(header.duplicate()).toString().startsWith("<SALEAE>"));
    if (header.getInt(8) != VERSION || header.getInt(12) != DIGITAL) {
      throw archive.refuse(
          "its channels are of binary version %d, kind %d, and only version %d, kind %d is known%s"
              .formatted(
                  header.getInt(8), header.getInt(12), VERSION, DIGITAL, SaleaeReader.EXPORT));
    }
    rate = SampleRate.of(header.getDouble(17)).orElseThrow(this::malformed);
    chunksLeft = header.getLong(HEADER_BYTES - Long.BYTES);
  }

  SampleRate rate() {
    return rate;
  }

  /** Returns the start of the present run or, after the last, its end. */
  long time() {
    return time;
  }

  int level() {
    return level;
  }

  /** Moves to the next run, and tells whether there is one. */
  boolean next() throws IOException {
    level ^= 1;
    boolean more = runs.hasRemaining() || nextChunk();
    time = rate.time(runEnd, archive.path());
    if (more) {
      long length = runLength();
      check(length <= chunkEnd - runEnd);
      runEnd += length;
    }
    return more;
  }

  long skipToEnd() throws IOException {
    boolean more = true;
    while (more) {
      more = next();
    }
    return time;
  }

  private boolean nextChunk() throws IOException {
    check(runEnd == chunkEnd);
    if (chunksLeft == 0) {
      // Reaching the end compares the checksum.
      check(in.read() < 0);
      return false;
    }
    chunksLeft--;
    ByteBuffer chunk = read(CHUNK_BYTES);
    runEnd = chunk.getLong(0);
    check(runEnd >= chunkEnd && chunk.getLong(8) > runEnd);
    chunkEnd = chunk.getLong(8);
    long size = chunk.getLong(CHUNK_BYTES - Long.BYTES);
    check(size > 0 && size <= MAX_RUN_BYTES);
    runs = read((int) size);
    long entries = read(Long.BYTES).getLong();
    check(entries > 0 && entries <= size);
    level = read(ENTRY_BYTES).getInt(2 * Long.BYTES) & 1;
    in.skipNBytes((entries - 1) * ENTRY_BYTES);
    return true;
  }

  /** One less is stored, highest bits first: 6 in the first byte, 7 in each later one. */
  private long runLength() throws IOException {
    int first = runs.get();
    long length = first & 0x3f;
    for (boolean more = (first & 0x40) != 0; more; ) {
      check(runs.hasRemaining() && length < 1L << 55);
      int next = runs.get();
      length = (length << 7) | (next & 0x7f);
      more = (next & 0x80) != 0;
    }
    return length + 1;
  }

  private ByteBuffer read(int count) throws IOException {
    byte[] bytes = in.readNBytes(count);
    check(bytes.length == count);
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  private void check(boolean expected) throws IOException {
    if (!expected) {
      throw malformed();
    }
  }

  private IOException malformed() {
    return new IOException(Excerpts.quote(member) + " is not laid out as expected");
  }
}
