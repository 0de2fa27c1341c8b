package dev.pinstep.scoreboards.internal.chips.lc75808;

import static dev.pinstep.model.lc75808.Lc75808Host.keys;
import static dev.pinstep.scoreboards.Scenario.Trait.UNEVEN_CLOCK;

import dev.pinstep.model.Bits;
import dev.pinstep.model.Span;
import dev.pinstep.model.ccb.CcbHost.Level;
import dev.pinstep.model.ccb.Duty;
import dev.pinstep.model.lc75808.Lc75808Host;
import dev.pinstep.scoreboards.Scenario;
import dev.pinstep.scoreboards.internal.chips.ccb.SegmentTests;
import java.util.List;
import java.util.function.Consumer;

/** The key scanner. Key n is on line KS((n-1) / 5 + 1) and column KI((n-1) mod 5 + 1). */
final class KeyTests {
  /** A scan, and enough for any clone to have ended it. */
  private static final Span SCAN = Span.ticks(900);

  private KeyTests() {}

  static List<Scenario> all() {
    return List.of(
        test(
                "keys-each",
                "key n comes on the nth clock of a read with CL resting high",
                KeyTests::each)
            .with(UNEVEN_CLOCK),
        test("keys-idle-low", "a read with CL resting low", KeyTests::idleLow),
        test("keys-timing", "the request comes 800T after the press", KeyTests::timing),
        test("keys-short", "a press too short to count raises no request", KeyTests::tooShort),
        test("keys-retry", "two passes that disagree are scanned again", KeyTests::retry),
        test("keys-several", "several keys at once, with and without diodes", KeyTests::several)
            .with(UNEVEN_CLOCK),
        test("keys-masks", "lines with KC = 0 are not scanned", KeyTests::masks),
        test("keys-held", "a request outlasts writes, and a held key asks again", KeyTests::held),
        test("keys-sleep", "keys are scanned in sleep, and SA tells", KeyTests::sleep),
        test("keys-inhibit", "INH stops the scan and clears the request", KeyTests::inhibit));
  }

  private static Scenario test(String name, String about, Consumer<Lc75808Host> steps) {
    return Scenario.plain(
        name,
        about,
        Lc75808Host.class,
        lcd -> {
          SegmentTests.powerUp(lcd, Lc75808Regression.DISPLAY.noise(Duty.EIGHTH, 0));
          steps.accept(lcd);
        });
  }

  /** Holds keys until the request, lets them go, expects the data, and waits out the last scan. */
  private static void tap(Lc75808Host lcd, int held, int read, boolean asleep) {
    lcd.holdKeys(held);
    lcd.awaitRequest();
    lcd.expectRequest(true);
    lcd.holdKeys(0);
    lcd.expectKeys(read, asleep);
    lcd.pause(SCAN);
    lcd.expectRequest(false);
  }

  private static void each(Lc75808Host lcd) {
    for (int key = 1; key <= 30; key++) {
      tap(lcd, keys(key), keys(key), false);
    }
  }

  private static void idleLow(Lc75808Host lcd) {
    lcd.clockIdles(Level.LOW);
    for (int held : new int[] {keys(1), keys(30), keys(2, 16, 29)}) {
      tap(lcd, held, held, false);
    }
    lcd.sleep(true);
    tap(lcd, keys(8), keys(8), true);
  }

  private static void timing(Lc75808Host lcd) {
    lcd.press(13);
    lcd.pause(Span.ticks(2 * 64 + 32));
    lcd.expectPin("ks", 0b000100);
    lcd.pause(Span.ticks(384));
    lcd.expectPin("ks", 0b000100);
    lcd.pause(Span.ticks(790 - 384 - 160));
    lcd.expectRequest(false);
    lcd.pause(Span.ticks(90));
    lcd.expectRequest(true);
    lcd.expectPin("ks", 0b111111);
  }

  /** Only the first pass sees the key. */
  private static void tooShort(Lc75808Host lcd) {
    for (int key : new int[] {1, 18, 30}) {
      lcd.press(key);
      lcd.pause(Span.ticks(400));
      lcd.lift(key);
      lcd.pause(Span.ticks(1300));
      lcd.expectRequest(false);
    }
  }

  private static void retry(Lc75808Host lcd) {
    for (int late : new int[] {2, 7, 13, 19, 25, 26}) {
      lcd.press(11);
      lcd.pause(Span.ticks(400));
      lcd.press(late);
      lcd.pause(Span.ticks(1100));
      lcd.expectRequest(false);
      lcd.pause(Span.ticks(200));
      lcd.expectRequest(true);
      tap(lcd, keys(11, late), keys(11, late), false);
    }
  }

  private static void several(Lc75808Host lcd) {
    for (int held : new int[] {0x3FFFFFFF, 0x15555555, 0x2AAAAAAA, keys(1, 2, 6)}) {
      tap(lcd, held, held, false);
    }
    lcd.diodes(false);
    // Two keys, or any number on one line or in one column, need no diodes.
    for (int held : new int[] {keys(1, 7), keys(6, 7, 8, 9, 10), keys(3, 13, 28)}) {
      tap(lcd, held, held, false);
    }
    // Three corners of a rectangle read as all four.
    tap(lcd, keys(1, 2, 6), keys(1, 2, 6, 7), false);
  }

  private static void masks(Lc75808Host lcd) {
    for (int line = 0; line < 6; line++) {
      int onLine = 0x1F << (5 * line);
      lcd.scanLines(0x3F ^ 1 << line);
      lcd.expectPin("ks", 0x3F ^ 1 << line);
      lcd.holdKeys(onLine);
      lcd.pause(SCAN);
      lcd.expectRequest(false);
      tap(lcd, 0x3FFFFFFF, 0x3FFFFFFF ^ onLine, false);
    }
    // The datasheet's example: with KS1 and KS2 low, KD1 to KD10 are 0.
    lcd.scanLines(0b111100);
    tap(lcd, keys(1, 10, 11), keys(11), false);
  }

  private static void held(Lc75808Host lcd) {
    lcd.press(20);
    lcd.awaitRequest();
    lcd.press(21);
    lcd.ports(0x6);
    lcd.begin(0x00, Bits.parse("1"));
    lcd.expectRequest(false);
    lcd.finish(Bits.EMPTY);
    lcd.pause(SCAN);
    lcd.expectRequest(true);
    lcd.expectKeys(keys(20), false);
    lcd.awaitRequest();
    lcd.expectRequest(true);
    // A read that is cut short ends the request too.
    lcd.readKeys(5);
    tap(lcd, keys(20, 21), keys(20, 21), false);
  }

  private static void sleep(Lc75808Host lcd) {
    // The datasheet's example: sleep with only KS6 high.
    lcd.scanLines(0b100000);
    lcd.sleep(true);
    lcd.press(4);
    lcd.pause(SCAN);
    lcd.expectRequest(false);
    tap(lcd, keys(4, 27), keys(27), true);
    lcd.expectBlank();
    lcd.sleep(false);
    tap(lcd, keys(27), keys(27), false);
  }

  private static void inhibit(Lc75808Host lcd) {
    for (int ticks : new int[] {100, 900}) {
      lcd.press(5);
      lcd.pause(Span.ticks(ticks));
      lcd.inhibit(true);
      lcd.pause(SCAN);
      lcd.expectRequest(false);
      lcd.expectPin("ks", 0);
      lcd.lift(5);
      lcd.inhibit(false);
      lcd.pause(SCAN);
      lcd.expectRequest(false);
      tap(lcd, keys(24), keys(24), false);
    }
  }
}
