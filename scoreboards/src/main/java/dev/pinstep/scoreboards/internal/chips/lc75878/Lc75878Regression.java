package dev.pinstep.scoreboards.internal.chips.lc75878;

import dev.pinstep.model.Bits;
import dev.pinstep.model.ccb.Duty;
import dev.pinstep.model.lc75878.Lc75878Host;
import dev.pinstep.scoreboards.Regression;
import dev.pinstep.scoreboards.Scenario;
import dev.pinstep.scoreboards.Traffic;
import dev.pinstep.scoreboards.internal.chips.ccb.SegmentTests;
import dev.pinstep.scoreboards.internal.chips.ccb.SegmentTraffic;
import dev.pinstep.scoreboards.internal.chips.random.RandomChoices;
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
        Traffic.of(
            Lc75878Host.class, (lcd, random, mayReact) -> start(lcd, new RandomChoices(random))));
  }

  private static Runnable start(Lc75878Host lcd, RandomChoices random) {
    SegmentTraffic display =
        new SegmentTraffic(lcd, random, List.of(Lc75878Host.ADDRESS), Lc75878Regression::columns);
    Runnable move = display.start().shuffled(random);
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
