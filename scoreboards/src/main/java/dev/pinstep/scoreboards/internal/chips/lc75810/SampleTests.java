package dev.pinstep.scoreboards.internal.chips.lc75810;

import static dev.pinstep.scoreboards.internal.chips.lc75810.Lc75810Regression.SHARED;

import dev.pinstep.model.Span;
import dev.pinstep.model.ccb.CharacterHost.Side;
import dev.pinstep.model.ccb.Duty;
import dev.pinstep.model.lc75810.Lc75810Host;
import dev.pinstep.model.lc75810.Lc75810Host.Structure;
import dev.pinstep.model.lc75810.Lc75810Host.Way;
import dev.pinstep.scoreboards.Scenario;
import dev.pinstep.scoreboards.internal.chips.patterns.Patterns;
import java.util.List;
import java.util.function.Consumer;

/**
 * The datasheet's worked examples, step by step. Instructions in hexadecimal are as it prints them.
 */
final class SampleTests {
  private static final String FIRST_LINE = "ABCDEFGHIJKLMNOPQRSTUVWXYZ<>zyxw";
  private static final String SECOND_LINE = "0123456789abcdefghijklmnopqrstuv";

  private SampleTests() {}

  static List<Scenario> all() {
    return List.of(
        test("demo", "a picture to look at", SampleTests::demo),
        test(
            "datasheet-sample-1",
            "the datasheet's 82 steps at a font width of 5",
            SampleTests::sampleOne),
        test(
            "datasheet-sample-2",
            "the datasheet's 73 steps at a font width of 6",
            lcd -> sampleTwo(lcd, false)),
        test(
            "datasheet-sample-2-super",
            "the same, written in super-increment mode",
            lcd -> sampleTwo(lcd, true)),
        test(
            "datasheet-scroll-states",
            "the datasheet's six display states",
            SampleTests::scrollStates),
        test(
            "datasheet-addresses",
            "the datasheet's five settings of AC and SC",
            SampleTests::addresses));
  }

  private static Scenario test(String name, String about, Consumer<Lc75810Host> steps) {
    return SHARED
        .test(name, about, steps)
        .with(Scenario.Trait.NEEDS_FONT)
        .covering("memories: a lit dot of a ROM glyph");
  }

  private static void demo(Lc75810Host lcd) {
    lcd.technique(Duty.EIGHTH, Structure.ONE_LINE, 6, true);
    lcd.burst(0, "LC75810 clone");
    lcd.window(0, 0, 0);
    lcd.digits(0xFFFF, true, false);
    lcd.show();
    lcd.expectText("LC75810 clone");
  }

  private static void sendHex(Lc75810Host lcd, String digits) {
    lcd.pause(Span.ticks(70));
    lcd.send(Lc75810Host.ADDRESS, Patterns.nibbles(digits));
  }

  private static void sampleOne(Lc75810Host lcd) {
    String first = "SANYO IC LC75810 LCD DRIVER     ";
    String second = "DOT MATRIX TYPE ";
    lcd.reset();
    sendHex(lcd, "1008");
    lcd.text(0, first + second);
    tour(lcd, "FFFF14", first, second, 22);
  }

  private static void sampleTwo(Lc75810Host lcd, boolean superIncrement) {
    String first = "SANYO LC75810 LCD DRIVER  ";
    String second = "DOT MATRIX   ";
    lcd.reset();
    sendHex(lcd, "5008");
    if (superIncrement) {
      lcd.burst(0x00, "SANYO LC75810");
      lcd.burst(0x0D, " LCD DRIVER  ");
      lcd.burst(0x20, second);
    } else {
      lcd.text(0x00, first);
      lcd.text(0x20, second);
    }
    tour(lcd, "FFF114", first, second, 22);
  }

  /** What both samples do once the DCRAM is written. */
  private static void tour(
      Lc75810Host lcd, String displayOn, String first, String second, int scrolls) {
    sendHex(lcd, "00000002");
    lcd.show();
    lcd.expectBlank();
    step(lcd, displayOn, first, "", 0, 0);
    for (int dots = 3; dots <= 3 * scrolls; dots += 3) {
      step(lcd, "30000C", first.substring(dots / 6), "", dots % 6, 0);
    }
    step(lcd, "00000002", first, "", 0, 0);
    for (int dots = 2; dots < 8; dots += 2) {
      step(lcd, "00200C", first, second, 0, dots);
    }
    step(lcd, "00200C", second, "", 0, 0);
    sendHex(lcd, "000084");
    lcd.show();
    lcd.expectBlank();
    step(lcd, displayOn, second, "", 0, 0);
    step(lcd, "00000002", first, "", 0, 0);
  }

  private static void step(
      Lc75810Host lcd, String instruction, String line, String below, int left, int up) {
    sendHex(lcd, instruction);
    lcd.show();
    lcd.expectScrolled(line, below, left, up);
  }

  private static void loadAlphabet(Lc75810Host lcd, int width) {
    lcd.technique(Duty.EIGHTH, Structure.TWO_LINES, width, true);
    lcd.text(0, FIRST_LINE + SECOND_LINE);
    lcd.window(0, 0, 0);
    lcd.digits(0xFFFF, true, false);
  }

  private static void scrollStates(Lc75810Host lcd) {
    for (int width = 5; width <= 6; width++) {
      loadAlphabet(lcd, width);
      // States 1, 2, and 3 from 2 and from 1.
      scrolled(lcd, 0, 0, FIRST_LINE, SECOND_LINE, 0, 0);
      scrolled(lcd, 3, 0, FIRST_LINE, SECOND_LINE, 3, 0);
      scrolled(lcd, 3, 0, FIRST_LINE.substring(1), "", 0, 0);
      lcd.window(0, 0, 0);
      scrolled(lcd, 6, 0, FIRST_LINE.substring(1), "", 0, 0);
      // States 4, and 5 from 4 and from 1.
      lcd.window(0, 0, 0);
      scrolled(lcd, 0, 4, FIRST_LINE, SECOND_LINE, 0, 4);
      scrolled(lcd, 0, 4, SECOND_LINE, "", 0, 0);
      lcd.window(0, 0, 0);
      scrolled(lcd, 0, 8, SECOND_LINE, "", 0, 0);
      // State 6.
      lcd.window(0, 0, 0);
      scrolled(lcd, 3, 4, FIRST_LINE, SECOND_LINE, 3, 4);
    }
  }

  private static void scrolled(
      Lc75810Host lcd, int columns, int rows, String line, String below, int left, int up) {
    lcd.scroll(Side.LEFT, columns, Way.UP, rows);
    lcd.show();
    lcd.expectScrolled(line, below, left, up);
  }

  private static void addresses(Lc75810Host lcd) {
    for (int width = 5; width <= 6; width++) {
      loadAlphabet(lcd, width);
      at(lcd, 0x07, 0, 0, "HIJKLMNOPQRSTUVW", "");
      at(lcd, 0x09, 4, 0, "JKLMNOPQRSTUVWXYZ", "");
      at(lcd, 0x0F, 0, 3, "PQRSTUVWXYZ<>zyx", "fghijklmnopqrstu");
      at(lcd, 0x14, 1, 2, "UVWXYZ<>zyxwABCDE", "klmnopqrstuv01234");
      at(lcd, 0x34, 3, 6, "klmnopqrstuv01234", "UVWXYZ<>zyxwABCDE");
    }
  }

  private static void at(
      Lc75810Host lcd, int address, int column, int row, String line, String below) {
    lcd.window(address, column, row);
    lcd.show();
    lcd.expectScrolled(line, below, column, row);
  }
}
