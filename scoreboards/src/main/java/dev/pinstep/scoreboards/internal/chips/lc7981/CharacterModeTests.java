package dev.pinstep.scoreboards.internal.chips.lc7981;

import static dev.pinstep.scoreboards.Scenario.Trait.UNEVEN_CLOCK;
import static dev.pinstep.scoreboards.internal.chips.lc7981.Lc7981Regression.test;

import dev.pinstep.model.Picture;
import dev.pinstep.model.Picture.Dot;
import dev.pinstep.model.Span;
import dev.pinstep.model.lc7981.Lc7981Host;
import dev.pinstep.model.lc7981.Lc7981Host.Cursor;
import dev.pinstep.model.lc7981.Lc7981Host.Mode;
import dev.pinstep.scoreboards.Scenario;
import dev.pinstep.scoreboards.internal.chips.patterns.Patterns;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Character mode: the two generators, the cursor and blinking. */
final class CharacterModeTests {
  /** Two rows of two characters on each screen, small enough to scan a hundred frames. */
  private static final Screen TINY = new Screen(Mode.BUILT_IN, 6, 9, 2, 9);

  private CharacterModeTests() {}

  static List<Scenario> all() {
    return List.of(
        test("demo", "a picture to look at", CharacterModeTests::demo),
        test(
                "built-in-font",
                "all 256 codes, and the rows below them",
                CharacterModeTests::builtInFont)
            .with(UNEVEN_CLOCK),
        test("external-rom", "each Hp, with all 16 rows", CharacterModeTests::externalRom),
        test("external-rows", "each Vp, and a last row cut short", CharacterModeTests::externalRows)
            .with(UNEVEN_CLOCK),
        test(
                "external-scroll",
                "the start address, wrapping at 4096",
                CharacterModeTests::externalScroll)
            .with(UNEVEN_CLOCK),
        test(
            "external-cursor",
            "the cursor over the external ROM",
            CharacterModeTests::externalCursor),
        test("cursor", "each Cp, on both screens, matched on 12 bits", CharacterModeTests::cursor),
        test("cursor-blink", "the cursor blinks", lcd -> blink(lcd, Cursor.BLINK, 1)),
        test(
                "character-blink",
                "the character blinks",
                lcd -> blink(lcd, Cursor.CHARACTER_BLINK, 9))
            .with(UNEVEN_CLOCK));
  }

  private static void demo(Lc7981Host lcd) {
    List<String> rows = List.of("   Pinstep  ", "LC7981 clone", "= model, on", "every cycle");
    Screen screen = new Screen(Mode.BUILT_IN, 6, 9, 12, 36);
    screen.setUp(lcd, 0);
    lcd.text(0, " ".repeat(screen.size()));
    lcd.cursorLine(8);
    lcd.cursor(Cursor.ON);
    for (int row = 0; row < rows.size(); row++) {
      lcd.text(12 * row, rows.get(row));
    }
    lcd.show();
    for (int row = 0; row < rows.size(); row++) {
      lcd.expectText(0, row, rows.get(row));
    }
  }

  private static void builtInFont(Lc7981Host lcd) {
    new Screen(Mode.BUILT_IN, 6, 12, 32, 48).setUp(lcd, 0);
    lcd.address(0);
    lcd.write(IntStream.range(0, 256).toArray());
    lcd.address(0);
    lcd.cursorLine(12);
    lcd.cursor(Cursor.ON);
    lcd.show();
    lcd.expectText(1, 2, "ABCDEFGHIJKLMNOPQRSTUVWXYZ");
    lcd.expectDots(0, 0, Picture.blank(6 * 32, 11));
    new Screen(Mode.BUILT_IN, 8, 16, 8, 32).setUp(lcd, 0xD8);
    lcd.show();
    lcd.expectDots(0, 11, Picture.blank(8 * 8, 5));
    new Screen(Mode.BUILT_IN, 7, 8, 4, 8).setUp(lcd, 'a');
    lcd.show();
    lcd.expectText(0, 0, "abcd");
  }

  private static void externalRom(Lc7981Host lcd) {
    for (int hp = 6; hp <= 8; hp++) {
      new Screen(Mode.EXTERNAL, hp, 16, 4, 32).show(lcd, 0x200, hp);
    }
  }

