package dev.pinstep.model.ccb.internal.follow;

import dev.pinstep.model.Assumption;
import dev.pinstep.model.Outputs;
import dev.pinstep.model.Setup;
import dev.pinstep.model.ccb.Duty;
import dev.pinstep.model.ccb.internal.CcbAssumptions;
import dev.pinstep.model.ccb.internal.CcbPins;
import dev.pinstep.model.ccb.internal.drive.Drive;
import dev.pinstep.model.ccb.internal.drive.FramePosition;
import dev.pinstep.model.internal.Units;

/**
 * Takes the frame's position from a clone's commons, and holds them to their order. After a change
 * of the duty or the frame rate it is out of step until the clone begins a frame.
 */
public final class FrameFollower implements FramePosition {
  /** A clone's count of slots may run on to 16 after a change, and then has a frame to go. */
  private static final int MOST_SLOTS_TO_START = 32;

  private final Setup setup;
  private final CcbPins pins;
  private final CcbAssumptions assumed;
  private final Commons commons;
  private final SlotTimes times;
  private final long grace;

  private boolean scanning;
  private int slots;
  private int slotTicks;

  /** Whether the clone has begun a frame since the last change of those two. */
  private boolean shaped;

  private boolean inStep;
  private long changedAt;
  private long mayRestartAt = Long.MIN_VALUE / 2;

  /** The last position that the commons showed, and the one that they are expected to show. */
  private int shown = Commons.NONE;

  private int expected;

  /** Whether the commons have left that position for none, and when they last left one. */
  private boolean between;

  private long turnedAt;
  private long frames;

  /** Prepares to follow a clone whose drive is unknown. */
  public FrameFollower(Setup setup, CcbPins pins, CcbAssumptions assumed) {
    this.setup = setup;
    this.pins = pins;
    this.assumed = assumed;
    commons = new Commons(pins);
    times = new SlotTimes(setup, pins.com(), assumed);
    grace = setup.grace();
  }

  /** The oscillator is known only roughly. */
  public void join() {
    times.join();
  }

  /**
   * Takes what the chip asks of the drive from a cycle on, with the model's own ticks in a slot.
   */
  public void ask(long cycle, Drive drive, int ticks) {
    boolean wasScanning = scanning;
    scanning = drive instanceof Drive.Scanning && setup.sees(pins.com());
    shaped &= !(drive instanceof Drive.Unknown);
    if (drive instanceof Drive.Scanning asked
        && (asked.duty().commons() != slots || ticks != slotTicks)) {
      slots = asked.duty().commons();
      slotTicks = ticks;
      times.shape(slots, ticks);
      shaped = false;
      lose(cycle);
    } else if (scanning != wasScanning) {
      lose(cycle);
    }
  }

  /** The chip got a control word, with which a clone may start its frame again. */
  public void mayRestart(long cycle) {
    mayRestartAt = cycle;
    times.interrupt();
  }

  private void lose(long cycle) {
    inStep = false;
    between = false;
    changedAt = cycle;
    shown = Commons.NONE;
    times.interrupt();
  }

  /** Follows the clone through a cycle, and returns the next that has something due. */
  public long follow(long cycle, Outputs clone) {
    if (!scanning) {
      return Long.MAX_VALUE;
    } else if (cycle < changedAt + grace) {
      return changedAt + grace;
    }
    int position = commons.position(clone, inStep ? slots : Duty.TENTH.commons());
    if (!inStep) {
      findStep(cycle, position);
    } else if (position == Commons.NONE) {
      leave(cycle, commons.resting(clone));
    } else if (position != shown || between) {
      turn(cycle, position);
    }
    return keepDeadline(cycle);
  }

