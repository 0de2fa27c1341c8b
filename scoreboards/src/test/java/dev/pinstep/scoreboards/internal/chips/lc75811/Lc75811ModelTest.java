package dev.pinstep.scoreboards.internal.chips.lc75811;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinstep.model.Picture.Dot;
import dev.pinstep.model.Span;
import dev.pinstep.model.Timebase;
import dev.pinstep.model.ccb.Duty;
import dev.pinstep.model.lc75811.Lc75811Host;
import dev.pinstep.scoreboards.Fixtures;
import dev.pinstep.scoreboards.Probe;
import dev.pinstep.scoreboards.internal.chips.patterns.Patterns;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Lc75811ModelTest {
  private final Probe<Lc75811Host> probe =
      new Probe<>(Fixtures.ideal("lc75811"), Lc75811Host.class);
  private final Lc75811Host lcd = probe.lcd;

  private void showSpaces() {
    lcd.duty(Duty.EIGHTH);
    lcd.text(0, " ".repeat(12));
    lcd.window(0, 0);
    lcd.digits(0xFFF, true, false);
  }

  /** 27 us at 300 kHz is 8.1T, which is 33 cycles here. */
  @Test
  void aWriteMakesJustItsDigitUnknownForItsExecutionTime() {
    showSpaces();
    probe.runUntil("com", "14111111");
    lcd.write(1, ' ');
    lcd.pause(Span.cycles(32));
    assertThat(probe.levels("seg")).startsWith("22222?????22222");
    lcd.pause(Span.cycles(1));
    assertThat(probe.levels("seg")).isEqualTo("2".repeat(60));
  }

  @Test
  void anInstructionWithinTheExecutionTimeBreaksARule() {
    Probe<Lc75811Host> fast =
        new Probe<>(
            Fixtures.at("lc75811", new Timebase(6_000_000, 300_000), false), Lc75811Host.class);
    fast.lcd.window(0, 0);
    fast.lcd.send(Lc75811Host.ADDRESS, Patterns.nibbles("1C"));
    assertThat(fast.findings()).containsExactly("execution time");
  }

  @ParameterizedTest
  @CsvSource({
    "0302, illegal value",
    "00C2, illegal value",
    "14030A, illegal value",
    "38, display technique",
    "008, transfer length",
    "0001, instruction code",
    "0F, instruction code"
  })
  void anInstructionThatTheDatasheetDoesNotAllowMakesTheDriveUnknown(String digits, String rule) {
    showSpaces();
    lcd.send(Lc75811Host.ADDRESS, Patterns.nibbles(digits));
    assertThat(probe.levels("com")).isEqualTo("????????");
    assertThat(probe.findings()).containsExactly(rule);
  }

  @Test
  void anotherInstructionInIncrementModeBreaksARule() {
    lcd.increment(0, 'A');
    lcd.display(true);
    assertThat(probe.findings()).containsExactly("increment mode");
  }

  @Test
  void resetLeavesTheMemoriesUnknown() {
    showSpaces();
    lcd.reset();
    lcd.duty(Duty.EIGHTH);
    lcd.window(0, 0);
    lcd.display(true);
    assertThat(probe.shown().count(Dot.UNKNOWN)).isEqualTo(60 * 8);
  }
}
