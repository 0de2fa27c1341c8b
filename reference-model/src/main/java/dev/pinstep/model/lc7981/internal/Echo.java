package dev.pinstep.model.lc7981.internal;

import dev.pinstep.model.lc7981.Lc7981Host;
import dev.pinstep.model.lc7981.Lc7981Host.Cursor;
import dev.pinstep.model.lc7981.Lc7981Host.Mode;

/** Says a command that the chip has taken as the step of the host API that would send it. */
final class Echo {
  private Echo() {}

  static void say(Instruction instruction, int value, Lc7981Host lcd) {
    switch (instruction) {
      case MODE_CONTROL -> modeControl(value, lcd);
      case CHARACTER_PITCH -> {
        if ((value & 7) < 5) {
          lcd.register(instruction.code, value);
        } else {
          lcd.pitch((value & 7) + 1, (value >> 4) + 1);
        }
      }
      case CHARACTER_COUNT -> lcd.characters(value + 1);
      case TIME_DIVISION -> lcd.lines(value + 1);
      case CURSOR_POSITION -> lcd.cursorLine((value & 0xF) + 1);
      case START_LOWER -> lcd.startLower(value);
      case START_UPPER -> lcd.startUpper(value);
      case CURSOR_LOWER -> lcd.addressLower(value);
      case CURSOR_UPPER -> lcd.addressUpper(value);
      case WRITE_DATA -> lcd.write(value);
      case READ_DATA -> lcd.read(1);
      case BIT_CLEAR -> lcd.clearBit(value & 7);
      case BIT_SET -> lcd.setBit(value & 7);
    }
  }

  private static void modeControl(int value, Lc7981Host lcd) {
    boolean graphic = (value & Registers.GRAPHIC) != 0;
    if (graphic && (value & 0xF) != Registers.GRAPHIC) {
      lcd.register(Instruction.MODE_CONTROL.code, value);
      return;
    }
    Cursor cursor =
        switch (value & (Registers.CURSOR | Registers.BLINK)) {
          case 0 -> Cursor.OFF;
          case Registers.CURSOR -> Cursor.ON;
          case Registers.BLINK -> Cursor.CHARACTER_BLINK;
          default -> Cursor.BLINK;
        };
    Mode characters = (value & Registers.EXTERNAL_CG) != 0 ? Mode.EXTERNAL : Mode.BUILT_IN;
    lcd.modeControl(
        graphic ? Mode.GRAPHIC : characters,
        cursor,
        (value & Registers.DISPLAY_ON) != 0,
        (value & Registers.MASTER) != 0);
  }
}
