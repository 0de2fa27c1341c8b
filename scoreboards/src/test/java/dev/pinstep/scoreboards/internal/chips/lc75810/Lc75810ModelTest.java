package dev.pinstep.scoreboards.internal.chips.lc75810;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinstep.model.Span;
import dev.pinstep.model.Timebase;
import dev.pinstep.model.ccb.Duty;
import dev.pinstep.model.lc75810.Lc75810Host;
import dev.pinstep.model.lc75810.Lc75810Host.Structure;
import dev.pinstep.scoreboards.Fixtures;
import dev.pinstep.scoreboards.Probe;
import dev.pinstep.scoreboards.internal.chips.patterns.Patterns;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Lc75810ModelTest {
  /** 20 cycles a tick, so that a transfer is shorter than an execution time. */
  private final Probe<Lc75810Host> probe =
      new Probe<>(
          Fixtures.at("lc75810", new Timebase(6_000_000, 300_000), false), Lc75810Host.class);

  private final Lc75810Host lcd = probe.lcd;

  /** The datasheet's frame rates are fosc / 3072, 3456 and 3840, or twice those. */
  @ParameterizedTest
  @CsvSource({"EIGHTH, false, 3072", "NINTH, false, 3456", "TENTH, true, 1920"})
  void aFrameLastsAsLongAsTheDatasheetSays(Duty duty, boolean fast, int ticks) {
    lcd.technique(duty, Structure.ONE_LINE, 5, fast);
    lcd.display(true);
    probe.runUntil("com", "03333333");
    String com1 = probe.waves(20 * ticks, "com").get(0);
    assertThat(com1).endsWith("40").containsOnlyOnce("40");
  }

  /** The datasheet's own figures: 40.5 us for 2 characters, 121.5 for 8 and 229.5 for 16. */
  @ParameterizedTest
  @CsvSource({"2, 40500", "8, 121500", "16, 229500"})
  void aSuperIncrementWriteTakesItsTime(int count, long nanos) {
    lcd.technique(Duty.EIGHTH, Structure.ONE_LINE, 5, false);
    lcd.window(0, 0, 0);
    lcd.digits(1, true, false);
    probe.runUntil("com", "14111111");
    lcd.burst(0, " ".repeat(count));
    int cycles = (int) (nanos * 6 / 1000);
    assertThat(probe.waves(cycles, "seg")).containsExactly("?".repeat(cycles - 1) + "2");
  }

  @Test
  void aScrollSoonAfterAScrollBreaksARule() {
    lcd.duty(Duty.EIGHTH);
    for (int i = 0; i < 2; i++) {
      lcd.pause(Span.micros(100));
      lcd.send(Lc75810Host.ADDRESS, Patterns.nibbles("30000C"));
    }
    assertThat(probe.findings()).containsExactly("execution time");
  }

  @ParameterizedTest
  @CsvSource({"70000C", "00900C", "60000002", "00800002", "3008", "14003A"})
  void aValueOutsideTheDatasheetsTablesBreaksARule(String digits) {
    lcd.duty(Duty.EIGHTH);
    lcd.send(Lc75810Host.ADDRESS, Patterns.nibbles(digits));
    assertThat(probe.findings()).containsExactly("illegal value");
  }

  @Test
  void theLastTwoPinsAreUnknownAtAFontWidthOf6() {
    lcd.technique(Duty.EIGHTH, Structure.ONE_LINE, 6, false);
    lcd.display(false);
    assertThat(probe.levels("seg")).isEqualTo("2".repeat(78) + "??");
  }
}
