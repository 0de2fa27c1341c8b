package dev.pinstep.scoreboards.internal.chips.ccb;

import static dev.pinstep.scoreboards.Scenario.Trait.UNEVEN_CLOCK;

import dev.pinstep.model.Bits;
import dev.pinstep.model.Picture;
import dev.pinstep.model.Picture.Dot;
import dev.pinstep.model.Span;
import dev.pinstep.model.ccb.CcbHost;
import dev.pinstep.model.ccb.CharacterHost;
import dev.pinstep.model.ccb.Duty;
import dev.pinstep.scoreboards.Scenario;
import dev.pinstep.scoreboards.internal.chips.patterns.Patterns;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The directed tests that both character chips share. They draw with CGRAM glyphs, so that they
 * also judge a clone whose font is not known.
 *
 * @param digits the digits at a font width of 5
 * @param dcramSize the characters in the DCRAM
 * @param home sets the duty, and puts digit 1 at address 0 of one long line
 * @param fillAccessories writes ADATA, one bit for each segment pin
 */
public record CharacterTests<H extends CharacterHost>(
    Class<H> host,
    int address,
    int digits,
    int dcramSize,
    BiConsumer<H, Duty> home,
    BiConsumer<H, Bits> fillAccessories) {

  /** "Display on/off control" with every digit off. */
  private static final Bits BLANKING = Bits.parse("00000000 00000000 0000 0010");

  /** Returns the glyph that these tests keep for a code: noise of 5 by 9. */
  public static Picture glyph(int code) {
    return Patterns.noise(5, 9, 100L + code);
  }

  /** Returns the CGRAM code that these tests keep at a DCRAM address. No two neighbours repeat. */
  public static int codeAt(int address) {
    return address * (2 * (address / 16) + 1) + address / 16 * 5 & 0xF;
  }

  /** Returns the ADATA that these tests keep. */
  public Bits accessories() {
    Picture noise = Patterns.noise(5 * digits, 1, 7);
    return Bits.of(5 * digits, x -> noise.dot(x, 0) == Dot.ON);
  }

  /** Returns a test of the display. */
  public Scenario test(String name, String about, Consumer<H> steps) {
    return Scenario.display(name, about, host, steps);
  }

  /** Returns the tests. */
  public List<Scenario> all() {
    List<Scenario> tests = new ArrayList<>();
    tests.add(
        test("waveform", "the rows' order, their polarity and the length of a slot", this::waveform)
            .covering("control: at 1/8")
            .probing("layout", "waveform", "slot")
            .with(UNEVEN_CLOCK));
    for (Duty duty : Duty.values()) {
      String about = "every CGRAM and accessory dot at " + duty + " duty";
      tests.add(
          test("duty-" + duty.commons(), about, lcd -> everyDot(lcd, duty))
              .covering("control: at " + duty));
    }
    tests.addAll(
        List.of(
            test("cgrom", "every code of the ROM, with all nine rows", this::cgrom)
                .covering("memories: a lit dot of a ROM glyph")
                .with(Scenario.Trait.NEEDS_FONT),
            test("duty-change", "the duty changes at any point of the frame", this::dutyChange)
                .covering("bus: from ")
                .with(UNEVEN_CLOCK),
            test("normal-write", "a write changes one digit and moves nothing", this::normalWrite)
                .covering("memories: DCRAM written in the normal mode"),
            test("increment", "the 24, 8 and 16-bit forms", this::increment)
                .covering("memories: DCRAM written by the ")
                .with(UNEVEN_CLOCK),
            test("increment-wrap", "an increment past the end of the DCRAM", this::incrementWrap)
                .covering("memories: DCRAM written after an increment past")
                .probing("writes"),
            test("digit-masks", "DG, M and A", this::digitMasks)
                .covering("control: M = ", "control: digit ")
                .with(UNEVEN_CLOCK),
            test("pauses", "the host may pause within and between transfers", this::pauses)
                .covering("memories: DCRAM written by the 8-bit form"),
            test("drive-off", "SC grounds the pins while the frame runs on", this::driveOff)
                .covering("control: SC = 1"),
            test("power-saving", "BU stops the drive and refuses instructions", this::powerSaving)
                .covering("control: BU = 1", "control: a lit dot after power saving"),
            test("spare-bits", "bits marked X change nothing", this::spareBits)
                .covering("memories: DCRAM written in the normal mode"),
            test(
                    "execution-time",
                    "writes at each point of a slot show in time",
                    this::executionTime)
                .covering("memories: DCRAM written in the normal mode"),
            test("reset", "RES turns the display off and ends every mode", this::reset)
                .covering("control: RES")));
    tests.add(new ExecutionTests<>(this).writes());
    Consumer<CcbHost> shown = lcd -> lcd.expectShown(panel(Duty.EIGHTH, CharacterTests::codeAt));
    tests.addAll(
        new BusTests(
                address,
                Set.of(address),
                lcd -> start(host.cast(lcd), Duty.EIGHTH),
                shown,
                BLANKING)
            .all());
    return tests;
  }

  /** Does the datasheet's power-on sequence, filling every memory. */
  public void load(H lcd, Duty duty) {
    home.accept(lcd, duty);
    IntStream.range(0, 16).forEach(code -> lcd.glyph(code, glyph(code)));
    lcd.text(
        0,
        IntStream.range(0, dcramSize)
            .map(CharacterTests::codeAt)
            .mapToObj(Character::toString)
            .collect(Collectors.joining()));
    fillAccessories.accept(lcd, accessories());
    home.accept(lcd, duty);
    lcd.display(true);
  }

  private void start(H lcd, Duty duty) {
    load(lcd, duty);
    lcd.expectShown(panel(duty, CharacterTests::codeAt));
  }

  /** Shows one glyph and one digit's ADATA, and so rests on little else. */
  private void waveform(H lcd) {
    home.accept(lcd, Duty.EIGHTH);
    lcd.glyph(0, Picture.of(5, 9, (x, y) -> Patterns.dot(y % 3 == 0)));
    IntStream.range(0, digits).forEach(digit -> lcd.write(digit, 0));
    fillAccessories.accept(lcd, Bits.of(5 * digits, x -> true));
    home.accept(lcd, Duty.EIGHTH);
    lcd.display(true);
    lcd.show();
  }

  /**
   * Returns the panel, given the CGRAM code of each digit. The last digit loses its shared pins.
   */
  public Picture panel(Duty duty, IntUnaryOperator codeOfDigit) {
    Bits accessories = accessories();
    List<Picture> glyphs =
        IntStream.range(0, digits).mapToObj(digit -> glyph(codeOfDigit.applyAsInt(digit))).toList();
    return Picture.of(
        5 * digits - duty.code(),
        duty.commons(),
        (x, y) -> y == 0 ? Patterns.dot(accessories.get(x)) : glyphs.get(x / 5).dot(x % 5, y - 1));
  }

  private void everyDot(H lcd, Duty duty) {
    start(lcd, duty);
    Bits accessories = accessories();
    IntStream.range(0, 16).forEach(code -> lcd.glyph(code, Patterns.inverse(glyph(code))));
    fillAccessories.accept(lcd, Bits.of(accessories.length(), x -> !accessories.get(x)));
    lcd.expectShown(Patterns.inverse(panel(duty, CharacterTests::codeAt)));
  }

  /** The ROM is shown again once the CGRAM has changed, which must leave each glyph as it was. */
  private void cgrom(H lcd) {
    load(lcd, Duty.TENTH);
    showRom(lcd, 0x10);
    IntStream.range(0, 16).forEach(code -> lcd.glyph(code, Patterns.inverse(glyph(code))));
    showRom(lcd, 0x0F);
  }

  private void showRom(H lcd, int from) {
    // The last digit is cut, so it is not counted on.
    for (int first = from; first <= 0xFF; first += digits - 1) {
      String text =
          IntStream.range(first, first + digits)
              .map(code -> Math.min(code, 0xFF))
              .mapToObj(Character::toString)
              .collect(Collectors.joining());
      lcd.text(0, text);
      lcd.show();
      if (text.contains("A")) {
        lcd.expectText(text);
      }
    }
  }

  private void dutyChange(H lcd) {
    start(lcd, Duty.TENTH);
    for (Duty duty :
        List.of(Duty.EIGHTH, Duty.NINTH, Duty.TENTH, Duty.NINTH, Duty.EIGHTH, Duty.TENTH)) {
      lcd.pause(Span.ticks(700L * duty.commons() % 1111));
      lcd.duty(duty);
      lcd.expectShown(panel(duty, CharacterTests::codeAt));
    }
  }

  private void normalWrite(H lcd) {
    start(lcd, Duty.EIGHTH);
    for (int digit = 0; digit < digits; digit += 2) {
      lcd.write(digit, 15 - codeAt(digit));
    }
    lcd.write(dcramSize - 1, 0);
    lcd.expectShown(
        panel(Duty.EIGHTH, digit -> digit % 2 == 0 ? 15 - codeAt(digit) : codeAt(digit)));
  }

  private void increment(H lcd) {
    start(lcd, Duty.EIGHTH);
    lcd.increment(dcramSize - 4, 1);
    // As an instruction, each of these would be "set display technique" or "display shift".
    lcd.next(0x81);
    lcd.next(0xC1);
    lcd.last(1);
    lcd.increment(0, 1);
    lcd.next(7);
    lcd.last(9);
    // The mode has ended, so this is a write of its own.
    lcd.write(0, 4);
    lcd.increment(5, 2);
    lcd.last(3);
    Map<Integer, Integer> written = Map.of(0, 4, 1, 7, 2, 9, 5, 2, 6, 3);
    lcd.expectShown(panel(Duty.EIGHTH, digit -> written.getOrDefault(digit, codeAt(digit))));
  }

  /** Goes on until even a counter that takes in all its bits has come round. */
  private void incrementWrap(H lcd) {
    load(lcd, Duty.EIGHTH);
    lcd.increment(dcramSize - 1, 1);
    for (int address = dcramSize; address <= 64; address++) {
      lcd.next(15 - address % 13);
    }
    lcd.last(9);
    home.accept(lcd, Duty.EIGHTH);
    lcd.show();
  }

  /** Some faults cancel out in any even number of cycles, which is what a steady host takes. */
  private void pauses(H lcd) {
    start(lcd, Duty.EIGHTH);
    lcd.increment(0, 15 - codeAt(0));
    for (int digit = 1; digit < digits; digit++) {
      lcd.pause(Span.micros(100));
      lcd.pause(Span.cycles(digit % 2));
      lcd.next(15 - codeAt(digit));
    }
    lcd.last(0);
    Picture all = panel(Duty.EIGHTH, digit -> 15 - codeAt(digit));
    lcd.expectShown(all);
    for (int mask : new int[] {0x5555, 0xAAAA, 0x3333, 0xCCCC, 0xFFFF}) {
      lcd.begin(address, Bits.EMPTY.then(mask, 16).then(Bits.parse("1100 0010")));
      lcd.pause(Span.cycles(1));
      lcd.finish(Bits.EMPTY);
      lcd.pause(Span.frames(1));
    }
    lcd.expectShown(all);
  }

  private void digitMasks(H lcd) {
    start(lcd, Duty.EIGHTH);
    Picture all = panel(Duty.EIGHTH, CharacterTests::codeAt);
    // DG, M and A.
    int[][] settings = {
      {0x5555, 1, 1},
      {0xAAAA, 1, 1},
      {0x3333, 1, 1},
      {0x0F0F, 1, 1},
      {0x00FF, 1, 1},
      {0x5555, 0, 1},
      {0xAAAA, 0, 1},
      {0x5555, 1, 0},
      {0xAAAA, 1, 0},
      {0xFFFF, 0, 0},
      {0x0000, 1, 1}
    };
    for (int[] setting : settings) {
      int mask = setting[0];
      boolean characters = setting[1] == 1;
      boolean accessories = setting[2] == 1;
      lcd.digits(mask, characters, accessories);
      lcd.expectShown(
          Picture.of(
              all.width(),
              all.height(),
              (x, y) ->
                  (mask >> (x / 5) & 1) != 0 && (y == 0 ? accessories : characters)
                      ? all.dot(x, y)
                      : Dot.OFF));
    }
  }

  private void driveOff(H lcd) {
    load(lcd, Duty.EIGHTH);
    for (Duty duty : Duty.values()) {
      int code = 0xC + duty.code();
      lcd.drive(false);
      lcd.duty(duty);
      lcd.write(1, code);
      lcd.pause(Span.frames(1));
      lcd.expectBlank();
      lcd.drive(true);
      lcd.expectShown(panel(duty, digit -> digit == 1 ? code : codeAt(digit)));
    }
  }

  private void powerSaving(H lcd) {
    start(lcd, Duty.EIGHTH);
    lcd.sleep(true);
    lcd.write(0, 0xF);
    lcd.glyph(1, glyph(2));
    fillAccessories.accept(lcd, Bits.of(5 * digits, x -> true));
    lcd.duty(Duty.TENTH);
    lcd.increment(3, 0xF);
    lcd.pause(Span.ticks(1000));
    lcd.expectBlank();
    lcd.sleep(false);
    lcd.expectShown(panel(Duty.EIGHTH, CharacterTests::codeAt));
    // The shared pins are grounded as commons too.
    lcd.duty(Duty.TENTH);
    lcd.sleep(true);
    lcd.pause(Span.frames(1));
    lcd.sleep(false);
    lcd.expectShown(panel(Duty.TENTH, CharacterTests::codeAt));
  }

  private void spareBits(H lcd) {
    for (int pattern : new int[] {0xFF, 0x55}) {
      lcd.spareBits(pattern);
      start(lcd, Duty.EIGHTH);
      lcd.write(2, 0);
      lcd.expectShown(panel(Duty.EIGHTH, digit -> digit == 2 ? 0 : codeAt(digit)));
    }
  }

  /** The period of these writes is no divisor of a slot, so they end all around its edges. */
  private void executionTime(H lcd) {
    start(lcd, Duty.EIGHTH);
    for (int i = 0; i < 40 * digits; i++) {
      lcd.write(
          digits - 1 - i % digits, codeAt(digits - 1 - i % digits) ^ (i / digits % 2 == 0 ? 5 : 0));
      lcd.pause(Span.cycles(i % 7));
    }
    lcd.expectShown(panel(Duty.EIGHTH, CharacterTests::codeAt));
  }

  private void reset(H lcd) {
    start(lcd, Duty.NINTH);
    lcd.increment(0, 1);
    lcd.reset();
    lcd.show();
    lcd.expectBlank();
    start(lcd, Duty.EIGHTH);
    lcd.sleep(true);
    lcd.reset();
    home.accept(lcd, Duty.EIGHTH);
    // Transfers during reset are ignored, so this turns nothing on.
    lcd.pin("res_n", 0);
    lcd.display(true);
    lcd.pin("res_n", 1);
    lcd.pause(Span.ticks(1000));
    lcd.expectBlank();
    start(lcd, Duty.TENTH);
    lcd.pin("res_n", 0);
    lcd.pause(Span.frames(1));
    lcd.pin("res_n", 1);
    home.accept(lcd, Duty.TENTH);
    lcd.pause(Span.frames(1));
    lcd.expectBlank();
  }
}
