package dev.pinstep.model.lc7981;

import dev.pinstep.model.Host;
import dev.pinstep.model.Says;

/**
 * The host of an LC7981. Each step first waits out the longest time for which the one before can
 * keep the chip busy.
 *
 * <p>A step that changes part of the mode register writes all of it, with the rest as it was last
 * sent: at first a master in graphic mode with the display on.
 */
public interface Lc7981Host extends Host {
  /** Where the dots come from. */
  enum Mode {
    GRAPHIC,
    BUILT_IN,
    EXTERNAL
  }

  /** What marks the cursor's cell in character mode. */
  enum Cursor {
    OFF,
    ON,
    CHARACTER_BLINK,
    BLINK
  }

  /** Returns a row of the board's external character ROM: a pattern in which every bit counts. */
  static int externalRom(int code, int row) {
    return 29 * code + 71 * row + 0x5A & 0xFF;
  }

  /** Writes the whole mode register. */
  @Says("mode {source} cursor {style} display {state} master {state}")
  void modeControl(Mode source, Cursor style, boolean display, boolean master);

  /** Chooses graphic mode, or character mode with one of the two generators. */
  @Says("mode {source}")
  void mode(Mode source);

  /** Sets the cursor and blink bits, which are sent only in character mode. */
  @Says("cursor {style}")
  void cursor(Cursor style);

  /** Turns the display on or off. */
  @Says("display {state}")
  void display(boolean state);

  /** Makes the chip a master, or a slave. */
  @Says("master {state}")
  void master(boolean state);

  /** Sets Hp and Vp. */
  @Says("pitch {hp 6..8} by {vp 1..16}")
  void pitch(int horizontal, int vertical);

  /** Sets Hp, and Vp to 8. */
  default void pitch(int horizontal) {
    pitch(horizontal, 8);
  }

  /** Sets HN, the characters or bytes in a line. */
  @Says("characters {hn 1..256}")
  void characters(int count);

  /** Sets Nx, the lines in a frame. */
  @Says("lines {nx 1..256}")
  void lines(int count);

  /** Sets Cp, the row of the cursor, counted from 1. */
  @Says("cursor line {cp 1..16}")
  void cursorLine(int line);

  /** Sets both bytes of the display start address. */
  @Says("start {address 0x0000..0xFFFF}")
  void start(int address);

  /** Sets the lower byte of the display start address. */
  @Says("start lower {byte 0x00..0xFF}")
  void startLower(int value);

  /** Sets the upper byte of the display start address. */
  @Says("start upper {byte 0x00..0xFF}")
  void startUpper(int value);

  /** Sets the lower byte of the cursor address, which may carry into the upper. */
  @Says("address lower {byte 0x00..0xFF}")
  void addressLower(int value);

  /** Sets the upper byte of the cursor address. */
  @Says("address upper {byte 0x00..0xFF}")
  void addressUpper(int value);

  /** Sets both bytes of the cursor address, the lower first. */
  @Says("address {address 0x0000..0xFFFF}")
  void address(int address);

  /** Writes bytes from the cursor address on. */
  @Says("write {bytes 1..65536}")
  void write(byte[] bytes);

  /** Writes bytes, given as numbers, from the cursor address on. */
  default void write(int... bytes) {
    byte[] packed = new byte[bytes.length];
    for (int i = 0; i < bytes.length; i++) {
      packed[i] = (byte) bytes[i];
    }
    write(packed);
  }

  /** Writes character codes from an address on. */
  @Says("text {address 0x0000..0xFFFF} {text}")
  void text(int address, String text);

  /** Sets a bit of the byte at the cursor address. */
  @Says("set bit {bit 0..7}")
  void setBit(int bit);

  /** Clears a bit of the byte at the cursor address. */
  @Says("clear bit {bit 0..7}")
  void clearBit(int bit);

  /** Reads display data so many times without looking at it. The first read is the dummy read. */
  @Says("read {count 1..65536}")
  void read(int count);

  /** Reads display data once, and returns what the clone put on the bus. */
  @Says("read byte")
  int readByte();

  /** Reads display data, and expects these bytes. */
  @Says("expect read {bytes 1..65536}")
  void expectRead(byte[] bytes);

  /** Reads the busy flag once, at once, without looking at it. */
  @Says("read busy")
  void readBusy();

  /** Holds E high on the busy flag until the longest busy time is over, and expects 0. */
  @Says("expect ready")
  void expectReady();

  /** Reads the clone's busy flag until it is 0. The next step then does not wait. */
  @Says("poll busy")
  void pollBusy();

  /** Waits until the panel has shown a whole period of its blinking, and of MA and MB. */
  @Says("show blink")
  void showBlink();

  /** Expects a text in the built-in font, from a character column and row of the upper screen. */
  @Says("expect text {column 0..255} {row 0..255} {text}")
  void expectText(int column, int row, String text);

  /** Writes the instruction register. */
  @Says("instruction {code 0x00..0xFF}")
  void instruction(int code);

  /** Writes the data register that the instruction register names. */
  @Says("data {value 0x00..0xFF}")
  void data(int value);

  /** Writes the instruction register and then the data register. */
  @Says("register {code 0x0..0xF} {value 0x00..0xFF}")
  void register(int code, int value);

  /** Chooses whether CS goes low in the steps that follow. If not, they are for another chip. */
  @Says("select {state}")
  void select(boolean state);

  /** Pulses SYNC low for one T, as a master would. */
  @Says("sync")
  void sync();
}