  private static void externalRows(Lc7981Host lcd) {
    for (int vp = 1; vp <= 16; vp++) {
      new Screen(Mode.EXTERNAL, 6, vp, 2, 2 * vp + vp % 3).show(lcd, 0x10, vp);
    }
    new Screen(Mode.EXTERNAL, 6, 3, 2, 256).show(lcd, 0x10, 0);
    new Screen(Mode.EXTERNAL, 6, 9, 2, 5).show(lcd, 0x10, 0);
  }

  private static void externalScroll(Lc7981Host lcd) {
    Screen screen = new Screen(Mode.EXTERNAL, 8, 3, 4, 9);
    byte[] bytes = Patterns.bytes(64, 1);
    screen.setUp(lcd, 0);
    lcd.address(0x0FF0);
    lcd.write(Arrays.copyOfRange(bytes, 0, 16));
    lcd.address(0);
    lcd.write(Arrays.copyOfRange(bytes, 16, 64));
    for (int offset : new int[] {0, 5, 15, 16, 21}) {
      // The top four bits of the start address mean nothing in character mode.
      lcd.start((offset << 12 & 0xF000) | (0x0FF0 + offset & 0xFFF));
      lcd.expectShown(screen.picture(bytes, offset));
    }
  }

  private static void externalCursor(Lc7981Host lcd) {
    Screen screen = new Screen(Mode.EXTERNAL, 7, 4, 4, 8);
    Picture plain = screen.picture(screen.fill(lcd, 0, 2), 0);
    lcd.cursorLine(3);
    lcd.cursor(Cursor.ON);
    lcd.address(6);
    lcd.expectShown(Picture.of(28, 8, (x, y) -> y == 6 && x / 7 == 2 ? Dot.ON : plain.dot(x, y)));
    lcd.pause(Span.frames(32));
    for (Cursor style : List.of(Cursor.BLINK, Cursor.CHARACTER_BLINK)) {
      lcd.cursor(style);
      lcd.expectShown(
          Picture.of(
              28,
              8,
              (x, y) ->
                  (style == Cursor.BLINK ? y == 6 : y >= 4) && x / 7 == 2
                      ? Dot.ON
                      : plain.dot(x, y)));
    }
  }

  private static void cursor(Lc7981Host lcd) {
    Screen screen = new Screen(Mode.BUILT_IN, 8, 16, 2, 16);
    screen.setUp(lcd, 0x0FFE);
    lcd.text(0x0FFE, "  ");
    lcd.text(0, "Ag");
    lcd.address(0x0FFF);
    lcd.cursor(Cursor.ON);
    for (int line = 1; line <= 16; line++) {
      int row = line - 1;
      lcd.cursorLine(line);
      lcd.expectShown(Picture.of(16, 16, (x, y) -> Patterns.dot(y == row && x >= 8)));
    }
    // Each bit of the address moves the cursor away, except the top four.
    for (int bit = 0; bit < 16; bit++) {
      boolean stays = bit >= 12;
      lcd.address(0x0FFF ^ 1 << bit);
      lcd.show();
      lcd.expectDots(8, 15, Picture.of(8, 1, (x, y) -> Patterns.dot(stays)));
    }
    lcd.address(1);
    lcd.show();
    // A cursor below the cell is not shown.
    lcd.address(0x0FFF);
    lcd.pitch(8, 15);
    lcd.lines(15);
    lcd.expectShown(Picture.blank(16, 15));
    lcd.cursorLine(15);
    lcd.cursor(Cursor.OFF);
    lcd.expectShown(Picture.blank(16, 15));
  }

  /** Frames 32 to 63 after a restart have the cursor's rows lit, and the frames around them not. */
  private static void blink(Lc7981Host lcd, Cursor style, int litRows) {
    TINY.setUp(lcd, 0);
    lcd.text(0, "A Bg");
    lcd.address(1);
    lcd.cursorLine(9);
    lcd.cursor(Cursor.ON);
    lcd.show();
    lcd.cursor(style);
    lcd.lines(TINY.nx());
    for (int phase = 0; phase < 3; phase++) {
      boolean lit = phase == 1;
      lcd.pause(Span.frames(phase == 0 ? 16 : 32));
      lcd.expectDots(6, 0, Picture.of(6, 9, (x, y) -> Patterns.dot(lit && y >= 9 - litRows)));
    }
    // Over a glyph, on the lower screen and on the upper.
    lcd.address(2);
    lcd.pause(Span.frames(24));
    lcd.address(0);
    lcd.pause(Span.frames(4));
  }
}
