package dev.pinstep.model.ccb.internal.follow;

import dev.pinstep.model.Picture.Dot;
import dev.pinstep.model.Setup;
import dev.pinstep.model.ccb.Duty;
import dev.pinstep.model.ccb.internal.CcbPins;
import dev.pinstep.model.ccb.internal.drive.Drive;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Knows which dots a clone may still show as they were. It may latch them by the slot or by the
 * frame, or have a line drawn ahead; but one that has shown that it does not wait for a frame is
 * held to that.
 */
public final class LateDots {
  /** A line may be drawn during the slot before its own. */
  private static final int SLOTS_AHEAD = 2;

  /** A clone that latches once a frame can seem prompt only in the three slots that follow. */
  private static final int PROMPT_SLOTS = SLOTS_AHEAD + 2;

  private static final int ROWS = Duty.TENTH.commons();

  private final FrameFollower frame;
  private final long grace;
  private final int columns;
  private final Dot[] wanted;
  private final long[] changedAt;

  /** The dots whose last change was from a value that the clone had to show. */
  private final BitSet flipped = new BitSet();

  /** The slots that began with new dots soon after a change, a bit each. */
  private int promptSlots;

  private long disturbedAt;

  /** Starts with every dot unknown. */
  public LateDots(Setup setup, CcbPins pins, FrameFollower frame) {
    this.frame = frame;
    grace = setup.grace();
    columns = pins.seg().count();
    wanted = new Dot[ROWS * columns];
    changedAt = new long[wanted.length];
    Arrays.fill(wanted, Dot.UNKNOWN);
  }

  /** Takes the dots that the chip asks for from a cycle on, of which so many columns are in use. */
  public void ask(long cycle, Drive drive, int used) {
    int rows = drive instanceof Drive.Scanning scanning ? scanning.duty().commons() : 0;
    long settled = cycle - delay();
    for (int dot = 0; dot < wanted.length; dot++) {
      int column = dot % columns;
      int row = dot / columns;
      Dot now =
          drive instanceof Drive.Scanning scanning && row < rows && column < used
              ? scanning.dots().at(column, row)
              : Dot.UNKNOWN;
      if (now != wanted[dot]) {
        flipped.set(
            dot, now != Dot.UNKNOWN && wanted[dot] != Dot.UNKNOWN && changedAt[dot] <= settled);
        wanted[dot] = now;
        changedAt[dot] = cycle;
      }
    }
    disturbedAt = cycle;
  }

  private long delay() {
    boolean prompt = Integer.bitCount(promptSlots) >= PROMPT_SLOTS;
    return grace + frame.slotCycles() * (SLOTS_AHEAD + (prompt ? 0 : ROWS));
  }

  /** Tells whether every change has had time to show. */
  public boolean isSettled(long cycle) {
    return cycle >= disturbedAt + delay();
  }

  /** Tells whether the clone shows a dot of the present slot as it was before, and still may. */
  public boolean isOld(long cycle, int column, Dot shown) {
    int dot = frame.slot() * columns + column;
    return shown != wanted[dot]
        && shown != Dot.UNKNOWN
        && wanted[dot] != Dot.UNKNOWN
        && cycle < changedAt[dot] + delay();
  }

  /** Tells whether a dot of the present slot went over to its opposite in a cycle. */
  public boolean flippedAt(long cycle, int column) {
    int dot = frame.slot() * columns + column;
    return changedAt[dot] == cycle && flipped.get(dot);
  }

  /** Takes a dot as the clone shows it early in a slot. */
  public void begins(long cycle, int column, Dot shown) {
    int dot = frame.slot() * columns + column;
    if (shown == wanted[dot]
        && flipped.get(dot)
        && cycle - changedAt[dot] <= SLOTS_AHEAD * frame.slotCycles()) {
      promptSlots |= 1 << frame.slot();
    }
  }
}
