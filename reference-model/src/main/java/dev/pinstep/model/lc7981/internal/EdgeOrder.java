package dev.pinstep.model.lc7981.internal;

import dev.pinstep.model.Observer;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Setup;
import dev.pinstep.model.Timebase;
import dev.pinstep.model.internal.follow.PolarityBalance;
import dev.pinstep.model.internal.follow.Reading;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Holds the panel pins to the order of their edges, and MA and MB to leaving no direct current. */
final class EdgeOrder {
  /**
   * The most frames that a period of MA may have, which may turn every so many lines; and of MB.
   */
  private static final int MA_FRAMES = 32;

  private static final int MB_FRAMES = 8;
  private static final long MB_DELAY_NANOS = 200;

  private final Observer observer;
  private final long mbDelay;
  private final Polarity[] polarities;
  private final Reading maPeriod;
  private final Reading maDirectCurrent;
  private long latchedAt;

  EdgeOrder(Setup setup) {
    observer = setup.observer();
    maPeriod = new Reading(setup, Assumed.MA_PERIOD);
    maDirectCurrent = new Reading(setup, Assumed.MA_DIRECT_CURRENT);
    Timebase time = setup.timebase();
    mbDelay = Math.max(Math.max(2, time.cyclesOfTicks(1) / 2), time.cyclesOfNanos(MB_DELAY_NANOS));
    polarities =
        Stream.of(new Polarity(Pins.M_A, MA_FRAMES), new Polarity(Pins.M_B, MB_FRAMES))
            .filter(polarity -> setup.sees(polarity.pin))
            .toArray(Polarity[]::new);
  }

  /** The first line of a frame has been latched, and what went before does not count. */
  void restart(long cycle) {
    latchedAt = cycle;
    for (Polarity polarity : polarities) {
      polarity.balance.clear();
      polarity.since = cycle;
      polarity.balanced = false;
      polarity.turnsEveryLine = true;
      polarity.atLatch = null;
    }
  }

  /** Tells whether MA and MB have each gone through a whole period. */
  boolean hasBalanced() {
    return Stream.of(polarities).allMatch(polarity -> polarity.balanced);
  }

  /** Checks the edges of a cycle. Those of D1 and D2 count only if the data are {@code steady}. */
  void check(long cycle, PanelPins clone, boolean steady) {
    latchedAt = clone.fell(Levels.CL1) ? cycle : latchedAt;
    if (clone.rose(Levels.CL1) && clone.isHigh(Levels.CL2)) {
      observer.broke(cycle, Pins.CL1, "it rises while CL2 is high, but has to rise as CL2 falls");
    } else if (clone.wasHigh(Levels.CL1) && clone.fell(Levels.CL2)) {
      observer.broke(
          cycle, Pins.CL1, "it is still high as CL2 falls, but has to fall as CL2 rises");
    }
    if (clone.changed(Levels.FLM) && clone.isHigh(Levels.CL2)) {
      observer.broke(
          cycle, Pins.FLM, "it changes while CL2 is high, but has to change as CL2 falls");
    }
    if (clone.changed(Levels.M_B) && (clone.isHigh(Levels.CL1) || cycle > latchedAt + mbDelay)) {
      observer.broke(cycle, Pins.M_B, "it turns, but CL1 has not just fallen");
    }
    if (clone.changed(Levels.M_A) && clone.isHigh(Levels.CL1)) {
      observer.broke(cycle, Pins.M_A, "it turns while CL1 is high, but has to turn as CL1 falls");
    } else if (clone.changed(Levels.M_A) && cycle > latchedAt + mbDelay) {
      maPeriod.take(cycle, Pins.M_A, "half-line", "MA turns within a line");
    }
    if (steady && clone.fell(Levels.CL2) && clone.changed(Levels.D1 | Levels.D2)) {
      Pin pin = clone.changed(Levels.D1) ? Pins.D1 : Pins.D2;
      observer.broke(cycle, pin, "it changes as CL2 falls, but has to change as CL2 rises");
    }
    for (Polarity polarity : polarities) {
      polarity.follow(cycle, clone);
    }
  }

  private final class Polarity {
    final Pin pin;
    final int mostFrames;
    final PolarityBalance balance = new PolarityBalance();
    long since;
    boolean balanced;

    /**
     * Whether each line since the last balance had the other level than the one before, and that
     * level.
     */
    boolean turnsEveryLine;

    @Nullable Boolean atLatch;

    Polarity(Pin pin, int mostFrames) {
      this.pin = pin;
      this.mostFrames = mostFrames;
    }

    void follow(long cycle, PanelPins clone) {
      long mask = 1L << pin.outputBit();
      if (clone.changed(mask | Levels.CL1)) {
        balance.add(clone.wasHigh(mask) ? 1 : 0, cycle - since);
        since = cycle;
      }
      if (clone.fell(Levels.CL1)) {
        turnsEveryLine &= atLatch == null || atLatch != clone.wasHigh(mask);
        atLatch = clone.wasHigh(mask);
      }
      if (clone.fell(Levels.CL1) && !clone.wasHigh(Levels.FLM)) {
        balance.nextLine();
      } else if (clone.fell(Levels.CL1)) {
        endFrame(cycle);
      }
    }

    private void endFrame(long cycle) {
      balance.nextFrame();
      if (balance.framesOutOfBalance() == 0) {
        balanced = true;
        turnsEveryLine = true;
      } else if (balance.framesOutOfBalance() == mostFrames
          && turnsEveryLine
          && pin.equals(Pins.M_A)) {
        maDirectCurrent.take(
            cycle,
            pin,
            "even-nx",
            "MA turns with every line, which puts direct current on a panel that uses it when Nx is even");
        balanced = true;
      } else if (balance.framesOutOfBalance() == mostFrames) {
        observer.broke(cycle, pin, "the panel gets direct current: " + balance.describe(pin));
      }
    }
  }
}
