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
  private static final Span SCAN = Span.ticks(950);

  /** The datasheet's t6 after a read, and enough for any clone to have come to rest. */
  static final Span RESCAN = Span.ticks(1900);

  private KeyTests() {}

  static List<Scenario> all() {
    return List.of(
        test("keys-order", "the pulses of a scan", KeyTests::order)
            .covering("keys: INH")
            .probing("scan-order"),
        test("keys-first-bits", "the clock on which KD1 comes", KeyTests::firstBits)
            .covering("keys: KD1 ")
            .probing("key-read"),
        test("keys-pending", "another key goes down while a request waits", KeyTests::pending)
            .covering("keys: KD1 ")
            .probing("request", "key-data"),
        test("keys-rescan", "a scan follows the read, though no key is down", KeyTests::rescan)
            .covering("scan: the time of KS1 with KC = 1")
            .probing("rescan"),
        test("keys-released", "a press ends once both passes have seen it", KeyTests::released)
            .covering("scan: the time of KS1 with KC = 1")
            .probing("short-press"),
        test(
                "keys-mode-change",
                "sleep begins and ends while a request waits",
                KeyTests::modeChange)
            .covering("keys: KD2 ")
            .probing("sleep-acknowledge"),
        test(
                "keys-each",
                "key n comes on the nth clock of a read with CL resting high",
                KeyTests::each)
            .covering("keys: KD")
            .with(UNEVEN_CLOCK),
        test("keys-idle-low", "a read with CL resting low", KeyTests::idleLow)
            .covering("keys: a read with CL resting low"),
        test("keys-timing", "the request comes 800T after the press", KeyTests::timing)
            .covering("keys: KD13 "),
        test("keys-short", "a press too short to count raises no request", KeyTests::tooShort)
            .covering("keys: no request after"),
        test("keys-retry", "two passes that disagree are scanned again", KeyTests::retry)
            .covering("keys: a request after two passes"),
        test("keys-several", "several keys at once, with and without diodes", KeyTests::several)
            .covering("keys: a read of several", "keys: a read with a key that")
            .with(UNEVEN_CLOCK),
        test("keys-masks", "lines with KC = 0 are not scanned", KeyTests::masks)
            .covering("scan: the time of"),
        test("keys-held", "a request outlasts writes, and a held key asks again", KeyTests::held)
            .covering("keys: a write hides"),
        test("keys-sleep", "keys are scanned in sleep, and SA tells", KeyTests::sleep)
            .covering("scan: a scan in sleep", "keys: SA"),
        test("keys-inhibit", "INH stops the scan and clears the request", KeyTests::inhibit)
            .covering("keys: INH"));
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
    lcd.pause(RESCAN);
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
    lcd.pause(Span.ticks(20));
    tap(lcd, keys(8), keys(8), true);
  }

  /** Ends a request without a read. */
  private static void abandon(Lc75808Host lcd) {
    lcd.holdKeys(0);
    lcd.inhibit(true);
    lcd.pause(Span.ticks(40));
    lcd.inhibit(false);
    lcd.pause(Span.ticks(40));
  }

  private static void order(Lc75808Host lcd) {
    lcd.press(1);
    lcd.awaitRequest();
    abandon(lcd);
  }

  private static void firstBits(Lc75808Host lcd) {
    for (Level rest : Level.values()) {
      lcd.clockIdles(rest);
      lcd.holdKeys(keys(1, 3, 4));
      lcd.awaitRequest();
      lcd.readKeys(6);
      abandon(lcd);
      lcd.pause(RESCAN);
    }
  }

  private static void pending(Lc75808Host lcd) {
    lcd.press(1);
    lcd.awaitRequest();
    lcd.press(3);
    lcd.pause(RESCAN);
    lcd.readKeys(6);
    abandon(lcd);
  }

  /** The key is on KS2, so that it is surely down before its first pulse and after its second. */
  private static void released(Lc75808Host lcd) {
    lcd.press(6);
    lcd.pause(Span.ticks(620));
    lcd.lift(6);
    lcd.pause(SCAN);
  }

  private static void rescan(Lc75808Host lcd) {
    lcd.press(1);
    lcd.awaitRequest();
    lcd.lift(1);
    lcd.readKeys(33);
    lcd.pause(RESCAN);
  }

  private static void modeChange(Lc75808Host lcd) {
    for (boolean asleep : new boolean[] {true, false}) {
      lcd.press(2);
      lcd.awaitRequest();
      lcd.sleep(asleep);
      lcd.lift(2);
      lcd.readKeys(33);
      lcd.pause(RESCAN);
    }
  }

  private static void timing(Lc75808Host lcd) {
    lcd.press(13);
    lcd.pause(Span.ticks(780));
    lcd.expectRequest(false);
    lcd.pause(Span.ticks(170));
    lcd.expectRequest(true);
    tap(lcd, keys(13), keys(13), false);
  }

  /** Only the first pass sees the key. */
  private static void tooShort(Lc75808Host lcd) {
    for (int key : new int[] {1, 12, 18}) {
      lcd.press(key);
      lcd.pause(Span.ticks(360));
      lcd.lift(key);
      lcd.pause(RESCAN);
      lcd.expectRequest(false);
    }
  }

  /** On each line in turn a key is seen by the first pass alone, or by the second. */
  private static void retry(Lc75808Host lcd) {
    for (int odd : new int[] {2, 8, 14, 20, 21, 27}) {
      boolean early = odd <= 15;
      int before = early ? keys(11, odd) : keys(11);
      int after = before ^ keys(odd);
      lcd.holdKeys(before);
      lcd.pause(Span.ticks(early ? 300 : 480));
      lcd.holdKeys(after);
      lcd.pause(Span.ticks(early ? 1200 : 1020));
      lcd.expectRequest(false);
      lcd.pause(Span.ticks(300));
      lcd.expectRequest(true);
      tap(lcd, after, after, false);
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
      lcd.pause(Span.ticks(20));
      lcd.expectPin("ks", 0x3F ^ 1 << line);
      lcd.holdKeys(onLine);
      lcd.pause(SCAN);
      lcd.expectRequest(false);
      tap(lcd, 0x3FFFFFFF, 0x3FFFFFFF ^ onLine, false);
    }
    // The datasheet's example: with KS1 and KS2 low, KD1 to KD10 are 0.
    lcd.scanLines(0b111100);
    lcd.pause(Span.ticks(20));
    tap(lcd, keys(1, 10, 11), keys(11), false);
  }

  private static void held(Lc75808Host lcd) {
    lcd.press(20);
    lcd.awaitRequest();
    lcd.ports(0x6);
    lcd.begin(0x00, Bits.parse("1"));
    lcd.pause(Span.ticks(20));
    lcd.expectRequest(false);
    lcd.finish(Bits.EMPTY);
    lcd.pause(SCAN);
    lcd.expectRequest(true);
    lcd.expectKeys(keys(20), false);
    lcd.pause(RESCAN);
    lcd.expectRequest(true);
    // The request and its data outlast the key.
    lcd.lift(20);
    lcd.pause(RESCAN);
    lcd.expectRequest(true);
    lcd.expectKeys(keys(20), false);
    lcd.pause(RESCAN);
    lcd.expectRequest(false);
  }

  private static void sleep(Lc75808Host lcd) {
    // The datasheet's example: sleep with only KS6 high.
    lcd.scanLines(0b100000);
    lcd.sleep(true);
    lcd.pause(Span.ticks(20));
    lcd.press(4);
    lcd.pause(SCAN);
    lcd.expectRequest(false);
    tap(lcd, keys(4, 27), keys(27), true);
    lcd.expectBlank();
    lcd.sleep(false);
    lcd.pause(Span.ticks(20));
    tap(lcd, keys(27), keys(27), false);
  }

  private static void inhibit(Lc75808Host lcd) {
    for (int ticks : new int[] {100, 950}) {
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
