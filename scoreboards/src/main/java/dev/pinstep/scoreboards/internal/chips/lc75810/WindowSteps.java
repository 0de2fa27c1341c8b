package dev.pinstep.scoreboards.internal.chips.lc75810;

import static dev.pinstep.scoreboards.internal.chips.lc75810.Lc75810Regression.SHARED;

import dev.pinstep.model.Bits;
import dev.pinstep.model.Picture;
import dev.pinstep.model.Picture.Dot;
import dev.pinstep.model.Span;
import dev.pinstep.model.ccb.CharacterHost.Side;
import dev.pinstep.model.ccb.Duty;
import dev.pinstep.model.lc75810.Lc75810Host;
import dev.pinstep.model.lc75810.Lc75810Host.Structure;
import dev.pinstep.model.lc75810.Lc75810Host.Way;
import dev.pinstep.scoreboards.internal.chips.ccb.CharacterTests;
import dev.pinstep.scoreboards.internal.chips.patterns.Patterns;
import java.util.List;
import java.util.stream.IntStream;

/** The steps of the tests of the LC75810's scrolling window. */
final class WindowSteps {
  private WindowSteps() {}

  /** The DCRAM as a sheet of cells, 6 dots wide and as high as the duty, each with a blank edge. */
  private record Sheet(Duty duty, Structure structure, int width) {
    int cells() {
      return switch (structure) {
        case ONE_LINE -> 64;
        case TWO_LINES -> 32;
        case FOUR_LINES -> 16;
      };
    }

    void choose(Lc75810Host lcd) {
      lcd.technique(duty, structure, width, true);
    }

    /** Expects the characters with this dot of the sheet at the top left. */
    void expect(Lc75810Host lcd, int left, int top) {
      int height = duty.commons();
      List<Picture> glyphs = IntStream.range(0, 16).mapToObj(CharacterTests::glyph).toList();
      lcd.show();
      lcd.expectDots(
          0,
          1,
          Picture.of(
              width == 6 ? 78 : 80 - duty.code(),
              height - 1,
              (pin, row) -> {
                int x = Math.floorMod(left + pin / width * 6 + pin % width, 6 * cells());
                int y = Math.floorMod(top + row, 64 / cells() * height);
                Picture glyph = glyphs.get(CharacterTests.codeAt(y / height * cells() + x / 6));
                return x % 6 == 5 || y % height == height - 1
                    ? Dot.OFF
                    : glyph.dot(x % 6, y % height);
              }));
    }
  }

  static void scroll(Lc75810Host lcd, Structure structure) {
    SHARED.load(lcd, Duty.EIGHTH);
    for (Duty duty : Duty.values()) {
      Sheet sheet =
          new Sheet(
              duty, structure, (duty == Duty.NINTH) == (structure == Structure.TWO_LINES) ? 5 : 6);
      int height = duty.commons();
      sheet.choose(lcd);
      lcd.window(0, 0, 0);
      int x = 0;
      int y = 0;
      int[][] moves = {
        {-1, 0}, {0, -1}, {6, height}, {-5, 3}, {2, -height}, {4, height - 1}, {-6, -2}, {3, 5}
      };
      for (int i = 0; i < moves.length; i++) {
        int right = moves[i][0];
        int down = moves[i][1];
        lcd.scroll(
            right < 0 ? Side.RIGHT : Side.LEFT,
            Math.abs(right),
            down < 0 ? Way.DOWN : Way.UP,
            Math.abs(down));
        x += right;
        y += down;
        if (i % 3 == 1) {
          sheet.expect(lcd, x, y);
        } else {
          lcd.pause(Span.frames(1));
        }
      }
      // Once round the line and more, and through every line.
      for (int i = 0; i < sheet.cells() + 7; i++) {
        lcd.scroll(
            duty == Duty.NINTH ? Side.RIGHT : Side.LEFT,
            6,
            duty == Duty.NINTH ? Way.DOWN : Way.UP,
            7);
        x += duty == Duty.NINTH ? -6 : 6;
        y += duty == Duty.NINTH ? -7 : 7;
      }
      sheet.expect(lcd, x, y);
    }
  }

  static void window(Lc75810Host lcd) {
    SHARED.load(lcd, Duty.TENTH);
    for (int row = 0; row < 10; row++) {
      Sheet sheet = new Sheet(Duty.TENTH, Structure.FOUR_LINES, 5 + row / 3 % 2);
      int address = 27 * row + 10 & 0x3F;
      sheet.choose(lcd);
      lcd.window(address, row % 6, row);
      sheet.expect(lcd, address % 16 * 6 + row % 6, address / 16 * 10 + row);
    }
    // Power saving refuses both ways of moving the window.
    lcd.window(0, 0, 0);
    lcd.sleep(true);
    lcd.scroll(Side.LEFT, 1, Way.UP, 1);
    lcd.window(9, 1, 1);
    lcd.sleep(false);
    new Sheet(Duty.TENTH, Structure.FOUR_LINES, 6).expect(lcd, 0, 0);
  }

  static void wideDigits(Lc75810Host lcd) {
    SHARED.load(lcd, Duty.EIGHTH);
    new Sheet(Duty.EIGHTH, Structure.ONE_LINE, 6).choose(lcd);
    lcd.accessories(Bits.of(80, x -> true));
    for (int mask : new int[] {0x1555, 0xEAAA, 0x0333, 0x10F0}) {
      lcd.digits(mask, true, true);
      lcd.show();
      lcd.expectDots(0, 0, Picture.of(78, 1, (x, y) -> Patterns.dot((mask >> (x / 6) & 1) != 0)));
    }
  }

  static void narrowScroll(Lc75810Host lcd) {
    SHARED.load(lcd, Duty.EIGHTH);
    lcd.window(0, 2, 0);
    new Sheet(Duty.EIGHTH, Structure.ONE_LINE, 5).expect(lcd, 2, 0);
  }
}
