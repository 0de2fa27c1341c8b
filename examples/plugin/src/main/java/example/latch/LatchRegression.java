package example.latch;

import dev.pinstep.scoreboards.Regression;
import dev.pinstep.scoreboards.Scenario;
import java.util.List;

/** The directed tests. */
public final class LatchRegression implements Regression {
  @Override
  public String chip() {
    return "latch8";
  }

  @Override
  public List<Scenario> tests() {
    return List.of(
        Scenario.plain(
            "bytes", "Q changes only at STORE", LatchHost.class, LatchRegression::bytes));
  }

  private static void bytes(LatchHost chip) {
    chip.shift(0x00);
    chip.store();
    int shown = 0x00;
    for (int value : new int[] {0xFF, 0x01, 0xC5}) {
      chip.shift(value);
      chip.expectPin("q", shown);
      chip.store();
      chip.expectPin("q", value);
      shown = value;
    }
  }
}
