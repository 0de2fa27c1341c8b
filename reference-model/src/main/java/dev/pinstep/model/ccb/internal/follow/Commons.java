package dev.pinstep.model.ccb.internal.follow;

import dev.pinstep.model.Outputs;
import dev.pinstep.model.ccb.Duty;
import dev.pinstep.model.ccb.internal.CcbPins;

/** Reads the selected common and the polarity from the levels of a clone's pins. */
final class Commons {
  /** What {@link #position} gives for levels that select no common. */
  static final int NONE = -1;

  /** The commons that every duty has. */
  private static final int ALWAYS = Duty.EIGHTH.commons();

  private final CcbPins pins;

  Commons(CcbPins pins) {
    this.pins = pins;
  }

  static int positionOf(int slot, boolean positive) {
    return 2 * slot + (positive ? 0 : 1);
  }

  static int slotOf(int position) {
    return position / 2;
  }

  static boolean isPositive(int position) {
    return position % 2 == 0;
  }

  /**
   * Returns the slot and polarity, or {@link #NONE}. Commons after the selected one may be wrong.
   */
  int position(Outputs clone, int commons) {
    int resting = resting(clone);
    for (int common = 0; common < commons && resting != NONE; common++) {
      int level = level(clone, common);
      if (level != resting) {
        return level == (resting == 1 ? 4 : 0) ? positionOf(common, resting == 1) : NONE;
      }
    }
    return NONE;
  }

  /** Returns the level of the commons that are not selected, 1 or 3, or {@link #NONE}. */
  int resting(Outputs clone) {
    int low = 0;
    int high = 0;
    for (int common = 0; common < ALWAYS; common++) {
      int level = level(clone, common);
      low += level == 1 ? 1 : 0;
      high += level == 3 ? 1 : 0;
    }
    return 2 * low > ALWAYS ? 1 : 2 * high > ALWAYS ? 3 : NONE;
  }

  private int level(Outputs clone, int common) {
    int dedicated = pins.com().count();
    return common < dedicated
        ? clone.level(pins.com(), common)
        : clone.level(pins.seg(), pins.seg().count() - 1 - (common - dedicated));
  }
}
