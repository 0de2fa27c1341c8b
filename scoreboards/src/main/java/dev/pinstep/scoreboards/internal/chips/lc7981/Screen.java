package dev.pinstep.scoreboards.internal.chips.lc7981;

import dev.pinstep.model.Picture;
import dev.pinstep.model.lc7981.Lc7981Host;
import dev.pinstep.model.lc7981.Lc7981Host.Mode;
import dev.pinstep.scoreboards.internal.chips.patterns.Patterns;

/**
 * A panel's geometry, and what the datasheet says that it shows for given bytes.
 *
 * @param hp the dots of a character or byte
 * @param vp the rows of a character; 1 in graphic mode
 * @param hn the characters or bytes in a line
 * @param nx the lines of a screen
 */
record Screen(Mode mode, int hp, int vp, int hn, int nx) {
  /** A graphic panel that is quick to scan. */
  static final Screen SMALL = graphic(8, 4, 6);

  static Screen graphic(int hp, int hn, int nx) {
    return new Screen(Mode.GRAPHIC, hp, 1, hn, nx);
  }

  /** Returns the bytes that the upper and the lower screen fetch together. */
  int size() {
    return hn * (nx / vp + (nx + vp - 1) / vp);
  }

  /** Writes the registers in the order of real drivers. */
  void setUp(Lc7981Host lcd, int start) {
    lcd.mode(mode);
    lcd.pitch(hp, vp);
    lcd.characters(hn);
    lcd.lines(nx);
    lcd.start(start);
  }

  /** Sets the panel up, fills both screens with noise, and returns the noise. */
  byte[] fill(Lc7981Host lcd, int start, long seed) {
    byte[] bytes = Patterns.bytes(size(), seed);
    setUp(lcd, start);
    lcd.address(start);
    lcd.write(bytes);
    return bytes;
  }

  /** Does {@link #fill}, and expects the noise on the upper screen. */
  byte[] show(Lc7981Host lcd, int start, long seed) {
    byte[] bytes = fill(lcd, start, seed);
    lcd.expectShown(picture(bytes, 0));
    return bytes;
  }

  /** Returns the upper screen, in graphic mode or with the external ROM, from an offset on. */
  Picture picture(byte[] bytes, int offset) {
    return Picture.of(
        hp * hn,
        nx,
        (x, y) -> {
          int value = bytes[offset + y / vp * hn + x / hp] & 0xFF;
          int dots = mode == Mode.GRAPHIC ? value : Lc7981Host.externalRom(value, y % vp);
          return Patterns.dot((dots >> x % hp & 1) != 0);
        });
  }
}
