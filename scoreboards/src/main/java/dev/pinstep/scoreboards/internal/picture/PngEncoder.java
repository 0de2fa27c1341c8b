package dev.pinstep.scoreboards.internal.picture;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/** Encodes rows of {@link Shade}s as an indexed PNG. Unlike ImageIO, it loads nothing of AWT. */
final class PngEncoder {
  private static final long SIGNATURE = 0x89504e470d0a1a0aL;
  private static final byte BITS_PER_PIXEL = 8;
  private static final byte INDEXED_COLOUR = 3;
  private static final byte[] FILTER_NONE = {0};
  private static final byte FILTER_UP = 2;

  private final int width;
  private final byte[] sameAsAbove;
  private final Deflater deflater = new Deflater(Deflater.BEST_SPEED);
  private final ByteArrayOutputStream compressed = new ByteArrayOutputStream();
  private final byte[] buffer = new byte[8192];
  private int height;

  PngEncoder(int width) {
    this.width = width;
    sameAsAbove = new byte[1 + width];
    sameAsAbove[0] = FILTER_UP;
  }

  /** Returns the pixel that stands for a shade. */
  @SuppressWarnings("EnumOrdinal") // The palette is written in the same order.
  static byte pixel(Shade shade) {
    return (byte) shade.ordinal();
  }

  /** Adds a row of pixels, one or more times. */
  void add(byte[] pixels, int times) {
    compress(FILTER_NONE);
    compress(pixels);
    for (int i = 1; i < times; i++) {
      compress(sameAsAbove);
    }
    height += times;
  }

  private void compress(byte[] bytes) {
    deflater.setInput(bytes);
    while (!deflater.needsInput()) {
      compressed.write(buffer, 0, deflater.deflate(buffer));
    }
  }

  /** Returns the file. */
  byte[] finish() {
    deflater.finish();
    while (!deflater.finished()) {
      compressed.write(buffer, 0, deflater.deflate(buffer));
    }
    deflater.end();

    ByteBuffer header =
        ByteBuffer.allocate(13)
            .putInt(width)
            .putInt(height)
            .put(BITS_PER_PIXEL)
            .put(INDEXED_COLOUR);
    ByteBuffer palette = ByteBuffer.allocate(3 * Shade.values().length);
    for (Shade shade : Shade.values()) {
      palette.put((byte) (shade.rgb >> 16)).putShort((short) shade.rgb);
    }
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.writeBytes(ByteBuffer.allocate(Long.BYTES).putLong(SIGNATURE).array());
    file.writeBytes(chunk("IHDR", header.array()));
    file.writeBytes(chunk("PLTE", palette.array()));
    file.writeBytes(chunk("IDAT", compressed.toByteArray()));
    file.writeBytes(chunk("IEND", new byte[0]));
    return file.toByteArray();
  }

  private static byte[] chunk(String type, byte[] data) {
    byte[] name = type.getBytes(US_ASCII);
    CRC32 crc = new CRC32();
    crc.update(name);
    crc.update(data);
    return ByteBuffer.allocate(3 * Integer.BYTES + data.length)
        .putInt(data.length)
        .put(name)
        .put(data)
        .putInt((int) crc.getValue())
        .array();
  }
}
