package dev.pinstep.model.ccb.internal.follow;

import dev.pinstep.model.Assumption;
import dev.pinstep.model.FreeTime;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Setup;
import dev.pinstep.model.Timebase;
import dev.pinstep.model.ccb.internal.CcbAssumptions;
import dev.pinstep.model.ccb.internal.Polarity;
import dev.pinstep.model.internal.Units;
import dev.pinstep.model.internal.follow.PolarityBalance;
import dev.pinstep.model.internal.follow.Reading;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Holds a clone's slots and frames to their lengths, and its polarity to leaving no direct current.
 */
final class SlotTimes {
  /** In a shorter slot the grace would leave too little to compare. */
  private static final int LEAST_TICKS = 32;

  /** How many times the model's slot a clone's may last, where the datasheet gives none. */
  private static final int MOST_TIMES = 8;

  /** The most frames in a period of the polarity. */
  private static final int MOST_FRAMES = 4;

  private static final long NEVER = Long.MIN_VALUE / 2;

  /** The slot at one duty and frame rate. */
  private record Shape(int slots, int ticks, FreeTime slot) {}

  private final Setup setup;
  private final Timebase time;
  private final Pin com;
  private final CcbAssumptions assumed;
  private final Reading waveform;
  private final PolarityBalance balance = new PolarityBalance();
  private final Map<List<Integer>, Shape> shapes = new HashMap<>();

  /** A slot that is no whole number of ticks, an uneven clock and a skew between pins all fit. */
  private final long slack;

  private Shape shape;
  private boolean joined;

  /** How many of the clone's frames make one of the datasheet's, or 0 until that is known. */
  private int scansInFrame;

  private long frameBegan = NEVER;
  private long slotBegan = NEVER;
  private long turnedAt;
  private boolean positive;
  private long positiveCycles;
  private @Nullable Boolean positiveFirst;
  private boolean balanced;

  SlotTimes(Setup setup, Pin com, CcbAssumptions assumed) {
    this.setup = setup;
    this.com = com;
    this.assumed = assumed;
    time = setup.timebase();
    slack = time.cyclesOfTicks(1) + 2;
    waveform = new Reading(setup, assumed.waveform());
    shape = new Shape(0, 0, new FreeTime(setup, com, ""));
  }

  void join() {
    joined = true;
  }

  /** The frame is to have so many slots, which the model gives so many ticks each. */
  void shape(int slots, int ticks) {
    shape =
        shapes.computeIfAbsent(
            List.of(slots, ticks), any -> new Shape(slots, ticks, slotTime(ticks)));
    balanced = false;
  }

  private FreeTime slotTime(int ticks) {
    double give = time.ticksIn(slack);
    FreeTime slot = new FreeTime(setup, com, "slot %sT");
    if (joined) {
      return slot;
    } else if (setup.names(assumed.slot())) {
      return slot.within(
              ticks - give, ticks + give, "the bench says slot = \"%dT\"".formatted(ticks))
          .restingOn(assumed.slot());
    }
    int most = MOST_TIMES * ticks;
    return slot.within(
            LEAST_TICKS - give, most + give, "it has to be %d to %dT".formatted(LEAST_TICKS, most))
        .steady(give);
  }

  /** The present slot and frame may be cut short or drawn out. */
  void interrupt() {
    slotBegan = NEVER;
    frameBegan = NEVER;
  }

  long slotCycles() {
    return time.cyclesOfTicks(Math.round(shape.slot.orElse(MOST_TIMES * shape.ticks)));
  }

  /** Tells whether the present slot is nearer to its end than to its middle in a cycle. */
  boolean isSlotOver(long cycle) {
    return slotBegan == NEVER
        ? !positive
        : 4 * (cycle - slotBegan)
            > 3 * time.cyclesOfTicks(Math.round(shape.slot.orElse(shape.ticks)));
  }

  /** Tells whether the polarity has gone through a whole period at the present duty. */
  boolean hasBalanced() {
    return balanced;
  }

  /** The commons turned over, or to another slot unless that is -1. */
  void turn(long cycle, int slot, boolean nowPositive) {
    long stood = cycle - turnedAt;
    positiveCycles += positive ? stood : 0;
    if (positiveFirst == null && stood > slack) {
      positiveFirst = positive;
    }
    if (frameBegan != NEVER) {
      balance.add(positive ? 1 : 0, stood);
    }
    turnedAt = cycle;
    positive = nowPositive;
    if (slot < 0) {
      return;
    }
    if (slotBegan != NEVER) {
      endSlot(cycle, cycle - slotBegan);
    }
    slotBegan = cycle;
    positiveCycles = 0;
    positiveFirst = null;
    if (slot == 0) {
      endFrame(cycle);
    } else {
      balance.nextLine();
    }
  }

  private void endSlot(long cycle, long length) {
    shape.slot.take(cycle, time.ticksIn(length));
    long negativeCycles = length - positiveCycles;
    long give = joined ? slack + length / 16 : slack;
    boolean bySlot = Math.abs(positiveCycles - negativeCycles) <= give;
    if (!bySlot && Math.min(positiveCycles, negativeCycles) > give) {
      String how = "the panel gets direct current: a slot is high for %dT and low for %dT";
      setup
          .observer()
          .broke(cycle, com, how.formatted(ticks(positiveCycles), ticks(negativeCycles)));
      return;
    }
    // Which half comes first is a matter of no weight, unless the bench names it.
    Polarity order = Boolean.FALSE.equals(positiveFirst) ? Polarity.LOW_FIRST : Polarity.BY_SLOT;
    boolean ordered =
        waveform.is(Polarity.BY_SLOT.reading) || waveform.is(Polarity.LOW_FIRST.reading);
    Polarity seen = !bySlot ? Polarity.BY_FRAME : ordered ? order : Polarity.ANY_ORDER;
    waveform.take(cycle, com, seen.reading, seen.clause);
    balanced |= bySlot;
  }

  private void endFrame(long cycle) {
    if (frameBegan == NEVER) {
      balance.clear();
    } else {
      checkFrameRate(cycle, time.ticksIn(cycle - frameBegan));
      balance.nextFrame();
      balanced |= balance.framesOutOfBalance() == 0;
      if (balance.framesOutOfBalance() == MOST_FRAMES) {
        String how = "the panel gets direct current: its polarity has not evened out in %d frames";
        setup.observer().broke(cycle, com, how.formatted(MOST_FRAMES));
      }
    }
    frameBegan = cycle;
  }

  /** If polarity turns by the frame, the datasheet's frame may be read as the pair of them. */
  private void checkFrameRate(long cycle, double ticks) {
    if (joined || assumed.slot().kind() != Assumption.Kind.REQUIRED) {
      return;
    }
    int wanted = shape.slots * shape.ticks;
    if (scansInFrame == 0) {
      scansInFrame = waveform.is(Polarity.BY_FRAME.reading) && ticks < 0.75 * wanted ? 2 : 1;
    }
    if (Math.abs(ticks - (double) wanted / scansInFrame) > 0.5 + time.ticksIn(1)) {
      String how = "a frame lasts %sT, but the datasheet gives %sT";
      setup
          .observer()
          .broke(
              cycle,
              com,
              how.formatted(Units.count(Math.round(scansInFrame * ticks)), Units.count(wanted)));
    }
  }

  private long ticks(long cycles) {
    return Math.round(time.ticksIn(cycles));
  }
}
