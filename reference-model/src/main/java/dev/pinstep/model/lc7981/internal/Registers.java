package dev.pinstep.model.lc7981.internal;

import dev.pinstep.model.Finding;
import dev.pinstep.model.Setup;
import dev.pinstep.model.internal.Units;

/** The mode, dot and address registers. A negative value is one that the model does not know. */
final class Registers {
  static final int UNKNOWN = -1;

  /** Unknown, and known never to have been written. */
  static final int UNWRITTEN = -2;

  // The bits of the mode control register.
  static final int EXTERNAL_CG = 1;
  static final int GRAPHIC = 2;
  static final int CURSOR = 4;
  static final int BLINK = 8;
  static final int MASTER = 16;
  static final int DISPLAY_ON = 32;

  /** Hp by its code. Code 4 has no source, and those below it only a sibling. */
  private static final int[] PITCHES = {6, 6, 7, 8, UNKNOWN, 6, 7, 8};

  enum Carry {
    NONE,
    COUNTED,
    WRITTEN
  }

  private final Setup setup;

  int displayOn = UNKNOWN;
  int master = UNKNOWN;

  /** The low four mode bits. */
  int style = UNKNOWN;

  /** What the board has made of the mode writes so far. Before the first, it takes graphic mode. */
  boolean mayBeInCharacterMode;

  int horizontalPitch = UNKNOWN;
  int verticalPitch = UNKNOWN;
  int characters = UNWRITTEN;
  int lines = UNWRITTEN;
  int cursorLine = UNKNOWN;

  /** What made the upper cursor address carry into its present value. */
  Carry carry = Carry.NONE;

  private int startLower = UNKNOWN;
  private int startUpper = UNKNOWN;
  private int cursorLower = UNKNOWN;
  private int cursorUpper = UNKNOWN;
  private boolean lowerJustWritten;

  Registers(Setup setup) {
    this.setup = setup;
  }

  /** Writes one of the registers 00H to 0BH. A value of {@link #UNKNOWN} forgets it. */
  void write(Instruction register, int value, long cycle) {
    switch (register) {
      case MODE_CONTROL -> modeControl(value, cycle);
      case CHARACTER_PITCH -> characterPitch(value, cycle);
      case CHARACTER_COUNT -> characterCount(value, cycle);
      case TIME_DIVISION -> lines = value < 0 ? UNKNOWN : value + 1;
      case CURSOR_POSITION -> cursorLine = value < 0 ? UNKNOWN : (value & 0xF) + 1;
      case START_LOWER -> startLower = value;
      case START_UPPER -> startUpper = value;
      case CURSOR_LOWER -> cursorLower(value, Carry.WRITTEN);
      case CURSOR_UPPER -> {
        if (!lowerJustWritten && setup.waives(Assumed.UPPER_ALONE)) {
          cursorLower = UNKNOWN;
        }
        cursorUpper = value;
        carry = Carry.NONE;
      }
      default -> throw new IllegalArgumentException(register + " is no register");
    }
    lowerJustWritten = register == Instruction.CURSOR_LOWER;
  }

  private void modeControl(int value, long cycle) {
    displayOn = value < 0 ? UNKNOWN : Integer.signum(value & DISPLAY_ON);
    master = value < 0 ? UNKNOWN : Integer.signum(value & MASTER);
    style = value < 0 ? UNKNOWN : value & 0xF;
    mayBeInCharacterMode = value < 0 || (value & GRAPHIC) == 0;
    if (style > 0 && (style & GRAPHIC) != 0 && style != GRAPHIC) {
      style = UNKNOWN;
      String detail = Units.hex(value, 2) + " mixes graphic mode with cursor, blink or external CG";
      setup.observer().found(Finding.violation(cycle, "mode", detail));
    }
  }

