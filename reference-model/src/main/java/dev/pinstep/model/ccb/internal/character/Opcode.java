package dev.pinstep.model.ccb.internal.character;

import dev.pinstep.model.Bits;
import java.util.List;
import java.util.Optional;

/** The instructions of the character chips, by their last four bits in wire order. */
public enum Opcode {
  SET_DISPLAY_TECHNIQUE("0001"),
  DISPLAY_CONTROL("0010"),
  /** "Display shift" on the LC75811, "display scroll" on the LC75810. */
  DISPLAY_MOVE("0011"),
  SET_ADDRESS("0100"),
  DCRAM_WRITE("0101"),
  /** "ADRAM data write" on the LC75811, "ALATCH data write" on the LC75810. */
  ACCESSORY_WRITE("0110"),
  CGRAM_WRITE("0111"),
  SET_CONTRAST("1000");

  private static final List<Opcode> ALL = List.of(values());

  private final String digits;
  private final int code;

  Opcode(String digits) {
    this.digits = digits;
    code = bits().number(0, 4);
  }

  /** Returns the instruction that a transfer ends in. */
  static Optional<Opcode> of(Bits transfer) {
    int tail = transfer.length() < 4 ? -1 : transfer.number(transfer.length() - 4, 4);
    for (Opcode opcode : ALL) {
      if (opcode.code == tail) {
        return Optional.of(opcode);
      }
    }
    return Optional.empty();
  }

  /** Returns the four bits. */
  public Bits bits() {
    return Bits.parse(digits);
  }

  @Override
  public String toString() {
    return digits;
  }
}
