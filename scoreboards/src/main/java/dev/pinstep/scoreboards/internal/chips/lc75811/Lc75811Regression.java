package dev.pinstep.scoreboards.internal.chips.lc75811;

import static dev.pinstep.scoreboards.Scenario.Trait.UNEVEN_CLOCK;
import static dev.pinstep.scoreboards.internal.chips.ccb.ExecutionTests.ALL_DIGITS_TICKS;
import static dev.pinstep.scoreboards.internal.chips.ccb.ExecutionTests.ONE_DIGIT_TICKS;
import static dev.pinstep.scoreboards.internal.chips.ccb.ExecutionTests.ROUNDS;
import static dev.pinstep.scoreboards.internal.chips.ccb.ExecutionTests.repeat;

import dev.pinstep.model.Picture;
import dev.pinstep.model.Span;
import dev.pinstep.model.ccb.CharacterHost.Side;
import dev.pinstep.model.ccb.Duty;
import dev.pinstep.model.lc75811.Lc75811Host;
import dev.pinstep.scoreboards.Regression;
import dev.pinstep.scoreboards.Scenario;
import dev.pinstep.scoreboards.Traffic;
import dev.pinstep.scoreboards.internal.chips.ccb.CharacterTests;
import dev.pinstep.scoreboards.internal.chips.ccb.ExecutionTests;
import dev.pinstep.scoreboards.internal.chips.patterns.Patterns;
import dev.pinstep.scoreboards.internal.chips.random.RandomChoices;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The tests of the LC75811. */
public final class Lc75811Regression implements Regression {
  private static final int DIGITS = 12;
  private static final int DCRAM_SIZE = 48;
  private static final CharacterTests<Lc75811Host> SHARED =
      new CharacterTests<>(
          Lc75811Host.class,
          Lc75811Host.ADDRESS,
          DIGITS,
          DCRAM_SIZE,
          (lcd, duty) -> {
            lcd.duty(duty);
            lcd.window(0, 0);
          },
          (lcd, dots) ->
              IntStream.range(0, DIGITS)
                  .forEach(digit -> lcd.accessory(digit, dots.number(5 * digit, 5))));

  /** Makes the regression; {@link java.util.ServiceLoader} calls this. */
  public Lc75811Regression() {}

  @Override
  public String chip() {
    return "lc75811";
  }

  @Override
  public Optional<Traffic> traffic() {
    return Optional.of(
        Traffic.of(
            Lc75811Host.class,
            (lcd, random, mayReact) -> new Lc75811Traffic(lcd, new RandomChoices(random)).start()));
  }

  @Override
  public List<Scenario> tests() {
    List<Scenario> tests = new ArrayList<>();
    tests.add(
        SHARED
            .test("demo", "a picture to look at", Lc75811Regression::demo)
            .covering("memories: a lit dot of a ROM glyph")
            .with(Scenario.Trait.NEEDS_FONT));
    tests.add(
        SHARED
            .test("datasheet-sample", "the datasheet's 33 steps", Lc75811Regression::sample)
            .covering("memories: a lit dot of a ROM glyph")
            .with(Scenario.Trait.NEEDS_FONT));
    tests.addAll(SHARED.all());
    tests.add(
        SHARED
            .test("window", "AC, with the wrap at 48 and at 12", Lc75811Regression::window)
            .covering(
                "window: the digits span",
                "window: ADRAM address 1 ",
                "window: ADRAM address 11 "));
    tests.add(
        SHARED
            .test("shift", "MDATA and ADATA shift each way, and wrap", Lc75811Regression::shift)
            .covering("window: a shift")
            .with(UNEVEN_CLOCK));
    tests.add(
        SHARED
            .test(
                "accessory-increment",
                "increment mode on the ADRAM",
                Lc75811Regression::accessoryIncrement)
            .covering("memories: ADRAM written by the "));
    tests.add(
        SHARED
            .test(
                "accessory-wrap",
                "an increment past the end of the ADRAM",
                Lc75811Regression::accessoryWrap)
            .covering("memories: ADRAM written after an increment past")
            .probing("writes"));
    tests.add(
        new ExecutionTests<>(SHARED)
            .test(
                "execution-moves",
                "shifts, AC and ADATA are done within their execution time",
                Lc75811Regression::timeMoves)
            .covering("window: a shift to the left of MDATA", "memories: ADRAM written in"));
    return tests;
  }

  private static void demo(Lc75811Host lcd) {
    lcd.duty(Duty.EIGHTH);
    lcd.text(0, "LC75811  ok!");
    lcd.window(0, 0);
    lcd.digits(0xFFF, true, false);
    lcd.show();
    lcd.expectText("LC75811  ok!");
  }

  /**
   * Sends hexadecimal digits as the datasheet prints them: the first digit and its low bit first.
   */
  private static void sendHex(Lc75811Host lcd, String digits) {
    lcd.pause(Span.ticks(9));
    lcd.send(Lc75811Host.ADDRESS, Patterns.nibbles(digits));
  }

