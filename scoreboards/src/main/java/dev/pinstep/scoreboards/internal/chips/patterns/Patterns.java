package dev.pinstep.scoreboards.internal.chips.patterns;

import dev.pinstep.model.Bits;
import dev.pinstep.model.Picture;
import dev.pinstep.model.Picture.Dot;
import java.util.Random;

/** Pictures and bytes with no regularity for a fault to hide behind. */
public final class Patterns {
  private Patterns() {}

  /** Returns bytes of noise. The generator is one whose sequence the Java platform fixes. */
  public static byte[] bytes(int count, long seed) {
    byte[] bytes = new byte[count];
    new Random(seed).nextBytes(bytes);
    return bytes;
  }

  /** Returns a picture of noise. */
  public static Picture noise(int width, int height, long seed) {
    byte[] bytes = bytes(width * height, seed);
    return Picture.of(width, height, (x, y) -> dot(bytes[y * width + x] < 0));
  }

  /** Returns a picture with every dot turned over. */
  public static Picture inverse(Picture picture) {
    return Picture.of(
        picture.width(), picture.height(), (x, y) -> dot(picture.dot(x, y) == Dot.OFF));
  }

  /**
   * Reads hexadecimal digits as the datasheets print transfers: in wire order, each low bit first.
   */
  public static Bits nibbles(String digits) {
    return Bits.of(
        4 * digits.length(), i -> (Character.digit(digits.charAt(i / 4), 16) >> i % 4 & 1) != 0);
  }

  /** Returns a dot that is on or off. */
  public static Dot dot(boolean on) {
    return on ? Dot.ON : Dot.OFF;
  }
}
