package dev.pinstep.scoreboards.internal.chips.ccb;

import dev.pinstep.model.Bits;
import dev.pinstep.model.Host;
import dev.pinstep.model.Picture;
import dev.pinstep.model.Span;
import dev.pinstep.model.ccb.CharacterHost;
import dev.pinstep.model.ccb.Duty;
import dev.pinstep.scoreboards.Scenario;
import dev.pinstep.scoreboards.internal.chips.patterns.Patterns;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * Tests that time each kind of instruction. Each turns whole digits over, so that it shows in
 * whichever slot it ends, and leaves them alone for two slots, which is how long a line may be
 * drawn ahead.
 */
public record ExecutionTests<H extends CharacterHost>(CharacterTests<H> chip) {
  /** How often each kind is timed. Some end where the slot does not show them. */
  public static final int ROUNDS = 14;

  /** A pause after an instruction that changes one digit, and after one that changes all. */
  public static final int ONE_DIGIT_TICKS = 80;

  public static final int ALL_DIGITS_TICKS = 830;

  /** Returns a glyph that is all on or all off. */
  public static Picture solid(boolean lit) {
    return Picture.of(5, 9, (x, y) -> Patterns.dot(lit));
  }

  /** Repeats a step, with pauses that fit no slot. */
  public static void repeat(Host lcd, int rounds, int ticks, IntConsumer step) {
    for (int round = 0; round < rounds; round++) {
      step.accept(round);
      lcd.pause(Span.ticks(ticks + round % 7));
    }
  }

  /**
   * Returns a test whose steps begin with ADATA off and even addresses lit, by codes 1 and 0. An
   * instruction that takes no time has shown the clone's own latency by then.
   */
  public Scenario test(String name, String about, Consumer<H> steps) {
    return chip.test(
            name,
            about,
            lcd -> {
              prepare(lcd);
              steps.accept(lcd);
              lcd.show();
            })
        .with(Scenario.Trait.FINE_CLOCK);
  }

  private void prepare(H lcd) {
    chip.home().accept(lcd, Duty.EIGHTH);
    IntStream.range(0, 16).forEach(code -> lcd.glyph(code, solid(code == 1)));
    lcd.text(0, "\1\0".repeat(chip.dcramSize() / 2));
    chip.fillAccessories().accept(lcd, Bits.of(5 * chip.digits(), x -> false));
    chip.home().accept(lcd, Duty.EIGHTH);
    lcd.display(true);
    lcd.pause(Span.frames(2));
    int half = chip.digits() / 2;
    repeat(
        lcd,
        2 * half,
        4 * ONE_DIGIT_TICKS,
        round -> {
          int done = (4 << (2 * (round % half))) - 1;
          lcd.digits(round < half ? 0xFFFF & ~done : done, true, true);
        });
    lcd.display(true);
  }

  /** Returns the test of the writes that both chips have. */
  Scenario writes() {
    return test(
            "execution-writes",
            "each form of a write is done within its execution time",
            this::timeWrites)
        .covering("memories: DCRAM written in", "memories: DCRAM written by the ");
  }

  private void timeWrites(H lcd) {
    int digits = chip.digits();
    repeat(lcd, 2 * digits, ONE_DIGIT_TICKS, i -> lcd.write(i % digits, (i + i / digits) % 2));
    repeat(
        lcd,
        3 * ROUNDS,
        ONE_DIGIT_TICKS,
        i -> {
          int code = (i + i / 12) % 2;
          switch (i % 3) {
            case 0 -> lcd.increment(i % 12, code);
            case 1 -> lcd.next(code);
            default -> lcd.last(code);
          }
        });
    showOwnGlyphs(lcd);
    repeat(lcd, 2 * digits, ONE_DIGIT_TICKS, i -> lcd.glyph(i % digits, solid(i < digits)));
  }

  /** Gives digit n code n, whose glyph is off. */
  public void showOwnGlyphs(H lcd) {
    lcd.glyph(1, solid(false));
    IntStream.range(0, chip.digits()).forEach(digit -> lcd.write(digit, digit));
    lcd.pause(Span.ticks(ALL_DIGITS_TICKS));
  }
}
