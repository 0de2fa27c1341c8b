package dev.pinstep.model.ccb;

import dev.pinstep.model.Picture;
import dev.pinstep.model.Says;

/**
 * The host of a character controller. Each step first waits until the instruction before has been
 * executed; only {@link #send} and {@link #begin} do not.
 */
public interface CharacterHost extends CcbHost {
  /** A direction along the line. */
  enum Side {
    LEFT,
    RIGHT
  }

  /** Sets the duty, and leaves the rest of the display technique as it was last sent. */
  @Says("duty {duty}")
  void duty(Duty duty);

  /** Sends a whole "display on/off control": DG, M, A, the opposite of SC, and BU. */
  @Says(
      "control digits {digits 0x0000..0xFFFF} characters {m} accessories {a} drive {state} sleep {state}")
  void control(int digits, boolean characters, boolean accessories, boolean drive, boolean sleep);

  /** Shows the characters and accessories of all digits, or blanks them. */
  @Says("display {state}")
  void display(boolean state);

  /** Shows only some digits, digit 1 in bit 0: DG, M and A of "display on/off control". */
  @Says("digits {digits 0x0000..0xFFFF} characters {m} accessories {a}")
  void digits(int digits, boolean characters, boolean accessories);

  /** Clears SC to drive the panel, or sets it to ground the pins. The digits stay as last sent. */
  @Says("drive {state}")
  void drive(boolean state);

  /** Sets BU, or clears it. The digits stay as last sent. */
  @Says("sleep {state}")
  void sleep(boolean state);

  /** Writes one character code, in the normal mode. */
  @Says("write {address 0x00..0x3F} {code 0x00..0xFF}")
  void write(int address, int code);

  /** Writes one character code, and begins increment mode. */
  @Says("increment {address 0x00..0x3F} {code 0x00..0xFF}")
  void increment(int address, int code);

  /** Writes the next word in increment mode: the 8-bit form. */
  @Says("next {data 0x00..0xFF}")
  void next(int data);

  /** Writes the next word, and ends increment mode: the 16-bit form. */
  @Says("last {data 0x00..0xFF}")
  void last(int data);

  /** Writes character codes from an address on, in increment mode if there are several. */
  @Says("text {address 0x00..0x3F} {text}")
  void text(int address, String text);

  /** Writes a glyph of 5 dots by up to 9 to the CGRAM. */
  @Says("glyph {address 0x0..0xF} {rows}")
  void glyph(int address, Picture rows);

  /** Chooses what is sent in the bits that the datasheet marks "don't care". At first, all 0. */
  @Says("spare bits {pattern 0x00..0xFF}")
  void spareBits(int pattern);

  /** Expects the digits from the first on to read a text, in the bench's font. */
  @Says("expect text {text}")
  void expectText(String text);
}
