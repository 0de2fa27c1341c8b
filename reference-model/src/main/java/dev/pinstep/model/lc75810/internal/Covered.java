package dev.pinstep.model.lc75810.internal;

import dev.pinstep.model.CoverGroup;
import dev.pinstep.model.ccb.Duty;
import dev.pinstep.model.ccb.internal.drive.ContrastCoverage;
import java.util.List;

/** What the LC75810 is to be tested with, beyond what it shares with the LC75811. */
final class Covered {
  private static final CoverGroup MEMORIES = Lc75810.CHIP.covered().memories;

  static final long SHORTEST_BURST = MEMORIES.point("DCRAM written by a super-increment of 2");
  static final long LONGEST_BURST = MEMORIES.point("DCRAM written by a super-increment of 16");
  static final long DOUBLE_WRITE = MEMORIES.point("CGRAM written by a double write");

  /** Each counts once a dot is lit in the window that it left. */
  static final CoverGroup WINDOW = new CoverGroup("window", Lc75810.CHIP.traits().pins().seg());

  private static final List<Integer> LINES = List.of(1, 2, 4);
  private static final List<String> WAYS = List.of("left", "right", "up", "down");

  static final long[][] LINES_AT_WIDTH =
      WINDOW.cross("%s lines at font width %s", LINES, List.of(5, 6));
  static final long[][] LINES_AT_DUTY =
      WINDOW.cross("%s lines at %s duty", LINES, List.of(Duty.values()));
  static final long[] FRAME_RATE = WINDOW.range("FC = %s", 0, 1);
  static final long[] COLUMN = WINDOW.range("HA = %s", 0, 5);
  static final long[] ROW = WINDOW.range("VA = %s", 0, 9);
  static final long[][] SCROLL =
      WINDOW.cross(
          "a scroll %s %s",
          WAYS,
          List.of("within a cell", "into another cell", "round the end of the DCRAM's sheet"));

  static final ContrastCoverage CONTRAST = new ContrastCoverage(Lc75810.VLCD0);

  private Covered() {}

  /** Returns the points of a scroll by so many dots to the right and down. */
  static long scroll(Window from, int right, int down) {
    Window across = from.moved(right, 0);
    Window along = from.moved(0, down);
    long points = 0;
    if (right != 0) {
      points |= SCROLL[right > 0 ? 0 : 1][reach(across.x() - from.x() != right, across, from)];
    }
    if (down != 0) {
      points |= SCROLL[down > 0 ? 2 : 3][reach(along.y() - from.y() != down, along, from)];
    }
    return points;
  }

  private static int reach(boolean wrapped, Window to, Window from) {
    return wrapped ? 2 : to.address() == from.address() ? 0 : 1;
  }
}
