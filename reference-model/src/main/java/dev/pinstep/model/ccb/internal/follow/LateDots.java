package dev.pinstep.model.ccb.internal.follow;

import dev.pinstep.model.Picture.Dot;
import dev.pinstep.model.Setup;
import dev.pinstep.model.ccb.Duty;
import dev.pinstep.model.ccb.internal.CcbPins;
import dev.pinstep.model.ccb.internal.drive.Drive;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/**
 * Knows which dots a clone may still show as they were. It may latch them by the slot or by the
 * frame, or have a line drawn ahead, and may do so differently for each kind of change. But once it
 * has shown that a kind does not wait for a frame, it is held to that.
 */
public final class LateDots {
  /** A line may be drawn during the slot before its own. */
  private static final int SLOTS_AHEAD = 2;

  /** A clone that latches once a frame can seem prompt only in the three slots that follow. */
  private static final int PROMPT_SLOTS = SLOTS_AHEAD + 2;

  private static final int ROWS = Duty.TENTH.commons();

  /** One kind of change. */
  private final class Kind {
    /** The slots that began with new dots soon after such a change, a bit each. */
    int promptSlots;

    long changedAt = Long.MIN_VALUE / 2;

    long dueAt() {
      return changedAt + delay();
    }

    long delay() {
      boolean prompt = Integer.bitCount(promptSlots) >= PROMPT_SLOTS;
      return grace + frame.slotCycles() * (SLOTS_AHEAD + (prompt ? 0 : ROWS));
    }
  }

  private final FrameFollower frame;
  private final long grace;
  private final int columns;
  private final Map<String, Kind> kinds = new HashMap<>();
  private final Dot[] wanted;
  private final long[] changedAt;
  private final Kind[] changedBy;

  /** The dots whose last change was from a value that the clone had to show. */
  private final BitSet flipped = new BitSet();

  private Kind last;

  /** Starts with every dot unknown. */
  public LateDots(Setup setup, CcbPins pins, FrameFollower frame) {
    this.frame = frame;
    grace = setup.grace();
    columns = pins.seg().count();
    wanted = new Dot[ROWS * columns];
    changedAt = new long[wanted.length];
    changedBy = new Kind[wanted.length];
    Arrays.fill(wanted, Dot.UNKNOWN);
    last = new Kind();
    Arrays.fill(changedBy, last);
  }

  /**
   * Takes the dots that the chip asks for from a cycle on.
   *
   * @param used how many columns are in use
   * @param cause names the kind of change
   */
  public void ask(long cycle, Drive drive, int used, String cause) {
    int rows = drive instanceof Drive.Scanning scanning ? scanning.duty().commons() : 0;
    Kind kind = kinds.computeIfAbsent(cause, any -> new Kind());
    for (int dot = 0; dot < wanted.length; dot++) {
      int column = dot % columns;
      int row = dot / columns;
      Dot now =
          drive instanceof Drive.Scanning scanning && row < rows && column < used
              ? scanning.dots().at(column, row)
              : Dot.UNKNOWN;
      if (now != wanted[dot]) {
        flipped.set(dot, now != Dot.UNKNOWN && wanted[dot] != Dot.UNKNOWN && !isDue(dot, cycle));
        wanted[dot] = now;
        changedAt[dot] = cycle;
        changedBy[dot] = kind;
      }
    }

    kind.changedAt = cycle;
    last = kind;
  }

  private boolean isDue(int dot, long cycle) {
    return cycle < changedAt[dot] + changedBy[dot].delay();
  }

  /** Tells whether every change has had time to show. */
  public boolean isSettled(long cycle) {
    return cycle >= last.dueAt() && !isMixed(cycle);
  }

  /**
   * Tells whether changes of different kinds may still overtake each other, such as a write and a
   * scroll.
   */
  private boolean isMixed(long cycle) {
    for (Kind kind : kinds.values()) {
      if (!kind.equals(last) && cycle < kind.dueAt()) {
        return true;
      }
    }
    return false;
  }

  /**
   * Tells whether the clone shows a dot of the present slot as it was before, and still may. While
   * changes may overtake each other, any dot may be out of date.
   */
  public boolean isOld(long cycle, int column, Dot shown) {
    int dot = frame.slot() * columns + column;
    return shown != wanted[dot]
        && shown != Dot.UNKNOWN
        && wanted[dot] != Dot.UNKNOWN
        && (isDue(dot, cycle) || isMixed(cycle));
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
        && !isMixed(changedAt[dot])
        && cycle - changedAt[dot] <= SLOTS_AHEAD * frame.slotCycles()) {
      changedBy[dot].promptSlots |= 1 << frame.slot();
    }
  }
}
