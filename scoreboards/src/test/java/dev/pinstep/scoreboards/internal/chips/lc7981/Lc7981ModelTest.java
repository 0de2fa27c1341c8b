package dev.pinstep.scoreboards.internal.chips.lc7981;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinstep.model.Font;
import dev.pinstep.model.Span;
import dev.pinstep.model.Timebase;
import dev.pinstep.model.lc7981.Lc7981Host;
import dev.pinstep.model.lc7981.Lc7981Host.Mode;
import dev.pinstep.scoreboards.Fixtures;
import dev.pinstep.scoreboards.Probe;
import dev.pinstep.scoreboards.internal.conditions.Conditions;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class Lc7981ModelTest {
  private static final Conditions TWO_CYCLES_A_TICK =
      Fixtures.at("lc7981", new Timebase(2_000_000, 1_000_000), false);

  private final Probe<Lc7981Host> probe = new Probe<>(TWO_CYCLES_A_TICK, Lc7981Host.class);
  private final Lc7981Host lcd = probe.lcd;

  /** Sanyo, page 6: CL1 is high while CL2 is low, and FLM changes as CL2 falls. */
  @Test
  void thePanelPinsChangeInTheDatasheetsOrder() {
    Screen.graphic(6, 2, 3).setUp(lcd, 0);
    lcd.address(0);
    lcd.write(0b000101, 0b100000, 0b000001, 0);
    lcd.lines(3);
    lcd.pause(Span.ticks(2));
    probe.runUntil("d1", "1");
    assertThat(probe.waves(30, "cl2", "d1", "cl1", "flm", "m_a", "m_b"))
        .containsExactly(
            "010101010101010101010101010101",
            "100110000000000000000111100000",
            "000000000000000000000010000000",
            "000000000000000000001111111100",
            "000000000000000000000001111111",
            "000000000000000000000001111111");
  }

  /** Sanyo, page 9, calls MA an AC signal. Each line needs both of its levels. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void maGivesEachLineTheOtherPolarityInTheNextFrame(int lines) {
    Screen.graphic(6, 2, lines).setUp(lcd, 0);
    StringBuilder polarities = new StringBuilder();
    for (int line = 0; line < 2 * lines; line++) {
      probe.runUntil("cl1", "1");
      probe.runUntil("cl1", "0");
      polarities.append(probe.levels("m_a"));
    }
    assertThat(polarities.substring(lines))
        .isEqualTo(StringUtils.replaceChars(polarities.substring(0, lines), "01", "10"));
  }

  /** Hitachi, page 40: the upper screen has Hp - 4 clocks, the lower 2, and the host 2. */
  @ParameterizedTest
  @CsvSource({"6, 00001111????", "7, 0000001111????", "8, 000000001111????"})
  void theUpperScreenGetsTheSpareClocksOfACharacter(int hp, String slots) {
    Screen.graphic(hp, 2, 1).setUp(lcd, 0x100);
    lcd.pause(Span.frames(2));
    probe.runUntil("ma", "?".repeat(16));
    probe.runUntil("ma", "0000000010000000");
    StringBuilder seen = new StringBuilder();
    for (int cycle = 0; cycle < 2 * hp; cycle++) {
      seen.append(probe.levels("ma").charAt(1));
      lcd.pause(Span.cycles(1));
    }
    assertThat(seen).hasToString(slots);
  }

  /**
   * Sanyo, page 4: SYNC is low for one period of CPO, from rise to rise. Hitachi, page 31: CPO
   * falls as CL2 rises.
   */
  @Test
  void syncChangesAsCpoRises() {
    Screen.graphic(6, 2, 1).setUp(lcd, 0);
    probe.runUntil("sync_n", "1");
    probe.runUntil("sync_n", "0");
    assertThat(probe.waves(4, "sync_n", "cpo", "cl2")).containsExactly("0111", "0101", "1010");
  }

  /** Sanyo, page 7, takes CL2 straight from the oscillator; page 9 gives display off and slave. */
  @Test
  void inResetTheDotClockRunsOnOverADarkPanel() {
    Screen.SMALL.show(lcd, 0, 1);
    lcd.pin("res_n", 0);
    lcd.pause(Span.cycles(1));
    probe.runUntil("cl2", "0");
    assertThat(probe.waves(4, "cl2", "d1", "d2", "sync_n"))
        .containsExactly("1010", "0000", "0000", "zzzz");
  }

  @Test
  void aWriteDrivesMdForTwoTicksWithWeLowInTheMiddle() {
    lcd.address(0x8001);
    lcd.write(0x0F);
    probe.runUntil("md", "11110000");
    assertThat(probe.levels("ma")).isEqualTo("1000000000000001");
    assertThat(probe.waves(5, "we_n", "md")).containsExactly("00111", "111zz");
  }

  @ParameterizedTest
  @CsvSource({"4, 2", "12, 10", "15, 18"})
  void theBusyFlagIsUnknownForTheDatasheetsLongestTime(int instruction, int ticks) {
    lcd.pitch(8);
    lcd.register(instruction, 0);
    for (String pin : List.of("rs", "rw", "e")) {
      lcd.pin(pin, 1);
    }
    lcd.pin("cs_n", 0);
    // The command's own cycle has passed, and the 200 ns round up to one more.
    lcd.pause(Span.cycles(2L * ticks));
    assertThat(probe.levels("db")).isEqualTo("????????");
    lcd.pause(Span.cycles(1));
    assertThat(probe.levels("db")).isEqualTo("???????0");
  }

  @Test
  void aWriteWhileBusyBreaksARuleAndMakesItsByteUnknown() {
    Screen.graphic(8, 2, 1).setUp(lcd, 0);
    lcd.address(0);
    lcd.write(0, 0);
    lcd.address(0);
    lcd.write(0xFF);
    lcd.pin("cs_n", 0);
    for (int level : new int[] {1, 0}) {
      lcd.pin("e", level);
      lcd.pause(Span.cycles(1));
    }
    assertThat(probe.shown().rows()).containsExactly("########????????");
    assertThat(probe.findings()).containsExactly("command while busy");
  }

  @Test
  void aBitOperationOnAnUnwrittenByteMakesJustThatBitKnown() {
    Screen.graphic(8, 2, 1).setUp(lcd, 0);
    lcd.address(0);
    lcd.setBit(1);
    lcd.clearBit(7);
    assertThat(probe.shown().rows()).containsExactly("?#?????????????.");
  }

  @ParameterizedTest
  @CsvSource({"GRAPHIC, 1, 14", "EXTERNAL, 3, 4"})
  void theLowerScreenStartsAfterTheWholeRowsOfTheUpper(Mode mode, int vp, int offset) {
    Probe<Lc7981Host> dual =
        new Probe<>(Fixtures.at("lc7981", TWO_CYCLES_A_TICK.timebase(), true), Lc7981Host.class);
    Screen screen = new Screen(mode, 8, vp, 2, 7);
    byte[] bytes = screen.fill(dual.lcd, 0x40, 1);
    assertThat(dual.shown().crop(0, 7, 16, 7)).isEqualTo(screen.picture(bytes, offset));
  }

  @Test
  void aMasterPulsesSyncForOneTickAFrameAndASlaveLetsGoOfIt() {
    Screen.graphic(6, 2, 1).setUp(lcd, 0);
    probe.runUntil("sync_n", "1");
    probe.runUntil("sync_n", "0");
    assertThat(probe.waves(26, "sync_n")).containsExactly("0" + "1".repeat(22) + "001");
    lcd.master(false);
    assertThat(probe.levels("sync_n") + probe.levels("cpo")).isEqualTo("z?");
  }

  @Test
  void withoutAFontOnlyTheGlyphsOwnDotsAreUnknown() {
    Probe<Lc7981Host> fontless =
        new Probe<>(Conditions.ideal(Fixtures.CHIPS.get("lc7981"), Font.UNKNOWN), Lc7981Host.class);
    new Screen(Mode.BUILT_IN, 6, 8, 2, 8).setUp(fontless.lcd, 0);
    fontless.lcd.text(0, "A\1");
    assertThat(fontless.shown().rows().subList(6, 8))
        .containsExactly("?????.......", "............");
  }

  @Test
  void valuesThatRealProgramsSendAgainstTheDatasheetGetAWarning() {
    lcd.characters(3);
    lcd.register(1, 0);
    assertThat(probe.findings()).containsExactly("number of characters", "character pitch");
  }
}
