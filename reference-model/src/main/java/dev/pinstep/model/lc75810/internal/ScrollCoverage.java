package dev.pinstep.model.lc75810.internal;

import dev.pinstep.model.CoverGroup;
import dev.pinstep.model.Observer;
import dev.pinstep.model.ccb.Duty;
import dev.pinstep.model.ccb.internal.character.CharacterChip;
import dev.pinstep.model.ccb.internal.drive.ContrastCoverage;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the LC75810 is to be tested with, beyond what it shares with the LC75811. */
final class ScrollCoverage {
  private static final CoverGroup MEMORIES = Lc75810.CHIP.covered().memories;

  private static final long SHORTEST_BURST =
      MEMORIES.point("DCRAM written by a super-increment of 2");
  private static final long LONGEST_BURST =
      MEMORIES.point("DCRAM written by a super-increment of 16");
  static final long DOUBLE_WRITE = MEMORIES.point("CGRAM written by a double write");

  /** Each counts once a dot is lit in the window that it left. */
  static final CoverGroup WINDOW = new CoverGroup("window", Lc75810.CHIP.traits().pins().seg());

  private static final List<Integer> LINES = List.of(1, 2, 4);
  private static final List<String> WAYS = List.of("left", "right", "up", "down");

  private static final long[][] LINES_AT_WIDTH =
      WINDOW.cross("%s lines at font width %s", LINES, List.of(5, 6));
  private static final long[][] LINES_AT_DUTY =
      WINDOW.cross("%s lines at %s duty", LINES, List.of(Duty.values()));
  private static final long[] FRAME_RATE = WINDOW.range("FC = %s", 0, 1);
  private static final long[] COLUMN = WINDOW.range("HA = %s", 0, 5);
  private static final long[] ROW = WINDOW.range("VA = %s", 0, 9);
  private static final long[][] SCROLL =
      WINDOW.cross(
          "a scroll %s %s",
          WAYS,
          List.of("within a cell", "into another cell", "round the end of the DCRAM's sheet"));

  static final ContrastCoverage CONTRAST = new ContrastCoverage(Lc75810.VLCD0);

  private final Observer observer;

  /** The scrolls that have led to the present window. */
  private long scrolls;

  ScrollCoverage(Observer observer) {
    this.observer = observer;
  }

  /** Returns the point of a super-increment write of so many characters. */
  static long ofBurst(int length) {
    return length == 2 ? SHORTEST_BURST : length == 16 ? LONGEST_BURST : 0;
  }

  /** The window no longer stems from the scrolls so far. */
  void windowReplaced() {
    scrolls = 0;
  }

  /** A dot of a character is lit. */
  void sample(Window window, int fontWidth, int slotTicks) {
    int lines = Integer.numberOfTrailingZeros(64 / window.cellsInLine());
    observer.covered(
        WINDOW,
        scrolls
            | LINES_AT_WIDTH[lines][fontWidth - 5]
            | LINES_AT_DUTY[lines][window.cellHeight() - Duty.EIGHTH.commons()]
            | FRAME_RATE[slotTicks == CharacterChip.SLOT_TICKS ? 0 : 1]
            | COLUMN[window.column()]
            | ROW[window.row()]);
  }

  /** A window is about to be scrolled by so many dots to the right and down. */
  void scrolling(@Nullable Window from, int right, int down) {
    if (from != null && right != 0) {
      Window to = from.moved(right, 0);
      scrolls |= SCROLL[right > 0 ? 0 : 1][reach(to.x() - from.x() != right, to, from)];
    }
    if (from != null && down != 0) {
      Window to = from.moved(0, down);
      scrolls |= SCROLL[down > 0 ? 2 : 3][reach(to.y() - from.y() != down, to, from)];
    }
  }

  private static int reach(boolean wrapped, Window to, Window from) {
    return wrapped ? 2 : to.address() == from.address() ? 0 : 1;
  }
}
