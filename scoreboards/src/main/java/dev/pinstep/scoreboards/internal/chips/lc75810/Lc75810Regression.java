package dev.pinstep.scoreboards.internal.chips.lc75810;

import static dev.pinstep.scoreboards.Scenario.Trait.UNEVEN_CLOCK;
import static dev.pinstep.scoreboards.internal.chips.ccb.ExecutionTests.ALL_DIGITS_TICKS;
import static dev.pinstep.scoreboards.internal.chips.ccb.ExecutionTests.ONE_DIGIT_TICKS;
import static dev.pinstep.scoreboards.internal.chips.ccb.ExecutionTests.ROUNDS;
import static dev.pinstep.scoreboards.internal.chips.ccb.ExecutionTests.repeat;
import static dev.pinstep.scoreboards.internal.chips.ccb.ExecutionTests.solid;

import dev.pinstep.model.Bits;
import dev.pinstep.model.Picture;
import dev.pinstep.model.Picture.Dot;
import dev.pinstep.model.Span;
import dev.pinstep.model.ccb.CharacterHost.Side;
import dev.pinstep.model.ccb.Duty;
import dev.pinstep.model.lc75810.Lc75810Host;
import dev.pinstep.model.lc75810.Lc75810Host.Structure;
import dev.pinstep.model.lc75810.Lc75810Host.Way;
import dev.pinstep.scoreboards.Regression;
import dev.pinstep.scoreboards.Scenario;
import dev.pinstep.scoreboards.Traffic;
import dev.pinstep.scoreboards.internal.chips.ccb.CharacterTests;
import dev.pinstep.scoreboards.internal.chips.ccb.ExecutionTests;
import dev.pinstep.scoreboards.internal.chips.ccb.SegmentTests;
import dev.pinstep.scoreboards.internal.chips.patterns.Patterns;
import dev.pinstep.scoreboards.internal.chips.random.RandomChoices;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The tests of the LC75810. */
public final class Lc75810Regression implements Regression {
  /** These run at the fast frame rate; the datasheet's samples have the slow one. */
  static final CharacterTests<Lc75810Host> SHARED =
      new CharacterTests<>(
          Lc75810Host.class,
          Lc75810Host.ADDRESS,
          16,
          64,
          (lcd, duty) -> {
            lcd.technique(duty, Structure.ONE_LINE, 5, true);
            lcd.window(0, 0, 0);
          },
          Lc75810Host::accessories);

  /** Makes the regression; {@link java.util.ServiceLoader} calls this. */
  public Lc75810Regression() {}

  @Override
  public String chip() {
    return "lc75810";
  }

  @Override
  public Optional<Traffic> traffic() {
    return Optional.of(
        Traffic.of(
            Lc75810Host.class,
            (lcd, random, mayReact) -> new Lc75810Traffic(lcd, new RandomChoices(random)).start()));
  }

  @Override
  public List<Scenario> tests() {
    List<Scenario> tests = new ArrayList<>(SampleTests.all());
    tests.addAll(SHARED.all());
    tests.add(
        SHARED
            .test("contrast-reset", "VLCD0 after a reset", Lc75810Regression::contrastReset)
            .probing("contrast-after-reset"));
    tests.add(
        SHARED
            .test("narrow-scroll", "HA at a font width of 5", Lc75810Regression::narrowScroll)
            .covering("window: HA = 2")
            .probing("narrow-scroll"));
    ExecutionTests<Lc75810Host> timed = new ExecutionTests<>(SHARED);
    tests.add(
        timed
            .test(
                "execution-moves",
                "scrolls, AC and SC are done within their execution time",
                Lc75810Regression::timeMoves)
            .covering("window: a scroll left into"));
    tests.add(
        timed
            .test(
                "execution-bursts",
                "long writes are done within their execution time",
                lcd -> timeBursts(lcd, timed))
            .covering(
                "memories: DCRAM written by a super-increment",
                "memories: CGRAM written by a double"));
    tests.add(
        SHARED
            .test(
                "execution-pairs",
                "an instruction that comes on time after a long one is taken",
                Lc75810Regression::pairs)
            .covering(
                "memories: DCRAM written by a super-increment",
                "memories: CGRAM written by a double")
            .with(Scenario.Trait.FINE_CLOCK));
    for (Structure structure : Structure.values()) {
      String name = structure.name().toLowerCase(Locale.ROOT).replace('_', '-');
      tests.add(
          SHARED
              .test(
                  "scroll-" + name,
                  "all four ways, across character and line ends",
                  lcd -> scroll(lcd, structure))
              .covering("window: a scroll left", "window: a scroll up"));
    }
    tests.add(
        SHARED
            .test("window", "each HA and VA, at both font widths", Lc75810Regression::window)
            .covering("window: HA", "window: VA")
            .with(UNEVEN_CLOCK));
    tests.add(
        SHARED
            .test("wide-digits", "DG and ADATA at a font width of 6", Lc75810Regression::wideDigits)
            .covering("window: 1 lines at font width 6"));
    tests.add(
        SHARED
            .test("frame-rate", "FC = 0 and FC = 1", Lc75810Regression::frameRate)
            .covering("window: FC")
            .with(UNEVEN_CLOCK));
    tests.add(
        SHARED
            .test(
                "frame-rate-change",
                "FC changes while the panel is scanned",
                Lc75810Regression::frameRateChange)
            .covering("window: FC")
            .with(Scenario.Trait.FOLLOWED));
    tests.add(
        SHARED
            .test(
                "super-increment", "2 to 16 characters at once", Lc75810Regression::superIncrement)
            .covering("memories: DCRAM written by a super-increment")
            .with(UNEVEN_CLOCK));
    tests.add(
        SHARED
            .test("double-glyphs", "two CGRAM words at once", Lc75810Regression::doubleGlyphs)
            .covering("memories: CGRAM written by a double write"));
    tests.add(
        SHARED
            .test(
                "contrast",
                "VLCD0, which can also be set in power saving",
                Lc75810Regression::contrast)
            .covering("contrast: "));
    return tests;
  }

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

