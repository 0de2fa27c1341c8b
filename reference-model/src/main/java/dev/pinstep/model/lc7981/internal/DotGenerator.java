package dev.pinstep.model.lc7981.internal;

import dev.pinstep.model.Font;
import dev.pinstep.model.Origin;
import dev.pinstep.model.Setup;
import dev.pinstep.model.internal.Units;
import dev.pinstep.model.lc7981.Lc7981Host;

/** Turns a byte of the display RAM into dots: the character generators and the cursor. */
final class DotGenerator {
  private static final int ALL_ON = 0xFF;
  private static final int BLINK_FRAMES = 32;
  private static final int FIRST_TALL_CODE = 0xE0;

  private final Registers registers;
  private final DisplayRam ram;
  private final RamPort port;
  private final Font font;
  private final boolean lowBitsWaived;
  private final boolean codesWaived;
  private final boolean blockWaived;
  private final boolean blinkPhaseKnown;

  DotGenerator(Setup setup, Registers registers, DisplayRam ram, RamPort port) {
    this.registers = registers;
    this.ram = ram;
    this.port = port;
    font = setup.font();
    lowBitsWaived = setup.waives(Assumed.LOW_BITS);
    codesWaived = setup.waives(Assumed.FONT_CODES);
    blockWaived = setup.waives(Assumed.BLINK_BLOCK);
    blinkPhaseKnown =
        (setup.phase() == Setup.Phase.FIXED || setup.phase() == Setup.Phase.NOMINAL)
            && !setup.waives(Assumed.BLINK_PERIOD);
  }

  /** Returns the {@link Data} dots for a refresh address, which in character mode holds the row. */
  int dots(int refreshAddress, long frame) {
    if (refreshAddress < 0) {
      return Data.UNKNOWN;
    }
    if (registers.style == Registers.GRAPHIC) {
      return lowBitsWaived && registers.horizontalPitch < 8
          ? Data.UNKNOWN
          : ram.read(refreshAddress);
    }
    int glyph = glyph(refreshAddress);
    if (hasCursor(refreshAddress)) {
      return withCursor(glyph, refreshAddress >> 12, frame);
    }
    return showsCursor() && port.shownCursor < 0
        ? either(glyph, withCursor(glyph, refreshAddress >> 12, frame))
        : glyph;
  }

  private boolean showsCursor() {
    return (registers.style & (Registers.CURSOR | Registers.BLINK)) != 0;
  }

  /** Tells whether the cursor is known to mark the cell at a refresh address. */
  boolean hasCursor(int refreshAddress) {
    return showsCursor()
        && port.shownCursor >= 0
        && ((port.shownCursor ^ refreshAddress) & 0xFFF) == 0;
  }

  /** Returns the dots of the character at a refresh address, without the cursor. */
  int glyph(int refreshAddress) {
    int code = ram.read(refreshAddress & 0xFFF);
    int row = refreshAddress >> 12;
    if (!Data.isKnown(code)) {
      return Data.UNKNOWN;
    }
    if ((registers.style & Registers.EXTERNAL_CG) != 0) {
      return Lc7981Host.externalRom(code, row);
    }
    boolean inFont = (code & 0x60) != 0;
    if (!inFont || (row >= 7 && row < 11 && code < FIRST_TALL_CODE)) {
      return codesWaived ? Data.UNKNOWN : 0;
    }
    int dots = row < 11 ? font.row(code, row) : 0;

    return dots < 0 ? 0x1F << 8 : dots;
  }

  private int withCursor(int glyph, int row, long frame) {
    int lit;
    if ((registers.style & Registers.CURSOR) == 0) {
      lit = blockWaived ? Data.UNKNOWN : ALL_ON;
    } else if (registers.cursorLine < 0) {
      lit = either(glyph, ALL_ON);
    } else {
      lit = row == registers.cursorLine - 1 ? ALL_ON : glyph;
    }
    if ((registers.style & Registers.BLINK) == 0) {
      return lit;
    } else if (!blinkPhaseKnown) {
      return either(glyph, lit);
    }
    return frame / BLINK_FRAMES % 2 == 1 ? lit : glyph;
  }

  /** Returns the dots on which two possibilities agree. */
  private static int either(int one, int other) {
    int unknown = Data.unknownBits(one | other) | Data.value(one ^ other);
    return (Data.value(one) & ~unknown) | unknown << 8;
  }

  /** Says where a dot came from. */
  Origin explain(Origin moment, int refreshAddress, int dot) {
    if (registers.style == Registers.GRAPHIC) {
      String source = "the dot is bit " + dot + " of the byte at " + Units.hex(refreshAddress, 4);
      Origin origin = moment.from(source, ram.lastWrite(refreshAddress));
      return registers.horizontalPitch < 8 ? origin.assuming(Assumed.LOW_BITS) : origin;
    }
    int cell = refreshAddress & 0xFFF;
    int code = Data.value(ram.read(cell));
    boolean external = (registers.style & Registers.EXTERNAL_CG) != 0;
    boolean underCursor = (port.shownCursor & 0xFFF) == cell;
    Origin origin =
        moment.from(
            "the dot is in column %d, row %d of %s character %s at %s%s"
                .formatted(
                    dot,
                    refreshAddress >> 12,
                    external ? "external" : "built-in",
                    Units.hex(code, 2),
                    Units.hex(cell, 4),
                    underCursor ? ", the cursor's cell" : ""),
            ram.lastWrite(cell));
    if (!external && ((code & 0x60) == 0 || code >= FIRST_TALL_CODE)) {
      origin = origin.assuming(Assumed.FONT_CODES);
    }
    if (underCursor && (registers.style & Registers.BLINK) != 0) {
      origin = origin.assuming(Assumed.BLINK_PERIOD);
      return (registers.style & Registers.CURSOR) == 0
          ? origin.assuming(Assumed.BLINK_BLOCK)
          : origin;
    }
    return origin;
  }
}
