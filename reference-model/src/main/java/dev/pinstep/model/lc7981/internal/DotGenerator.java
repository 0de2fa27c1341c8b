package dev.pinstep.model.lc7981.internal;

import dev.pinstep.model.Origin;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Setup;
import dev.pinstep.model.internal.Units;
import dev.pinstep.model.internal.follow.LearntFont;
import dev.pinstep.model.lc7981.Lc7981Host;

/** Turns a byte of the display RAM into dots: the character generators and the cursor. */
final class DotGenerator {
  private static final int ALL_ON = 0xFF;
  static final int BLINK_FRAMES = 32;
  private static final int FIRST_TALL_CODE = 0xE0;

  private final Registers registers;
  private final DisplayRam ram;
  private final RamPort port;
  private final LearntFont font;
  private final boolean codesWaived;
  private final boolean blinkWaived;
  private final String blinksWith;
  private final boolean followed;

  DotGenerator(Setup setup, Registers registers, DisplayRam ram, RamPort port) {
    this.registers = registers;
    this.ram = ram;
    this.port = port;
    font = new LearntFont(setup);
    followed = setup.phase() == Setup.Phase.FREE;
    codesWaived = setup.waives(Assumed.FONT_CODES);
    blinkWaived = setup.waives(Assumed.BLINK_BLOCK);
    blinksWith = setup.reading(Assumed.BLINK_BLOCK);
  }

  /**
   * Returns the {@link Data} dots for a refresh address, in a frame of the model's own blinking.
   */
  int dots(int refreshAddress, long frame) {
    int plain = plain(refreshAddress);
    if (refreshAddress < 0 || !showsCursor() || (blinks() && frame / BLINK_FRAMES % 2 == 0)) {
      return plain;
    } else if (port.shownCursor < 0) {
      return Data.either(plain, marked(plain, refreshAddress));
    }
    return hasCursor(refreshAddress) ? marked(plain, refreshAddress) : plain;
  }

  /** Returns the dots without the cursor. */
  int plain(int refreshAddress) {
    if (refreshAddress < 0) {
      return Data.UNKNOWN;
    }
    return registers.style == Registers.GRAPHIC ? ram.read(refreshAddress) : glyph(refreshAddress);
  }

  /** Returns what the cursor, or the blink of a character, makes of the dots of its cell. */
  int marked(int plain, int refreshAddress) {
    if ((registers.style & Registers.CURSOR) != 0) {
      if (registers.cursorLine < 0) {
        return Data.either(plain, ALL_ON);
      }
      return refreshAddress >> 12 == registers.cursorLine - 1 ? ALL_ON : plain;
    } else if (blinkWaived) {
      return Data.UNKNOWN;
    }
    return switch (blinksWith) {
      case "blank" -> 0;
      case "inverse" -> plain ^ (ALL_ON & ~Data.unknownBits(plain));
      default -> ALL_ON;
    };
  }

  boolean showsCursor() {
    return registers.style > 0 && (registers.style & (Registers.CURSOR | Registers.BLINK)) != 0;
  }

  boolean blinks() {
    return registers.style > 0 && (registers.style & Registers.BLINK) != 0;
  }

  /** Tells whether the cursor is known to mark the cell at a refresh address. */
  boolean hasCursor(int refreshAddress) {
    return showsCursor()
        && port.shownCursor >= 0
        && ((port.shownCursor ^ refreshAddress) & 0xFFF) == 0;
  }

  /** Returns the RAM address of the byte behind a refresh address. */
  int cell(int refreshAddress) {
    return registers.style == Registers.GRAPHIC ? refreshAddress : refreshAddress & 0xFFF;
  }

  /** Returns the dots of the character at a refresh address, without the cursor. */
  int glyph(int refreshAddress) {
    int code = ram.read(refreshAddress & 0xFFF);
    int row = refreshAddress >> 12;
    if (!Data.isKnown(code)) {
      return Data.UNKNOWN;
    } else if ((registers.style & Registers.EXTERNAL_CG) != 0) {
      return Lc7981Host.externalRom(code, row);
    } else if (!isInFont(code)) {
      return codesWaived ? Data.UNKNOWN : 0;
    }
    return row < rowsOf(code) ? font.lit(code, row) | font.unknown(code, row) << 8 : 0;
  }

  /** Takes a dot of a built-in glyph from the clone, if that is what an unknown dot is. */
  void learn(int refreshAddress, int dot, boolean on) {
    int code = ram.read(refreshAddress & 0xFFF);
    boolean builtIn = (registers.style & (Registers.GRAPHIC | Registers.EXTERNAL_CG)) == 0;
    if (builtIn && Data.isKnown(code) && isInFont(code)) {
      font.learn(code, dot, refreshAddress >> 12, on);
    }
  }

  private static boolean isInFont(int code) {
    return (code & 0x60) != 0;
  }

  private static int rowsOf(int code) {
    return code < FIRST_TALL_CODE ? 7 : 11;
  }

  /** Says where a dot on D1 or D2 came from. */
  Origin explain(Origin moment, Pin pin, int refreshAddress, int dot) {
    if (registers.style == Registers.GRAPHIC) {
      String source = "the dot is bit " + dot + " of the byte at " + Units.hex(refreshAddress, 4);
      return moment.from(source, ram.lastWrite(refreshAddress));
    }
    int cell = refreshAddress & 0xFFF;
    int code = Data.value(ram.read(cell));
    boolean external = (registers.style & Registers.EXTERNAL_CG) != 0;
    Origin origin =
        moment.from(
            "the dot is in column %d, row %d of %s character %s at %s%s"
                .formatted(
                    dot,
                    refreshAddress >> 12,
                    external ? "external" : "built-in",
                    Units.hex(code, 2),
                    Units.hex(cell, 4),
                    hasCursor(refreshAddress) ? ", the cursor's cell" : ""),
            ram.lastWrite(cell));
    if (!external) {
      origin = isInFont(code) ? font.explain(origin, code) : origin.assuming(Assumed.FONT_CODES);
    }
    if (pin.equals(Pins.D2) && registers.lines % registers.verticalPitch != 0) {
      origin = origin.assuming(Assumed.LOWER_SCREEN);
    }
    if (hasCursor(refreshAddress) && port.shownCursor > 0xFFF) {
      origin = origin.assuming(Assumed.CURSOR_12_BITS);
    }
    if (hasCursor(refreshAddress) && blinks()) {
      origin = followed ? origin : origin.assuming(Assumed.BLINK_PERIOD);
      return (registers.style & Registers.CURSOR) == 0
          ? origin.assuming(Assumed.BLINK_BLOCK)
          : origin;
    }
    return origin;
  }
}
