package dev.pinstep.scoreboards.internal.chips.lc7981;

import static dev.pinstep.scoreboards.Scenario.Trait.UNEVEN_CLOCK;
import static dev.pinstep.scoreboards.internal.chips.lc7981.Lc7981Regression.test;

import dev.pinstep.model.Picture;
import dev.pinstep.model.Picture.Dot;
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
        test("demo", "a picture to look at", CharacterModeTests::demo)
            .covering("frame: built-in mode with Hp = 6"),
        test(
                "built-in-font",
                "all 192 glyphs, and the rows below them",
                CharacterModeTests::builtInFont)
            .covering("frame: built-in mode", "dots: a lit dot below row 7")
            .with(UNEVEN_CLOCK),
        test("font-codes", "the codes that the font lacks", CharacterModeTests::fontCodes)
            .covering("frame: built-in mode with Hp = 6")
            .probing("font-codes"),
        test("external-rom", "each Hp, with all 16 rows", CharacterModeTests::externalRom)
            .covering("frame: external mode"),
        test("external-rows", "each Vp", CharacterModeTests::externalRows)
            .covering("frame: Vp")
            .with(UNEVEN_CLOCK),
        test("cut-row", "Nx cuts the last row of characters short", CharacterModeTests::cutRow)
            .covering("frame: Nx is no multiple of Vp")
            .probing("lower-screen"),
        test(
                "external-scroll",
                "the start address, wrapping at 4096",
                CharacterModeTests::externalScroll)
            .covering("dots: a lit dot past the end")
            .with(UNEVEN_CLOCK),
        test(
                "external-cursor",
                "the cursor over the external ROM, at each Hp",
                CharacterModeTests::externalCursor)
            .covering("dots: the cursor in external mode", "lower screen: the cursor"),
        test("cursor", "each Cp, on both screens", CharacterModeTests::cursor)
            .covering(
                "dots: the cursor with Cp",
                "dots: the cursor is hidden",
                "lower screen: the cursor"),
        test("cursor-12-bits", "the cursor is matched on 12 bits", CharacterModeTests::twelveBits)
            .covering("dots: the cursor in external mode")
            .probing("cursor-12-bits"),
        test(
                "cursor-blink",
                "the cursor blinks, with each generator and on each screen",
                lcd -> blink(lcd, Cursor.BLINK))
            .covering("dots: a blinking cursor", "lower screen: a blinking cell"),
        test(
                "character-blink",
                "the character blinks, with each generator and on each screen",
                lcd -> blink(lcd, Cursor.CHARACTER_BLINK))
            .covering("dots: a blinking character", "lower screen: a blinking cell")
            .probing("blink-block")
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
    lcd.show();
    for (int row = 0; row < rows.size(); row++) {
      lcd.expectText(0, row, rows.get(row));
    }
  }

  /**
   * Each glyph is shown at two pitches and on both screens, so that one that was learnt is
   * compared.
   */
  private static void builtInFont(Lc7981Host lcd) {
    new Screen(Mode.BUILT_IN, 6, 12, 32, 36).setUp(lcd, 0);
    lcd.address(0);
    lcd.write(
        IntStream.concat(IntStream.range(0x20, 0x80), IntStream.range(0xA0, 0x100)).toArray());
    lcd.write(IntStream.range(0x20, 0x80).toArray());
    lcd.show();
    lcd.expectText(1, 1, "ABCDEFGHIJKLMNOPQRSTUVWXYZ");
    new Screen(Mode.BUILT_IN, 8, 16, 32, 48).setUp(lcd, 96);
    lcd.show();
    lcd.expectDots(0, 7, Picture.blank(8 * 32, 9));
    lcd.expectDots(0, 32 + 11, Picture.blank(8 * 32, 5));
    new Screen(Mode.BUILT_IN, 7, 8, 4, 8).setUp(lcd, 'a' - ' ');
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
    for (int hp = 6; hp <= 8; hp++) {
      Screen screen = new Screen(Mode.EXTERNAL, hp, 4, 4, 8);
      Picture plain = screen.picture(screen.fill(lcd, 0, 2), 0);
      lcd.cursorLine(3);
      lcd.cursor(Cursor.ON);
      lcd.address(6);
      lcd.expectShown(
          Picture.of(
              4 * hp, 8, (x, y) -> y == 6 && x / screen.hp() == 2 ? Dot.ON : plain.dot(x, y)));
      // A write moves it on, here to the lower screen.
      lcd.address(7);
      lcd.write(0x33);
      lcd.show();
    }
  }

  private static void cursor(Lc7981Host lcd) {
    Screen screen = new Screen(Mode.BUILT_IN, 8, 16, 2, 16);
    screen.setUp(lcd, 0x0FFE);
    lcd.text(0x0FFE, "  ");
    lcd.text(0, "Ag");
    lcd.address(0x0FFF);
    lcd.show();
    lcd.cursor(Cursor.ON);
    for (int line = 1; line <= 16; line++) {
      int row = line - 1;
      lcd.cursorLine(line);
      lcd.show();
      lcd.expectDots(8, row, Picture.of(8, 1, (x, y) -> Dot.ON));
    }
    // Each bit of the address moves the cursor away.
    for (int bit = 0; bit < 12; bit++) {
      lcd.address(0x0FFF ^ 1 << bit);
      lcd.show();
      lcd.expectDots(8, 15, Picture.blank(8, 1));
    }
    lcd.address(1);
    lcd.show();
    // A cursor below the cell is not shown.
    lcd.address(0x0FFF);
    lcd.pitch(8, 15);
    lcd.lines(15);
    lcd.show();
    lcd.expectDots(0, 7, Picture.blank(16, 8));
    lcd.cursorLine(15);
    lcd.cursor(Cursor.OFF);
    lcd.show();
    lcd.expectDots(0, 7, Picture.blank(16, 8));
  }

  /** When it blinks is the clone's own affair, so the model alone judges this. */
  private static void blink(Lc7981Host lcd, Cursor style) {
    TINY.setUp(lcd, 0);
    lcd.text(0, "A#Bg");
    lcd.cursorLine(8);
    for (Mode mode : List.of(Mode.EXTERNAL, Mode.BUILT_IN)) {
      lcd.modeControl(mode, Cursor.OFF, true, true);
      lcd.show();
      lcd.cursor(style);
      for (int cell : new int[] {1, 2}) {
        lcd.address(cell);
        lcd.showBlink();
      }
    }
    // With the blink bit clear, the cell stands still.
    lcd.cursor(style == Cursor.BLINK ? Cursor.ON : Cursor.OFF);
    lcd.address(0);
    lcd.showBlink();
    // A cursor below the cell does not show, but its character blinks all the same.
    lcd.cursorLine(10);
    lcd.cursor(style);
    lcd.showBlink();
  }

  private static void fontCodes(Lc7981Host lcd) {
    new Screen(Mode.BUILT_IN, 6, 11, 34, 11).setUp(lcd, 0);
    lcd.address(0);
    lcd.write(
        IntStream.range(0, 68).map(i -> i % 34 >= 32 ? 'A' : i % 34 + i / 34 * 0x80).toArray());
    lcd.show();
    lcd.show();
    lcd.expectDots(0, 0, Picture.blank(6 * 32, 11));
  }

  private static void cutRow(Lc7981Host lcd) {
    new Screen(Mode.EXTERNAL, 6, 3, 2, 7).show(lcd, 0x10, 0);
    new Screen(Mode.EXTERNAL, 6, 9, 2, 5).show(lcd, 0x10, 1);
  }

  private static void twelveBits(Lc7981Host lcd) {
    Screen screen = new Screen(Mode.EXTERNAL, 6, 2, 2, 2);
    screen.fill(lcd, 0, 3);
    lcd.cursorLine(2);
    lcd.cursor(Cursor.ON);
    for (int bit = 11; bit < 16; bit++) {
      lcd.address(bit == 11 ? 1 : 1 | 1 << bit);
      lcd.show();
      lcd.expectDots(6, 1, Picture.of(6, 1, (x, y) -> Dot.ON));
    }
    // A write up there is not to the cell.
    lcd.write(0);
    lcd.show();
  }
}
