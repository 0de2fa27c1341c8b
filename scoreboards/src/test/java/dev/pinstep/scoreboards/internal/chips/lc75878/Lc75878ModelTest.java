package dev.pinstep.scoreboards.internal.chips.lc75878;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinstep.model.Bits;
import dev.pinstep.model.Picture;
import dev.pinstep.model.Picture.Dot;
import dev.pinstep.model.Span;
import dev.pinstep.model.ccb.Duty;
import dev.pinstep.model.lc75878.Lc75878Host;
import dev.pinstep.scoreboards.Fixtures;
import dev.pinstep.scoreboards.Probe;
import dev.pinstep.scoreboards.internal.chips.patterns.Patterns;
import dev.pinstep.scoreboards.internal.conditions.Conditions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Lc75878ModelTest {
  private static final Picture FIRST_DOT = Picture.of(75, 8, (x, y) -> Patterns.dot(x + y == 0));

  private final Probe<Lc75878Host> probe =
      new Probe<>(Fixtures.ideal("lc75878"), Lc75878Host.class);
  private final Lc75878Host lcd = probe.lcd;

  private void powerUp() {
    lcd.inhibit(true);
    lcd.draw(FIRST_DOT);
    lcd.duty(Duty.EIGHTH);
    lcd.inhibit(false);
  }

  @Test
  void theLevelsAreThoseOfTheDatasheetsOutputTable() {
    powerUp();
    assertThat(probe.levels("com") + " " + probe.levels("seg")).startsWith("41111111 022");
    lcd.pause(Span.ticks(32));
    assertThat(probe.levels("com") + " " + probe.levels("seg")).startsWith("03333333 422");
    lcd.pause(Span.ticks(32));
    assertThat(probe.levels("com") + " " + probe.levels("seg")).startsWith("14111111 222");
  }

  @Test
  void theLastSegmentPinsBecomeCom9AndCom10() {
    lcd.duty(Duty.TENTH);
    lcd.pause(Span.ticks(8 * 64));
    assertThat(probe.levels("seg")).endsWith("?14");
    lcd.pause(Span.ticks(64));
    assertThat(probe.levels("seg")).endsWith("?41");
  }

  @Test
  void everythingIsUnknownUntilTheFirstControlWordUnlessInhibited() {
    lcd.pause(Span.cycles(1));
    assertThat(probe.levels("com") + probe.levels("p")).isEqualTo("?".repeat(12));
    lcd.inhibit(true);
    assertThat(probe.levels("com") + probe.levels("p")).isEqualTo("0".repeat(12));
  }

  @Test
  void onlyTheBlocksThatWereWrittenForThisDutyAreKnown() {
    lcd.duty(Duty.EIGHTH);
    lcd.block(0, Duty.EIGHTH, Bits.EMPTY);
    lcd.block(1, Duty.NINTH, Bits.EMPTY);
    assertThat(probe.shown().rows()).containsOnly(".".repeat(15) + "?".repeat(60));
  }

  @ParameterizedTest
  @CsvSource({
    "0000, transfer length",
    "0000000000000100, direction data",
    "0000000000011101, display technique"
  })
  void aTransferThatTheDatasheetDoesNotAllowBreaksARuleAndMakesTheDriveUnknown(
      String bits, String rule) {
    powerUp();
    lcd.send(Lc75878Host.ADDRESS, Bits.parse(bits));
    assertThat(probe.levels("com")).isEqualTo("????????");
    assertThat(probe.findings()).containsExactly(rule);
  }

  @Test
  void aBlockPastTheLastBreaksARule() {
    lcd.send(Lc75878Host.ADDRESS, Bits.EMPTY.then(0, 125).then(Bits.parse("110")));
    assertThat(probe.findings()).containsExactly("direction data");
  }

  @Test
  void aContrastStepPastTheTableIsUnknown() {
    lcd.contrast(11, true);
    assertThat(probe.levels("vlcd0")).isEqualTo("?");
    assertThat(probe.findings()).containsExactly("contrast step");
  }

  @Test
  void aWaivedFormatMakesOnlyItsOwnDotsUnknown() {
    Conditions waived = Fixtures.waiving("lc75878", "lc75878.format-1-10");
    assertThat(
            Fixtures.onModel(waived, Fixtures.directed("lc75878", "duty-10"))
                .picture()
                .count(Dot.UNKNOWN))
        .isEqualTo(730);
    assertThat(
            Fixtures.onModel(waived, Fixtures.directed("lc75878", "duty-9"))
                .picture()
                .count(Dot.UNKNOWN))
        .isZero();
  }
}
