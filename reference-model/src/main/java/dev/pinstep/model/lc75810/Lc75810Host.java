package dev.pinstep.model.lc75810;

import dev.pinstep.model.Bits;
import dev.pinstep.model.Picture;
import dev.pinstep.model.Says;
import dev.pinstep.model.ccb.CharacterHost;
import dev.pinstep.model.ccb.Duty;

/** The host of an LC75810. At first its technique is 1/8 duty, one line, width 5 and slow. */
public interface Lc75810Host extends CharacterHost {
  /** The chip's CCB address. */
  int ADDRESS = 0x4E;

  /** How the 64 characters of the DCRAM are divided into lines: OZ1 and OZ2. */
  enum Structure {
    ONE_LINE,
    TWO_LINES,
    FOUR_LINES
  }

  /** A direction across the lines. */
  enum Way {
    UP,
    DOWN
  }

  /** Sets the whole display technique. {@code fast} is FC, which doubles the frame rate. */
  @Says("technique {duty} {structure} width {dots 5..6} fast {state}")
  void technique(Duty duty, Structure structure, int width, boolean fast);

  /** Sets AC and SC: the DCRAM address, column and row at the top left of the display. */
  @Says("window {address 0x00..0x3F} column {ha 0..5} row {va 0..9}")
  void window(int address, int column, int row);

  /** Scrolls the characters by some dots each way. */
  @Says("scroll {side} {columns 0..6} {way} {rows 0..10}")
  void scroll(Side side, int columns, Way way, int rows);

  /** Writes 2 to 16 character codes in one super-increment write. */
  @Says("burst {address 0x00..0x3F} {text}")
  void burst(int address, String text);

  /** Writes AD1 to AD80 to the ALATCH; those left out are 0. */
  @Says("accessories {dots}")
  void accessories(Bits dots);

  /** Writes two glyphs to the CGRAM in one double write. */
  @Says("glyphs {first 0x0..0xF} {rows} and {second 0x0..0xF} {more}")
  void glyphs(int first, Picture rows, int second, Picture more);

  /** Sets CT0 to CT3, and CTC. */
  @Says("contrast {step 0..15} {circuit}")
  void contrast(int step, boolean circuit);

  /** Expects a text with another below it, both moved so many dots to the left and up. */
  @Says("expect text {line} above {below} left {columns 0..5} up {rows 0..9}")
  void expectScrolled(String line, String below, int columns, int rows);
}
