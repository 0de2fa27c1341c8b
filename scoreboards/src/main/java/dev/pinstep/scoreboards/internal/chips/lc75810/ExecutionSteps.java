package dev.pinstep.scoreboards.internal.chips.lc75810;

import static dev.pinstep.scoreboards.internal.chips.ccb.ExecutionTests.ALL_DIGITS_TICKS;
import static dev.pinstep.scoreboards.internal.chips.ccb.ExecutionTests.ONE_DIGIT_TICKS;
import static dev.pinstep.scoreboards.internal.chips.ccb.ExecutionTests.ROUNDS;
import static dev.pinstep.scoreboards.internal.chips.ccb.ExecutionTests.repeat;
import static dev.pinstep.scoreboards.internal.chips.ccb.ExecutionTests.solid;
import static dev.pinstep.scoreboards.internal.chips.lc75810.Lc75810Regression.SHARED;

import dev.pinstep.model.Span;
import dev.pinstep.model.ccb.CharacterHost.Side;
import dev.pinstep.model.ccb.Duty;
import dev.pinstep.model.lc75810.Lc75810Host;
import dev.pinstep.model.lc75810.Lc75810Host.Way;
import dev.pinstep.scoreboards.internal.chips.ccb.CharacterTests;
import dev.pinstep.scoreboards.internal.chips.ccb.ExecutionTests;
import java.util.List;

/** The steps of the tests of the LC75810's own execution times. */
final class ExecutionSteps {
  private ExecutionSteps() {}

  /** A scroll has longer if it follows another, so the first rounds part them by a setting. */
  static void timeMoves(Lc75810Host lcd) {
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
  static void timeBursts(Lc75810Host lcd, ExecutionTests<Lc75810Host> timed) {
    Lc75810Regression.restartAt(lcd, Duty.EIGHTH, false);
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
  static void pairs(Lc75810Host lcd) {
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
}