  private void findStep(long cycle, int position) {
    if (position == Commons.NONE) {
      return;
    }
    boolean begins =
        Commons.slotOf(position) == 0 && shown != Commons.NONE && Commons.slotOf(shown) > 0;
    shaped |= begins;
    inStep = shaped && Commons.slotOf(position) < slots;
    frames += begins ? 1 : 0;
    shown = position;
    expected = position;
    turnedAt = cycle;
  }

  /** The commons select none. If that lasts, the comparison is to name the one that is due. */
  private void leave(long cycle, int resting) {
    if (!between) {
      between = true;
      turnedAt = cycle;
    }
    if (resting != Commons.NONE) {
      boolean turned = (resting == 1) != Commons.isPositive(shown);
      int slot = Commons.slotOf(shown);
      expected =
          Commons.positionOf(
              turned && !times.isSlotOver(turnedAt) ? slot : (slot + 1) % slots, resting == 1);
    }
  }

  private void turn(long cycle, int position) {
    int from = Commons.slotOf(shown);
    int to = Commons.slotOf(position);
    turnedAt = between ? turnedAt : cycle;
    boolean restarts = to == 0 && turnedAt <= mayRestartAt + grace;
    if (position == shown) {
      broke(cycle, "no common was selected for a moment within the slot of COM" + (to + 1));
    } else if (to == 0 && from != 0 && from != slots - 1 && !restarts) {
      broke(cycle, "the frame has %d slots, but the duty is 1/%d".formatted(from + 1, slots));
    } else if (to != 0 && to != from && to != from + 1) {
      broke(cycle, "COM%d is selected after COM%d".formatted(to + 1, from + 1), assumed.waveform());
    }
    times.turn(turnedAt, to == from ? -1 : to, Commons.isPositive(position));
    if (turnedAt <= mayRestartAt + grace) {
      times.interrupt();
    }
    frames += to == 0 && from != 0 ? 1 : 0;
    between = false;
    shown = position;
    expected = position;
  }

  private long keepDeadline(long cycle) {
    long since = inStep ? Math.max(turnedAt, mayRestartAt) : Math.max(changedAt, mayRestartAt);
    long deadline = since + grace + slotCycles() * (inStep ? 2 : MOST_SLOTS_TO_START);
    if (cycle < deadline) {
      return inStep && !isCalm(cycle) ? turnedAt + grace : deadline;
    }
    String ticks = Units.count(Math.round(setup.timebase().ticksIn(cycle - since)));
    broke(
        cycle,
        inStep
            ? "COM%d has stayed selected for %sT".formatted(slot() + 1, ticks)
            : "the panel should be scanned, but no frame has begun for %sT".formatted(ticks));
    return Long.MAX_VALUE;
  }

  private void broke(long cycle, String how, Assumption... restsOn) {
    setup.observer().broke(cycle, pins.com(), how, restsOn);
  }

  /** Tells whether the segments have had time to follow the last turn of the commons. */
  public boolean isCalm(long cycle) {
    return inStep && !between && cycle >= turnedAt + grace;
  }

  /** Tells whether a cycle is the first of a stretch in which they have. */
  public boolean becomesCalm(long cycle) {
    return isCalm(cycle) && cycle == turnedAt + grace;
  }

  /** Returns the cycles in the clone's slot, or the most that it may have until that is known. */
  public long slotCycles() {
    return times.slotCycles();
  }

  /** Returns how many frames the clone has begun. */
  public long frames() {
    return frames;
  }

  /** Tells whether the commons are to be followed, and have yet to show a whole period. */
  public boolean awaitsPeriod() {
    return scanning && !(inStep && times.hasBalanced());
  }

  @Override
  public boolean isKnown() {
    return inStep;
  }

  @Override
  public int slot() {
    return Commons.slotOf(expected);
  }

  @Override
  public boolean isPositive() {
    return Commons.isPositive(expected);
  }

  @Override
  public String toString() {
    return inStep
        ? "frame %d, COM%d %s".formatted(frames, slot() + 1, isPositive() ? "high" : "low")
        : "";
  }
}
