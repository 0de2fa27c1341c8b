package dev.pinstep.model.ccb.internal.character;

import dev.pinstep.model.Bits;
import dev.pinstep.model.ccb.CharacterHost;

/** The fields of a character controller's "display on/off control": DG, M, A, SC and BU. */
record Display(
    int digits, boolean characters, boolean accessories, boolean grounded, boolean powerSaving) {
  /** The state after reset, until the first such instruction. */
  static final Display AFTER_RESET = new Display(0, false, false, true, false);

  static Display of(Bits instruction, int digitCount) {
    return new Display(
        instruction.number(0, digitCount),
        instruction.get(16),
        instruction.get(17),
        instruction.get(18),
        instruction.get(19));
  }

  void sendTo(CharacterHost lcd) {
    lcd.control(digits, characters, accessories, !grounded, powerSaving);
  }

  /** Tells whether any dot may be lit. */
  boolean isOn() {
    return (characters || accessories) && digits != 0 && !grounded && !powerSaving;
  }

  /** Tells whether a digit is turned off on a line, of which the first is the ADATA. */
  boolean blanks(int digit, int line) {
    return ((digits >> digit) & 1) == 0 || !(line == 0 ? accessories : characters);
  }
}
