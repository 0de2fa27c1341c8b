package dev.pinstep.scoreboards.lc75878;

import dev.pinstep.model.Bits;
import dev.pinstep.model.lc75878.Lc75878Host;
import dev.pinstep.scoreboards.Regression;
import dev.pinstep.scoreboards.Scenario;
import dev.pinstep.scoreboards.internal.ccb.SegmentTests;
import java.util.List;
import java.util.Set;

/** The directed tests of the LC75878. */
public final class Lc75878Regression implements Regression {
  /** Makes the regression; {@link java.util.ServiceLoader} calls this. */
  public Lc75878Regression() {}

  @Override
  public String chip() {
    return "lc75878";
  }

  @Override
  public List<Scenario> tests() {
    // 600, 666 and 730 dots.
    return new SegmentTests(
            Lc75878Host.ADDRESS,
            Set.of(Lc75878Host.ADDRESS),
            duty -> 75 - duty.code(),
            Bits.parse("0000 0000 0 1 0 00 101"))
        .all();
  }
}
