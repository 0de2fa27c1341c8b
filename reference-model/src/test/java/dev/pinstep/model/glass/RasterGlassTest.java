package dev.pinstep.model.glass;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinstep.model.Glass;
import dev.pinstep.model.Picture;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Pinout;
import dev.pinstep.model.Trace;
import java.util.function.LongConsumer;
import org.junit.jupiter.api.Test;

class RasterGlassTest {
  private final Pinout.Builder builder = Pinout.builder();
  private final RasterGlass.Wiring wiring =
      new RasterGlass.Wiring(
          pin("cl2"), pin("cl1"), pin("flm"), pin("d1"), pin("d2"), pin("ma"), pin("mb"));
  private final Trace trace = new Trace(1);
  private long cycle;
  private int lines;
  private int polarity;
  private boolean twiceALine;

  private Pin pin(String name) {
    return builder.output(name, Pin.Role.PANEL);
  }

  /** Shifts a line into the upper screen and its inverse into the lower, and latches it. */
  private void line(String dots, boolean first, int nextPolarity) {
    long began = cycle;
    LongConsumer add =
        levels -> {
          long byLine = twiceALine ? (cycle - began) / (dots.length() + 1) : lines % 2;
          trace.add(cycle++, levels | byLine << 5 | polarity << 6, 0);
        };
    add.accept(0);
    for (char dot : dots.toCharArray()) {
      long data = dot == '#' ? 8 : 16;
      add.accept(data | 1);
      add.accept(data);
    }
    add.accept(2 | (first ? 4 : 0));
    lines++;
    polarity = nextPolarity;
  }

  private Glass scan(boolean dual, int turn, String... lines) {
    for (int frame = 0; frame < 6; frame++) {
      for (int i = 0; i < lines.length; i++) {
        line(lines[i], i == 0, frame * turn % 2);
      }
    }
    trace.add(cycle++, 0, 0);
    Glass glass = new RasterGlass(wiring, dual);
    glass.watch(trace, 0, (mark, since) -> {});
    return glass;
  }

  @Test
  void theFrameSignalMarksTheFirstLineAndTheFirstDotIsAtTheLeft() {
    Glass glass = scan(false, 1, "#..", ".##");
    assertThat(glass.picture(cycle).rows()).containsExactly("#..", ".##");
  }

  @Test
  void theLowerScreenOfADualScanPanelLiesBelowTheUpper() {
    assertThat(scan(true, 1, "#..", ".##").picture(cycle).rows())
        .containsExactly("#..", ".##", ".##", "#..");
  }

  @Test
  void aLatchTakesTheLastDotsShiftedIn() {
    assertThat(scan(false, 1, "###..", ".##").picture(cycle).rows()).containsExactly("#..", ".##");
  }

  @Test
  void aDriveThatNeverTurnsIsDirectCurrent() {
    assertThat(scan(false, 0, "#.", ".#", "..").directCurrent(pin -> true).orElseThrow())
        .startsWith("mb is high for 0%");
  }

  @Test
  void aPanelWhoseClocksHaveStoppedIsBlank() {
    assertThat(scan(false, 1, "#..", ".##").picture(cycle + 100)).isEqualTo(Picture.blank(3, 2));
  }

  /** The LC7981's datasheet, page 9, calls MA an AC signal, and gives no period for it. */
  @Test
  void aSignalThatTurnsOnceALineIsDirectCurrentIfTheLinesAreEven() {
    assertThat(scan(false, 1, "#.", ".#").directCurrent(pin -> true))
        .contains("ma is high for 100% of line 0's time in 4 frames, not 50%");
  }

  @Test
  void aSignalThatTurnsOnceALineIsRightIfTheLinesAreOdd() {
    assertThat(scan(false, 1, "#.", ".#", "..").directCurrent(pin -> true)).isEmpty();
  }

  @Test
  void aSignalThatTurnsTwiceALineIsRight() {
    twiceALine = true;
    assertThat(scan(false, 1, "#.", ".#").directCurrent(pin -> true)).isEmpty();
  }
}
