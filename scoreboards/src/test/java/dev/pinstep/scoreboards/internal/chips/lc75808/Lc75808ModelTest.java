package dev.pinstep.scoreboards.internal.chips.lc75808;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinstep.model.Bits;
import dev.pinstep.model.Picture;
import dev.pinstep.model.Span;
import dev.pinstep.model.ccb.Duty;
import dev.pinstep.model.lc75808.Lc75808Host;
import dev.pinstep.scoreboards.Fixtures;
import dev.pinstep.scoreboards.Probe;
import dev.pinstep.scoreboards.internal.chips.ccb.SegmentTests;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class Lc75808ModelTest {
  private final Probe<Lc75808Host> probe =
      new Probe<>(Fixtures.ideal("lc75808"), Lc75808Host.class);
  private final Lc75808Host lcd = probe.lcd;

  @Test
  void com9AndCom10StayAtZeroWhileTheDutyDoesNotNeedThem() {
    SegmentTests.powerUp(lcd, Picture.blank(60, 8));
    probe.runUntil("com", "4111111100");
    lcd.duty(Duty.NINTH);
    probe.runUntil("com", "3333333300");
  }

  @Test
  void theRequestComes800TicksAfterTheScanBegan() {
    lcd.scanLines(0x3F);
    lcd.press(1);
    probe.runUntil("ks", "100000");
    assertThat(probe.waves(4 * 800, "dout").get(0)).isEqualTo("1".repeat(4 * 800 - 1) + "0");
  }

  /** The real head unit's way: CL rests high, and there are 33 clocks. */
  @ParameterizedTest
  @ValueSource(ints = {1, 20, 25, 30})
  void keyNIsOnDoAtTheNthClock(int key) {
    lcd.scanLines(0x3F);
    lcd.press(key);
    lcd.awaitRequest();
    lcd.begin(Lc75808Host.READ_ADDRESS, Bits.EMPTY);
    StringBuilder read = new StringBuilder();
    for (int clock = 1; clock <= 33; clock++) {
      lcd.pin("cl", 0);
      read.append(probe.waves(1, "dout").get(0));
      lcd.pin("cl", 1);
      lcd.pause(Span.cycles(1));
    }
    assertThat(read).hasToString("0".repeat(key - 1) + "1" + "0".repeat(30 - key) + "0??");
  }

  @Test
  void aReadWithoutARequestGetsAWarning() {
    lcd.scanLines(0x3F);
    lcd.readKeys(33);
    assertThat(probe.findings()).containsExactly("key read");
  }

  @Test
  void theTypedReadReturnsTheKeysAndSa() {
    lcd.sleep(true);
    lcd.holdKeys(Lc75808Host.keys(3, 17));
    lcd.awaitRequest();
    assertThat(lcd.readKeyData()).isEqualTo(1 << 2 | 1 << 16 | Lc75808Host.SLEEP_ACKNOWLEDGE);
  }
}
