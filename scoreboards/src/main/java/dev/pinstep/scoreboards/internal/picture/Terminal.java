package dev.pinstep.scoreboards.internal.picture;

import dev.pinstep.model.Picture;
import dev.pinstep.model.Picture.Dot;

/** Pictures as text for a terminal. */
public final class Terminal {
  private static final String PANEL = "\033[38;5;234;48;5;150m";
  private static final String UNKNOWN_PANEL = "\033[38;5;234;48;5;179m";
  private static final String RESET = "\033[0m";
  private static final char BLANK_BRAILLE = 0x2800;

  /** A way to show a block of dots as one character. */
  private enum Glyphs {
    ASCII(1, 2, '?', "-"),
    HALF_BLOCKS(1, 2, '░', "─"),
    BRAILLE(2, 4, '░', "─");

    final int columns;
    final int rows;
    final char unknown;
    final String rule;

    Glyphs(int columns, int rows, char unknown, String rule) {
      this.columns = columns;
      this.rows = rows;
      this.unknown = unknown;
      this.rule = rule;
    }

    /** Returns the character for dots that are numbered down each column, from bit 0. */
    char of(int dots) {
      return switch (this) {
        case ASCII -> " \".#".charAt(dots);
        case HALF_BLOCKS -> " ▀▄█".charAt(dots);
        // Braille began with three rows, so the fourth row's dots have the highest bits.
        case BRAILLE ->
            (char) (BLANK_BRAILLE | (dots & 0x87) | ((dots & 0x70) >> 1) | ((dots & 0x08) << 3));
      };
    }
  }

  private final Picture picture;
  private final Glyphs glyphs;
  private final boolean colour;
  private final StringBuilder text = new StringBuilder();

  private Terminal(Picture picture, Glyphs glyphs, boolean colour) {
    this.picture = picture;
    this.glyphs = glyphs;
    this.colour = colour;
  }

  /**
   * Draws a picture in half blocks, or in braille if those would be too wide. If it still does not
   * fit, it comes in strips, the leftmost first, so that no dot is lost. Each line ends in a
   * newline.
   *
   * @param colour whether to paint the glass with ANSI colours; otherwise rules mark its edges
   * @param unicode whether the terminal can show more than ASCII
   */
  public static String draw(Picture picture, int maxColumns, boolean colour, boolean unicode) {
    Glyphs fitting = picture.width() <= maxColumns ? Glyphs.HALF_BLOCKS : Glyphs.BRAILLE;
    return new Terminal(picture, unicode ? fitting : Glyphs.ASCII, colour)
        .strips(Math.max(1, maxColumns));
  }

  private String strips(int maxColumns) {
    int cells = divideUp(picture.width(), glyphs.columns);
    int stripWidth = divideUp(cells, divideUp(cells, maxColumns));
    for (int left = 0; left < cells; left += stripWidth) {
      int right = Math.min(cells, left + stripWidth);
      String edge = colour ? "" : glyphs.rule.repeat(right - left) + "\n";
      text.append(left == 0 ? "" : "\n").append(edge);
      for (int y = 0; y < picture.height(); y += glyphs.rows) {
        line(left, right, y);
      }
      text.append(edge);
    }
    return text.toString();
  }

  private void line(int left, int right, int y) {
    String pen = "";
    for (int cell = left; cell < right; cell++) {
      boolean unknown = dots(cell, y, Dot.UNKNOWN) != 0;
      String wanted = unknown ? UNKNOWN_PANEL : PANEL;
      if (colour && !wanted.equals(pen)) {
        pen = wanted;
        text.append(pen);
      }
      text.append(unknown && !colour ? glyphs.unknown : glyphs.of(dots(cell, y, Dot.ON)));
    }
    text.append(colour ? RESET : "").append('\n');
  }

  /** Returns which of a character's dots are in the given state. */
  private int dots(int cell, int top, Dot state) {
    int dots = 0;
    for (int i = 0; i < glyphs.columns * glyphs.rows; i++) {
      int x = cell * glyphs.columns + i / glyphs.rows;
      int y = top + i % glyphs.rows;
      if (x < picture.width() && y < picture.height() && picture.dot(x, y) == state) {
        dots |= 1 << i;
      }
    }
    return dots;
  }

  private static int divideUp(int count, int divisor) {
    return count == 0 ? 0 : (count - 1) / divisor + 1;
  }
}