  private static void sample(Lc75811Host lcd) {
    lcd.reset();
    lcd.duty(Duty.EIGHTH);
    // Steps 3 to 21.
    lcd.text(0, " SANYO LSI  LC75811");
    sendHex(lcd, "0002");
    lcd.show();
    lcd.expectBlank();
    step(lcd, "FFF014", " SANYO LSI  ");
    // Steps 24 to 30.
    for (String text :
        List.of(
            "SANYO LSI  L",
            "ANYO LSI  LC",
            "NYO LSI  LC7",
            "YO LSI  LC75",
            "O LSI  LC758",
            " LSI  LC7581",
            "LSI  LC75811")) {
      step(lcd, "1C", text);
    }
    sendHex(lcd, "000084");
    lcd.show();
    lcd.expectBlank();
    step(lcd, "FFF014", "LSI  LC75811");
    step(lcd, "0002", " SANYO LSI  ");
  }

  private static void step(Lc75811Host lcd, String instruction, String text) {
    sendHex(lcd, instruction);
    lcd.show();
    lcd.expectText(text);
  }

  /** Expects digit 1 to show these two addresses. */
  private static void expectWindow(Lc75811Host lcd, int dcram, int adram) {
    Picture panel =
        SHARED.panel(Duty.EIGHTH, digit -> CharacterTests.codeAt((dcram + digit) % DCRAM_SIZE));
    lcd.expectShown(Picture.of(60, 8, (x, y) -> panel.dot(y == 0 ? (x + 5 * adram) % 60 : x, y)));
  }

  private static void window(Lc75811Host lcd) {
    SHARED.load(lcd, Duty.EIGHTH);
    int[][] windows = {
      {0x0C, 0x1},
      {0x18, 0x6},
      {0x24, 0x8},
      {0x2E, 0xA},
      {0x13, 0xB},
      {0x25, 0x4},
      {0x09, 0x7},
      {0x1F, 0x9}
    };
    for (int[] window : windows) {
      lcd.window(window[0], window[1]);
      expectWindow(lcd, window[0], window[1]);
    }
  }

  private static void shift(Lc75811Host lcd) {
    SHARED.load(lcd, Duty.EIGHTH);
    // The datasheet's tables: a right shift from 0 gives 2FH and BH.
    lcd.shift(Side.RIGHT, true, true);
    expectWindow(lcd, 0x2F, 0xB);
    lcd.shift(Side.LEFT, true, false);
    expectWindow(lcd, 0x00, 0xB);
    lcd.shift(Side.LEFT, false, true);
    lcd.shift(Side.LEFT, false, false);
    expectWindow(lcd, 0x00, 0x0);
    IntStream.range(0, 50).forEach(i -> lcd.shift(Side.LEFT, true, i < 17));
    expectWindow(lcd, 2, 5);
    IntStream.range(0, 47).forEach(i -> lcd.shift(Side.RIGHT, true, i < 14));
    expectWindow(lcd, 3, 3);
    lcd.shift(Side.RIGHT, false, false);
    lcd.shift(Side.RIGHT, false, true);
    expectWindow(lcd, 3, 2);
    lcd.shift(Side.LEFT, false, true);
    // Power saving refuses both ways of moving the window.
    lcd.sleep(true);
    lcd.shift(Side.LEFT, true, true);
    lcd.window(9, 9);
    lcd.sleep(false);
    expectWindow(lcd, 3, 3);
  }

  private static void accessoryIncrement(Lc75811Host lcd) {
    SHARED.load(lcd, Duty.EIGHTH);
    lcd.incrementAccessory(0x7, 0b00001);
    lcd.next(0b1110_0010);
    lcd.next(0b00100);
    lcd.last(0b1001_1000);
    lcd.accessory(0xB, 0b11111);
    lcd.show();
    lcd.expectDots(35, 0, Picture.of(List.of("#...." + ".#..." + "..#.." + "...##" + "#####")));
    lcd.expectDots(0, 1, SHARED.panel(Duty.EIGHTH, CharacterTests::codeAt).crop(0, 1, 60, 7));
  }

  private static void accessoryWrap(Lc75811Host lcd) {
    SHARED.load(lcd, Duty.EIGHTH);
    lcd.digits(0xFFF, true, false);
    lcd.incrementAccessory(0xB, 0b00001);
    IntStream.rangeClosed(12, 16).forEach(lcd::next);
    lcd.last(0b10101);
    lcd.window(0, 0);
    lcd.display(true);
    lcd.show();
  }

  /** One slot in eight shows the ADATA, so those writes go on for four frames. */
  private static void timeMoves(Lc75811Host lcd) {
    repeat(lcd, ROUNDS, ALL_DIGITS_TICKS, i -> lcd.shift(Side.LEFT, true, false));
    repeat(lcd, ROUNDS, ALL_DIGITS_TICKS, i -> lcd.window(i + 1, 0));
    repeat(
        lcd,
        12 * DIGITS,
        ONE_DIGIT_TICKS,
        i -> lcd.accessory(i % DIGITS, i / DIGITS % 2 == 0 ? 0x1F : 0));
  }
}
