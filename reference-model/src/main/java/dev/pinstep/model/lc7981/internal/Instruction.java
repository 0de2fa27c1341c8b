package dev.pinstep.model.lc7981.internal;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The codes of the instruction register. */
enum Instruction {
  MODE_CONTROL(0x0),
  CHARACTER_PITCH(0x1),
  CHARACTER_COUNT(0x2),
  TIME_DIVISION(0x3),
  CURSOR_POSITION(0x4),
  START_LOWER(0x8),
  START_UPPER(0x9),
  CURSOR_LOWER(0xA),
  CURSOR_UPPER(0xB),
  WRITE_DATA(0xC),
  READ_DATA(0xD),
  BIT_CLEAR(0xE),
  BIT_SET(0xF);

  private static final Instruction[] ALL = values();

  final int code;

  Instruction(int code) {
    this.code = code;
  }

  /** Returns null for the unused codes 5 to 7. */
  static @Nullable Instruction of(int code) {
    for (Instruction instruction : ALL) {
      if (instruction.code == code) {
        return instruction;
      }
    }
    return null;
  }

  /** Tells whether the instruction writes a register, and leaves the RAM alone. */
  boolean isRegister() {
    return code < WRITE_DATA.code;
  }

  /** Returns the longest that the instruction keeps the chip busy, less 200 ns. */
  int busyTicks(int horizontalPitch) {
    return switch (this) {
      case WRITE_DATA, READ_DATA -> horizontalPitch + 2;
      case BIT_CLEAR, BIT_SET -> 2 * horizontalPitch + 2;
      default -> 2;
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
