package dev.pinstep.model.lc7981.internal;

import dev.pinstep.model.CoverGroup;
import java.util.List;
import java.util.stream.Stream;

/** What the LC7981 is to be tested with. */
final class Covered {
  private static final List<Integer> PITCHES = List.of(6, 7, 8);
  private static final List<String> GENERATORS = List.of("built-in", "external");
  private static final List<String> COMMANDS =
      List.of("a data write", "a data read", "a bit clear", "a bit set");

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

  static final long LIT = DOTS.point("a lit dot");
  static final long WRAPPED = DOTS.point("a lit dot past the end of the address range");
  static final long TALL_GLYPH = DOTS.point("a lit dot below row 7 of a built-in glyph");
  static final long[] CURSOR_LINE = DOTS.range("the cursor with Cp = %s", 1, 16);
  static final long[][] CURSOR_STYLE =
      DOTS.cross(
          "%s in %s mode",
          List.of("the cursor", "a blinking character", "a blinking cursor"), GENERATORS);
  static final long CURSOR_HIDDEN = DOTS.point("the cursor is hidden by Cp > Vp");
  static final long DISPLAY_OFF = DOTS.point("the display is off over a lit dot");

  static final CoverGroup LOWER = new CoverGroup("lower screen", Pins.D2);
  private static final long[] LOWER_LIT =
      LOWER.each("a lit dot in %s mode", "character", "graphic");
  private static final long LOWER_CURSOR = LOWER.point("the cursor");

  static final CoverGroup RAM = new CoverGroup("RAM", Pins.WE_N);
  private static final long[][] WRITE =
      RAM.cross("%s with Hp = %s", List.of("a data write", "a bit clear", "a bit set"), PITCHES);
  private static final long[][] BIT =
      RAM.cross("%s of bit %s", List.of("a clear", "a set"), List.of(0, 1, 2, 3, 4, 5, 6, 7));
  static final long COUNTED_CARRY =
      RAM.point("a write after the cursor address counted into its upper byte");
  static final long WRITTEN_CARRY = RAM.point("a write after a new lower cursor address carried");
  static final long WHILE_WAITING = RAM.point("a write while scanning waits");

  static final CoverGroup BUS = new CoverGroup("host bus", Pins.DB);
  private static final long[] READY =
      BUS.each(
          "the busy flag is 0 after %s",
          Stream.concat(Stream.of("a register write"), COMMANDS.stream()).toArray());
  static final long[] READ = BUS.each("%s", "the read after the dummy read", "a later read");
  static final long DESELECTED = BUS.point("a read with CS high");

  static final CoverGroup CONTROL = new CoverGroup("control", Pins.CL2);
  static final long RESET = CONTROL.point("RES while the panel is scanned");
  static final long RESTART = CONTROL.point("SYNC restarts a slave in mid-frame");
  static final long IN_STEP = CONTROL.point("SYNC finds a slave in step");

  static final List<CoverGroup> ALL = List.of(FRAME, DOTS, LOWER, RAM, BUS, CONTROL);

  private Covered() {}

  /** Returns the points of the settings, which are all known while a dot is. */
  static long frame(Registers registers) {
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

  /** Turns the points of some dots into those of the lower screen. */
  static long lower(long dots, int graphic) {
    boolean cursor = (dots & (CURSOR_STYLE[0][0] | CURSOR_STYLE[0][1])) != 0;
    return ((dots & LIT) != 0 ? LOWER_LIT[graphic] : 0) | (cursor ? LOWER_CURSOR : 0);
  }

  static long write(Instruction instruction, int operand, int horizontalPitch) {
    return switch (instruction) {
      case BIT_CLEAR -> WRITE[1][horizontalPitch - 6] | BIT[0][operand & 7];
      case BIT_SET -> WRITE[2][horizontalPitch - 6] | BIT[1][operand & 7];
      default -> WRITE[0][horizontalPitch - 6];
    };
  }

  static long readyAfter(Instruction instruction) {
    return READY[Math.max(0, instruction.code - Instruction.WRITE_DATA.code + 1)];
  }
}