  private static void scroll(Lc75810Host lcd, Structure structure) {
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

  private static void window(Lc75810Host lcd) {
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

  private static void wideDigits(Lc75810Host lcd) {
    SHARED.load(lcd, Duty.EIGHTH);
    new Sheet(Duty.EIGHTH, Structure.ONE_LINE, 6).choose(lcd);
    lcd.accessories(Bits.of(80, x -> true));
    for (int mask : new int[] {0x1555, 0xEAAA, 0x0333, 0x10F0}) {
      lcd.digits(mask, true, true);
      lcd.show();
      lcd.expectDots(0, 0, Picture.of(78, 1, (x, y) -> Patterns.dot((mask >> (x / 6) & 1) != 0)));
    }
  }

  private static void frameRate(Lc75810Host lcd) {
    SHARED.load(lcd, Duty.EIGHTH);
    for (Duty duty : Duty.values()) {
      for (boolean fast : new boolean[] {false, true}) {
        restartAt(lcd, duty, fast);
        lcd.expectShown(SHARED.panel(duty, CharacterTests::codeAt));
      }
    }
  }

  /** Power saving starts the frame again, which gives it an exact time at the new rate. */
  private static void restartAt(Lc75810Host lcd, Duty duty, boolean fast) {
    lcd.technique(duty, Structure.ONE_LINE, 5, fast);
    lcd.sleep(true);
    lcd.sleep(false);
  }

  private static void frameRateChange(Lc75810Host lcd) {
    SHARED.load(lcd, Duty.EIGHTH);
    for (boolean fast : new boolean[] {false, true}) {
      lcd.technique(Duty.EIGHTH, Structure.ONE_LINE, 5, fast);
      lcd.expectShown(SHARED.panel(Duty.EIGHTH, CharacterTests::codeAt));
    }
  }

  private static void narrowScroll(Lc75810Host lcd) {
    SHARED.load(lcd, Duty.EIGHTH);
    lcd.window(0, 2, 0);
    new Sheet(Duty.EIGHTH, Structure.ONE_LINE, 5).expect(lcd, 2, 0);
  }

  private static void contrastReset(Lc75810Host lcd) {
    lcd.contrast(4, true);
    lcd.reset();
    SHARED.load(lcd, Duty.EIGHTH);
    lcd.show();
  }

  /** A scroll has longer if it follows another, so the first rounds part them by a setting. */
  private static void timeMoves(Lc75810Host lcd) {
    repeat(
        lcd,
        ROUNDS,
        ALL_DIGITS_TICKS / 2,
        i -> {
          lcd.display(true);
          lcd.scroll(Side.LEFT, 6, Way.UP, 0);
        });
    repeat(lcd, 2 * ROUNDS, ALL_DIGITS_TICKS / 2, i -> lcd.scroll(Side.LEFT, 6, Way.UP, 0));
    repeat(lcd, ROUNDS, ALL_DIGITS_TICKS / 2, i -> lcd.window(i + 1, 0, 0));
  }

  /**
   * At the slow frame rate, even the longest of these mostly ends in the half slot that it began
   * in.
   */
  private static void timeBursts(Lc75810Host lcd, ExecutionTests<Lc75810Host> timed) {
    restartAt(lcd, Duty.EIGHTH, false);
    lcd.pause(Span.frames(2));
    repeat(lcd, 16, 2 * ONE_DIGIT_TICKS, i -> lcd.burst(2 * i % 16, i < 8 ? "\0\1" : "\1\0"));
    for (int pairs : new int[] {4, 8}) {
      repeat(
          lcd,
          ROUNDS + 2,
          ALL_DIGITS_TICKS,
          i -> lcd.burst(0, (i % 2 == 0 ? "\0\1" : "\1\0").repeat(pairs)));
    }
    timed.showOwnGlyphs(lcd);
    repeat(
        lcd,
        16,
        2 * ONE_DIGIT_TICKS,
        i -> lcd.glyphs(i % 8, solid(i < 8), 8 + i % 8, solid(i < 8)));
  }

  /**
   * A clone that latches its dots shows no execution time, but one that is too slow loses what
   * comes next.
   */
  private static void pairs(Lc75810Host lcd) {
    SHARED.load(lcd, Duty.EIGHTH);
    List<Runnable> firsts =
        List.of(
            () -> lcd.burst(32, "\1".repeat(2)),
            () -> lcd.burst(32, "\2".repeat(8)),
            () -> lcd.burst(32, "\3".repeat(16)),
            () -> lcd.glyphs(0, CharacterTests.glyph(0), 1, CharacterTests.glyph(1)),
            () -> lcd.glyph(2, CharacterTests.glyph(2)),
            () -> lcd.write(32, 4),
            () -> lcd.window(0, 0, 0),
            () -> lcd.scroll(Side.LEFT, 0, Way.UP, 0));
    for (int digit = 0; digit < 16; digit++) {
      firsts.get(digit % firsts.size()).run();
      lcd.write(digit, 15 - CharacterTests.codeAt(digit));
      lcd.pause(Span.ticks(150 + digit));
    }
    lcd.expectShown(SHARED.panel(Duty.EIGHTH, digit -> 15 - CharacterTests.codeAt(digit)));
  }

  private static void superIncrement(Lc75810Host lcd) {
    SHARED.load(lcd, Duty.EIGHTH);
    int[] codes = IntStream.range(0, 64).map(CharacterTests::codeAt).toArray();
    for (int count = 16; count >= 2; count--) {
      // Some of these begin near the end of the RAM, and wrap.
      int address = 64 + 16 - count - count % 3 * 2 & 0x3F;
      StringBuilder text = new StringBuilder();
      for (int i = 0; i < count; i++) {
        codes[address + i & 0x3F] = 7 * i + count & 0xF;
        text.append((char) codes[address + i & 0x3F]);
      }
      lcd.burst(address, text.toString());
      lcd.pause(Span.ticks(500));
      if (count % 4 == 0 || count == 2) {
        lcd.expectShown(SHARED.panel(Duty.EIGHTH, digit -> codes[digit]));
      }
    }
    // Each place of the longest one is seen.
    lcd.burst(
        0,
        IntStream.range(0, 16)
            .mapToObj(digit -> Character.toString(15 - digit))
            .collect(Collectors.joining()));
    lcd.expectShown(SHARED.panel(Duty.EIGHTH, digit -> 15 - digit));
  }

  private static void doubleGlyphs(Lc75810Host lcd) {
    SHARED.load(lcd, Duty.TENTH);
    for (int code = 0; code < 8; code++) {
      lcd.glyphs(code, CharacterTests.glyph(15 - code), 15 - code, CharacterTests.glyph(code));
    }
    lcd.expectShown(SHARED.panel(Duty.TENTH, digit -> 15 - CharacterTests.codeAt(digit)));
  }

  private static void contrast(Lc75810Host lcd) {
    SHARED.load(lcd, Duty.EIGHTH);
    SegmentTests.everyContrast(lcd, lcd::contrast);
    lcd.sleep(true);
    lcd.contrast(4, true);
    lcd.sleep(false);
    lcd.expectShown(SHARED.panel(Duty.EIGHTH, CharacterTests::codeAt));
    lcd.expectPin("vlcd0", 82);
    lcd.reset();
    lcd.pause(Span.ticks(20));
  }
}
