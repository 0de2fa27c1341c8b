package dev.pinstep.scoreboards.internal.lc75878;

import dev.pinstep.model.Bits;
import dev.pinstep.model.ccb.Duty;
import dev.pinstep.model.lc75878.Lc75878Host;
import dev.pinstep.scoreboards.Regression;
import dev.pinstep.scoreboards.Scenario;
import dev.pinstep.scoreboards.Traffic;
import dev.pinstep.scoreboards.internal.ccb.SegmentTests;
import dev.pinstep.scoreboards.internal.ccb.SegmentTraffic;
import dev.pinstep.scoreboards.internal.random.Dice;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The tests of the LC75878. */
public final class Lc75878Regression implements Regression {
  /** Makes the regression; {@link java.util.ServiceLoader} calls this. */
  public Lc75878Regression() {}

  @Override
  public String chip() {
    return "lc75878";
  }

  @Override
  public Optional<Traffic> traffic() {
    return Optional.of(
        Traffic.of(Lc75878Host.class, (lcd, random, mayReact) -> start(lcd, new Dice(random))));
  }

  private static Runnable start(Lc75878Host lcd, Dice dice) {
    SegmentTraffic display =
        new SegmentTraffic(lcd, dice, List.of(Lc75878Host.ADDRESS), Lc75878Regression::columns);
    Runnable move = display.start().shuffled(dice);
    return () -> {
      move.run();
      display.dwell();
    };
  }

  private static int columns(Duty duty) {
    return 75 - duty.code();
  }

  @Override
  public List<Scenario> tests() {
    // 600, 666 and 730 dots.
    return new SegmentTests(
            Lc75878Host.ADDRESS,
            Set.of(Lc75878Host.ADDRESS),
            Lc75878Regression::columns,
            Bits.parse("0000 0000 0 1 0 00 101"))
        .all();
  }
}
