package dev.pinstep.scoreboards.internal.chips.lc75810;

import static dev.pinstep.scoreboards.Scenario.Trait.UNEVEN_CLOCK;

import dev.pinstep.model.Span;
import dev.pinstep.model.ccb.Duty;
import dev.pinstep.model.lc75810.Lc75810Host;
import dev.pinstep.model.lc75810.Lc75810Host.Structure;
import dev.pinstep.scoreboards.Regression;
import dev.pinstep.scoreboards.Scenario;
import dev.pinstep.scoreboards.Traffic;
import dev.pinstep.scoreboards.internal.chips.ccb.CharacterTests;
import dev.pinstep.scoreboards.internal.chips.ccb.ExecutionTests;
import dev.pinstep.scoreboards.internal.chips.ccb.SegmentTests;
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
            .test("narrow-scroll", "HA at a font width of 5", WindowSteps::narrowScroll)
            .covering("window: HA = 2")
            .probing("narrow-scroll"));
    ExecutionTests<Lc75810Host> timed = new ExecutionTests<>(SHARED);
    tests.add(
        timed
            .test(
                "execution-moves",
                "scrolls, AC and SC are done within their execution time",
                ExecutionSteps::timeMoves)
            .covering("window: a scroll left into"));
    tests.add(
        timed
            .test(
                "execution-bursts",
                "long writes are done within their execution time",
                lcd -> ExecutionSteps.timeBursts(lcd, timed))
            .covering(
                "memories: DCRAM written by a super-increment",
                "memories: CGRAM written by a double"));
    tests.add(
        SHARED
            .test(
                "execution-pairs",
                "an instruction that comes on time after a long one is taken",
                ExecutionSteps::pairs)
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
                  lcd -> WindowSteps.scroll(lcd, structure))
              .covering("window: a scroll left", "window: a scroll up"));
    }
    tests.add(
        SHARED
            .test("window", "each HA and VA, at both font widths", WindowSteps::window)
            .covering("window: HA", "window: VA")
            .with(UNEVEN_CLOCK));
    tests.add(
        SHARED
            .test("wide-digits", "DG and ADATA at a font width of 6", WindowSteps::wideDigits)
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
  static void restartAt(Lc75810Host lcd, Duty duty, boolean fast) {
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

  private static void contrastReset(Lc75810Host lcd) {
    lcd.contrast(4, true);
    lcd.reset();
    SHARED.load(lcd, Duty.EIGHTH);
    lcd.show();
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