  private void characterPitch(int value, long cycle) {
    verticalPitch = value < 0 ? UNKNOWN : (value >> 4) + 1;
    horizontalPitch = value < 0 ? UNKNOWN : PITCHES[value & 7];
    if (value >= 0 && (value & 7) < 5) {
      String detail = "the Hp code is " + (value & 7) + "; allowed are 5, 6 and 7";
      setup
          .observer()
          .found(
              new Finding(cycle, horizontalPitch < 0, "character pitch", detail, Long.MAX_VALUE));
      horizontalPitch = tolerated(horizontalPitch);
    }
  }

  private void characterCount(int value, long cycle) {
    characters = value < 0 ? UNKNOWN : value + 1;
    if (characters > 0 && characters % 2 != 0) {
      String detail = "HN is " + characters + ", but has to be even";
      setup.observer().found(Finding.warning(cycle, "number of characters", detail));
      characters = tolerated(characters + 1);
    }
  }

  private int tolerated(int value) {
    return setup.waives(Assumed.TOLERATED) ? UNKNOWN : value;
  }

  /** The counter carries whenever bit 7 goes from 1 to 0, even if a write takes it there. */
  private void cursorLower(int value, Carry kindOfCarry) {
    boolean wasHigh = cursorLower < 0 || cursorLower >= 0x80;
    if (wasHigh && value < 0x80) {
      carry = kindOfCarry;
      boolean certain = cursorLower >= 0 && value >= 0 && cursorUpper >= 0;
      cursorUpper = certain ? cursorUpper + 1 & 0xFF : UNKNOWN;
    }
    cursorLower = value;
  }

  int startAddress() {
    return join(startUpper, startLower);
  }

  int cursorAddress() {
    int address = join(cursorUpper, cursorLower);
    return address > 0xFFF && style != GRAPHIC && setup.waives(Assumed.CURSOR_12_BITS)
        ? UNKNOWN
        : address;
  }

  void advanceCursor() {
    lowerJustWritten = false;
    cursorLower(cursorLower < 0 ? UNKNOWN : cursorLower + 1 & 0xFF, Carry.COUNTED);
  }

  void forgetCursor() {
    cursorLower = UNKNOWN;
    cursorUpper = UNKNOWN;
  }

  private static int join(int upper, int lower) {
    return upper < 0 || lower < 0 ? UNKNOWN : upper << 8 | lower;
  }

  /** Returns 1 in graphic mode, 0 in character mode, or {@link #UNKNOWN}. */
  int graphic() {
    return style < 0 ? UNKNOWN : Integer.signum(style & GRAPHIC);
  }

  /** Tells whether all that sets the pace of the scan is known. */
  boolean timingKnown() {
    return master >= 0 && horizontalPitch > 0 && characters != UNKNOWN && lines != UNKNOWN;
  }

  /** Returns Hp, or the slowest one if it is unknown. */
  int longestPitch() {
    return horizontalPitch < 0 ? 8 : horizontalPitch;
  }

  /** Returns the tick of a character time at which the lower screen gets the RAM, for 2T. */
  int lowerSlot() {
    return longestPitch() - 4;
  }

  /** Returns the tick at which the host gets it, for the last 2T. */
  int hostSlot() {
    return longestPitch() - 2;
  }

  boolean keepsThroughReset() {
    return !setup.waives(Assumed.RESET_KEEPS) && setup.reading(Assumed.RESET_KEEPS).equals("keeps");
  }

  /** RES is low, and has just fallen if it {@code begins}. */
  void reset(boolean begins) {
    if (begins && !keepsThroughReset()) {
      style = UNKNOWN;
      verticalPitch = UNKNOWN;
      characters = Math.min(characters, UNKNOWN);
      lines = Math.min(lines, UNKNOWN);
      cursorLine = UNKNOWN;
      startLower = UNKNOWN;
      startUpper = UNKNOWN;
      forgetCursor();
    }
    displayOn = 0;
    master = 0;
    horizontalPitch = 6;
  }
}
