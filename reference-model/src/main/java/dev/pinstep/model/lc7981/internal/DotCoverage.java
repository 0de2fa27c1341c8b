package dev.pinstep.model.lc7981.internal;

import dev.pinstep.model.CoverGroup;
import dev.pinstep.model.Observer;
import java.util.List;

/** What the LC7981's dots are to be tested with, and which of that one model shifts out. */
final class DotCoverage {
  static final List<Integer> PITCHES = List.of(6, 7, 8);
  private static final List<String> GENERATORS = List.of("built-in", "external");

  /** The settings under which a lit dot was shifted out. */
  static final CoverGroup FRAME = new CoverGroup("frame", Pins.D1);

  private static final long[][] MODE =
      FRAME.cross("%s mode with Hp = %s", List.of("built-in", "external", "graphic"), PITCHES);
  private static final long[] VERTICAL_PITCH = FRAME.range("Vp = %s", 1, 16);
  private static final long[] CHARACTERS = FRAME.each("HN = %s", 2, 256);
  private static final long[] LINES = FRAME.each("Nx = %s", 1, 256);
  private static final long[] MASTER = FRAME.each("as a %s", "slave", "master");
  private static final long CUT_ROW = FRAME.point("Nx is no multiple of Vp");

  /** What lit a dot of the upper screen. */
  static final CoverGroup DOTS = new CoverGroup("dots", Pins.D1);

  private static final long LIT = DOTS.point("a lit dot");
  private static final long WRAPPED = DOTS.point("a lit dot past the end of the address range");
  private static final long TALL_GLYPH = DOTS.point("a lit dot below row 7 of a built-in glyph");
  private static final long[] CURSOR_LINE = DOTS.range("the cursor with Cp = %s", 1, 16);
  private static final long[][] CURSOR_STYLE =
      DOTS.cross(
          "%s in %s mode",
          List.of("the cursor", "a blinking character", "a blinking cursor"), GENERATORS);
  private static final long CURSOR_HIDDEN = DOTS.point("the cursor is hidden by Cp > Vp");
  private static final long DISPLAY_OFF = DOTS.point("the display is off over a lit dot");

  static final CoverGroup LOWER = new CoverGroup("lower screen", Pins.D2);
  private static final long[] LOWER_LIT =
      LOWER.each("a lit dot in %s mode", "character", "graphic");
  private static final long LOWER_CURSOR = LOWER.point("the cursor");
  private static final long LOWER_BLINK = LOWER.point("a blinking cell");

  private final Observer observer;
  private final Registers registers;
  private final DotGenerator generator;

  // For the upper screen and the lower: the byte last fetched, and those shown since a report.
  private long upperFetched;
  private long lowerFetched;
  private long upperShown;
  private long lowerShown;

  DotCoverage(Observer observer, Registers registers, DotGenerator generator) {
    this.observer = observer;
    this.registers = registers;
    this.generator = generator;
  }

  void fetchedUpper(int address, int dots, boolean wrapped) {
    upperFetched = pointsOf(address, dots);
    upperFetched |= upperFetched != 0 && wrapped ? WRAPPED : 0;
  }

  void fetchedLower(int address, int dots) {
    lowerFetched = pointsOf(address, dots);
  }

  /** What was fetched went to the shift registers. */
  void shown() {
    upperShown |= upperFetched;
    lowerShown |= lowerFetched;
  }

  /** What was fetched will not be compared. */
  void discard() {
    upperFetched = 0;
    lowerFetched = 0;
    report(false);
  }

  /** Reports the points shown since the last call, if the pins were known. */
  void report(boolean known) {
    if (known
        && (upperShown | lowerShown) != 0
        && registers.style >= 0
        && registers.timingKnown()) {
      boolean lit = (upperShown & LIT) != 0;
      if (registers.displayOn == 0) {
        observer.covered(DOTS, lit ? DISPLAY_OFF : 0);
      } else {
        boolean cursor = (lowerShown & (CURSOR_STYLE[0][0] | CURSOR_STYLE[0][1])) != 0;
        observer.covered(DOTS, upperShown);
        observer.covered(FRAME, lit ? framePoints() : 0);
        observer.covered(LOWER, (lowerShown & LIT) != 0 ? LOWER_LIT[registers.graphic()] : 0);
        long blinking =
            CURSOR_STYLE[1][0] | CURSOR_STYLE[1][1] | CURSOR_STYLE[2][0] | CURSOR_STYLE[2][1];
        observer.covered(
            LOWER, (cursor ? LOWER_CURSOR : 0) | ((lowerShown & blinking) != 0 ? LOWER_BLINK : 0));
      }
    }
    upperShown = 0;
    lowerShown = 0;
  }

  private long pointsOf(int address, int dots) {
    long points = (Data.value(dots) & ((1 << registers.horizontalPitch) - 1)) != 0 ? LIT : 0;
    if (address < 0 || registers.style == Registers.GRAPHIC) {
      return points;
    }
    int row = address >> 12;
    if (row >= 7 && (registers.style & Registers.EXTERNAL_CG) == 0) {
      points |= Data.value(generator.glyph(address)) != 0 ? TALL_GLYPH : 0;
    }
    if (generator.hasCursor(address) && Data.isKnown(dots)) {
      points |= cursorPoints(dots != generator.glyph(address), row);
    }
    return points;
  }

  private long cursorPoints(boolean visible, int row) {
    boolean line = (registers.style & Registers.CURSOR) != 0;
    if (!visible) {
      return line && registers.cursorLine > registers.verticalPitch ? CURSOR_HIDDEN : 0;
    }
    int style = (registers.style / Registers.CURSOR) - 1;
    return CURSOR_STYLE[style][registers.style & Registers.EXTERNAL_CG]
        | (line ? CURSOR_LINE[row] : 0);
  }

  /** Returns the points of the settings, which are all known while a dot is. */
  private long framePoints() {
    boolean graphic = registers.graphic() == 1;
    long points =
        MODE[graphic ? 2 : registers.style & Registers.EXTERNAL_CG][registers.horizontalPitch - 6];
    if (!graphic) {
      points |= VERTICAL_PITCH[registers.verticalPitch - 1];
      points |= registers.lines % registers.verticalPitch == 0 ? 0 : CUT_ROW;
    }
    points |=
        registers.characters == 2 ? CHARACTERS[0] : registers.characters == 256 ? CHARACTERS[1] : 0;
    points |= registers.lines == 1 ? LINES[0] : registers.lines == 256 ? LINES[1] : 0;
    return points | MASTER[registers.master];
  }
}
