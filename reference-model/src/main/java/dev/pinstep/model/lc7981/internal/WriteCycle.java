package dev.pinstep.model.lc7981.internal;

import dev.pinstep.model.Setup;
import dev.pinstep.model.Timebase;
import dev.pinstep.model.internal.follow.Reading;
import java.util.stream.Stream;

/**
 * Holds a clone's RAM bus to the write cycle of page 5. That has to be met up to the fastest
 * oscillator, where WE's 350 ns are most of a T. The 50 ns of set-up and hold are any cycle at all.
 */
final class WriteCycle {
  private static final double LEAST_PULSE_TICKS = 0.75;

  private final Timebase time;
  private final Reading reading;
  private final boolean visible;
  private long fellAt = Long.MIN_VALUE / 2;

  WriteCycle(Setup setup) {
    time = setup.timebase();
    reading = new Reading(setup, Assumed.WRITE_CYCLE);
    visible = Stream.of(Pins.MA, Pins.MD, Pins.WE_N).allMatch(setup::sees);
  }

  /** Checks the edges of a cycle in which no reset can have cut a write short. */
  void check(long cycle, PanelPins clone) {
    if (!visible || !clone.changed(Levels.WE)) {
      return;
    }
    if (clone.changed(Levels.MA)) {
      depart(cycle, "MA changes together with WE");
    } else if (!clone.isHigh(Levels.WE)) {
      fellAt = cycle;
    } else if (clone.changed(Levels.MD | Levels.MD_DRIVEN)) {
      depart(cycle, "MD changes as WE rises");
    } else if (time.ticksIn(cycle - fellAt) < LEAST_PULSE_TICKS) {
      depart(cycle, "WE is too short for an oscillator of 2.5 MHz");
    }
  }

  private void depart(long cycle, String how) {
    reading.take(cycle, Pins.WE_N, "own", how);
  }
}
