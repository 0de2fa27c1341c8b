package dev.pinstep.scoreboards.internal.chips.lc75808;

import dev.pinstep.model.lc75808.Lc75808Host;
import dev.pinstep.scoreboards.internal.chips.ccb.SegmentTraffic;
import dev.pinstep.scoreboards.internal.chips.random.RandomChoices;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The LC75808's random traffic: that of a segment driver, with keys and the supply detector. */
final class Lc75808Traffic {
  private static final int KEYS = 30;
  private static final int KEYS_ON_A_LINE = 5;
  private static final int ALL_LINES = 0x3F;
  private static final int SCAN_TICKS = 800;

  private final Lc75808Host lcd;
  private final RandomChoices random;
  private final SegmentTraffic display;
  private final Supplier<Integer> keys;
  private int lines = ALL_LINES;

  Lc75808Traffic(Lc75808Host lcd, RandomChoices random) {
    this.lcd = lcd;
    this.random = random;
    display =
        new SegmentTraffic(
            lcd, random, List.of(Lc75808Host.ADDRESS, Lc75808Host.READ_ADDRESS), duty -> 60);
    keys = random.inRounds(IntStream.rangeClosed(1, KEYS).boxed().toList());
  }

  /** Brings the chip up, and returns what makes the next move. */
  Runnable start() {
    Runnable move =
        display
            .start()
            .add(2, this::tap)
            .add(1, this::tapAsleep)
            .add(2, this::bounce)
            .add(1, this::chord)
            .add(1, () -> scanLines(random.edgy(0, ALL_LINES)))
            .add(1, this::brownOut)
            .shuffled(random);
    return () -> {
      move.run();
      display.dwell();
    };
  }

  private void scanLines(int value) {
    lines = value;
    lcd.scanLines(lines);
  }

  /** Presses a key on a line that is scanned, and reads it. */
  private void tap() {
    int key = keys.get();
    int line = 1 << ((key - 1) / KEYS_ON_A_LINE);
    if ((lines & line) == 0) {
      scanLines(lines | line);
    }
    lcd.press(key);
    lcd.awaitRequest();
    if (random.flip()) {
      display.write();
    }
    boolean heldOn = random.oneIn(4);
    if (!heldOn) {
      lcd.holdKeys(0);
    }
    lcd.readKeys(random.oneIn(4) ? random.edgy(0, 64) : random.between(32, 33));
    // A read starts a scan, in which a key may still be down or the next one come.
    lcd.pause(heldOn ? random.time(SCAN_TICKS) : KeyTests.RESCAN);
    lcd.holdKeys(0);
  }

  private void tapAsleep() {
    lcd.sleep(true);
    tap();
    lcd.sleep(false);
  }

  /** One key bounces, while another comes down in the middle of a scan. */
  private void bounce() {
    int key = keys.get();
    for (int i = random.between(1, 4); i > 0; i--) {
      lcd.press(key);
      lcd.pause(random.time(SCAN_TICKS / 4));
      lcd.lift(key);
      lcd.pause(random.time(SCAN_TICKS / 8));
    }
    lcd.press(keys.get());
    lcd.pause(random.time(SCAN_TICKS));
    if (random.oneIn(3)) {
      lcd.reset();
    }
    tap();
  }

  private void chord() {
    lcd.diodes(random.flip());
    lcd.holdKeys(
        random.flip()
            ? random.bits(KEYS).number(0, KEYS)
            : Lc75808Host.keys(keys.get(), keys.get(), keys.get()));
    tap();
  }

  private void brownOut() {
    if (random.flip()) {
      lcd.press(keys.get());
      display.dwell();
    }
    if (random.flip()) {
      display.interrupt(lcd::brownOut);
    } else {
      lcd.brownOut();
    }
    lcd.holdKeys(0);
    display.redraw();
  }
}
