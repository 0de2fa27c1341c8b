package dev.pinstep.model.lc75810.internal;

import dev.pinstep.model.Bits;
import dev.pinstep.model.Origin;
import dev.pinstep.model.Outputs;
import dev.pinstep.model.Picture.Dot;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Setup;
import dev.pinstep.model.ccb.CharacterHost.Side;
import dev.pinstep.model.ccb.Duty;
import dev.pinstep.model.ccb.internal.character.CharacterModel;
import dev.pinstep.model.ccb.internal.character.Opcode;
import dev.pinstep.model.ccb.internal.character.Ram;
import dev.pinstep.model.ccb.internal.character.RamWrites;
import dev.pinstep.model.ccb.internal.drive.Contrast;
import dev.pinstep.model.internal.Units;
import dev.pinstep.model.lc75810.Lc75810Host;
import dev.pinstep.model.lc75810.Lc75810Host.Structure;
import dev.pinstep.model.lc75810.Lc75810Host.Way;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** The instructions that are the LC75810's own, and its scrolling window. */
final class Lc75810Model extends CharacterModel {
  // Execution times, in hundredths of T.
  private static final int TIME_A_BYTE = 405;
  private static final int DOUBLE_WRITE_TIME = 1215;
  private static final int SCROLL_AFTER_SCROLL_TIME = 4860;

  private static final Bits LAST_CODE = Bits.parse("0 0101");

  private static final int SEGMENTS = 80;
  private static final int WIDE_DIGITS = 13;

  private int cellsInLine;
  private int fontWidth = 5;
  private @Nullable Window window;
  private @Nullable Bits alatch;
  private Origin.@Nullable Write alatchWrite;
  private @Nullable Contrast contrast;
  private Origin.@Nullable Write contrastWrite;
  private long scrolledAt;
  private long nextScrollAt;

  private final ScrollCoverage coverage;

  Lc75810Model(Setup setup) {
    super(setup, Lc75810.CHIP);
    coverage = new ScrollCoverage(setup.observer());
  }

  /** Returns the cycles that a host has to wait before its next scroll. */
  long scrollBusyCycles() {
    return Math.max(0, nextScrollAt - cycle());
  }

  int fontWidth() {
    return fontWidth;
  }

  int cellHeight() {
    Duty duty = duty();
    return (duty == null ? Duty.EIGHTH : duty).commons();
  }

  @Override
  protected void execute(Opcode opcode, Bits bits) {
    if (!require(
        bits.length() >= 8 && !bits.get(bits.length() - 5), "fixed bits", "D139 is not 0")) {
      return;
    }
    switch (opcode) {
      case SET_DISPLAY_TECHNIQUE -> setDisplayTechnique(bits);
      case DISPLAY_MOVE -> displayScroll(bits);
      case SET_ADDRESS -> setAcAndScAddresses(bits);
      case DCRAM_WRITE -> dcramDataWrite(bits);
      case ACCESSORY_WRITE -> alatchDataWrite(bits);
      case CGRAM_WRITE -> cgramDataWrite(bits);
      default -> setDisplayContrast(bits);
    }
  }

  /** {@code OZ1 OZ2 DW XXXXX DT1 DT2 FC 0 0001}. */
  private void setDisplayTechnique(Bits bits) {
    boolean isFirst = duty() == null;
    if (hasLength(bits, 16)
        && isBelow(3, "OZ", bits.number(0, 2))
        && setDuty(bits.number(8, 2), bits.get(10))) {
      cellsInLine = 64 >> bits.number(0, 2);
      fontWidth = bits.get(2) ? 6 : 5;
      Structure structure =
          cellsInLine == 64
              ? Structure.ONE_LINE
              : cellsInLine == 32 ? Structure.TWO_LINES : Structure.FOUR_LINES;
      echo(
          Lc75810Host.class,
          lcd ->
              lcd.technique(
                  Duty.ofCode(bits.number(8, 2)).orElseThrow(),
                  structure,
                  bits.get(2) ? 6 : 5,
                  bits.get(10)));
      window = window == null ? null : underNewTechnique(window, isFirst);
    }
  }

  /**
   * AC and SC outlast a technique, as the datasheet gives the two instructions no order. It does
   * not say when characters that are on the panel move to their new places.
   */
  private @Nullable Window underNewTechnique(Window old, boolean isFirst) {
    if (old.row() >= cellHeight()) {
      if (isFirst) {
        violation("illegal value", "VA is " + old.row() + "; at most " + (cellHeight() - 1));
      }
      return null;
    }
    boolean staysPut =
        (old.cellsInLine() == cellsInLine || (old.x() == 0 && old.y() == 0))
            && (old.cellHeight() == cellHeight() || old.row() == 0);
    return (staysPut && !isFirst) || !showsCharacters()
        ? Window.at(cellsInLine, cellHeight(), old.address(), old.column(), old.row())
        : null;
  }

  /** {@code HS0-2 XXXXX VS0-3 XXXX R/L D/U X 0 0011}. */
  private void displayScroll(Bits bits) {
    if (follows(Opcode.DISPLAY_MOVE) && cycle() < nextScrollAt) {
      tooEarly(scrolledAt, nextScrollAt);
    } else if (hasLength(bits, 24)
        && isBelow(Window.CELL_WIDTH + 1, "HS", bits.number(0, 3))
        && isBelow(tallestCell() + 1, "VS", bits.number(8, 4))) {
      int right = bits.number(0, 3) * (bits.get(16) ? -1 : 1);
      int down = bits.number(8, 4) * (bits.get(17) ? -1 : 1);
      echo(
          Lc75810Host.class,
          lcd ->
              lcd.scroll(
                  bits.get(16) ? Side.RIGHT : Side.LEFT,
                  Math.abs(right),
                  bits.get(17) ? Way.DOWN : Way.UP,
                  Math.abs(down)));
      Window from = duty() == null ? null : window;
      coverage.scrolling(from, right, down);
      moveWindow(from == null ? null : from.moved(right, down));
      if (follows(Opcode.DISPLAY_MOVE)) {
        allow(SCROLL_AFTER_SCROLL_TIME);
      }
      scrolledAt = cycle();
      nextScrollAt = scrolledAt + cyclesOf(SCROLL_AFTER_SCROLL_TIME);
    }
  }

  /** {@code HA0-2 XXXXX VA0-3 XXXX DA0-5 XX XXX0 0100}. */
  private void setAcAndScAddresses(Bits bits) {
    if (hasLength(bits, 32)
        && isBelow(Window.CELL_WIDTH, "HA", bits.number(0, 3))
        && isBelow(tallestCell(), "VA", bits.number(8, 4))) {
      echo(
          Lc75810Host.class,
          lcd -> lcd.window(bits.number(16, 6), bits.number(0, 3), bits.number(8, 4)));
      coverage.windowReplaced();
      // Until the technique is set, any sheet will do to hold AC and SC.
      moveWindow(
          Window.at(
              duty() == null ? 64 : cellsInLine,
              tallestCell(),
              bits.number(16, 6),
              bits.number(0, 3),
              bits.number(8, 4)));
    }
  }

  private int tallestCell() {
    return duty() == null ? Duty.TENTH.commons() : cellHeight();
  }

  private void moveWindow(@Nullable Window to) {
    window = null;
    after(USUAL_TIME, () -> window = to);
  }

  /** {@code codes DA0-5 XX IM1 IM2 X 0 0101}: one code, or with IM2 from 2 to 16. */
  private void dcramDataWrite(Bits bits) {
    int tail = bits.length() - 16;
    if (tail < 0 || !bits.get(tail + 9)) {
      if (hasLength(bits, 24)) {
        writes.writeCode(bits.number(8, 6), bits.number(0, 8), bits.get(16));
      }
    } else if (require(!bits.get(tail + 8), "illegal value", "IM1 and IM2 are both 1")
        && require(
            tail % 8 == 0 && tail >= 2 * 8 && tail <= 16 * 8,
            "transfer length",
            bits.length()
                + " bits for a super-increment write, which has 2 to 16 bytes and 16 bits")) {
      long[] codes = IntStream.range(0, tail / 8).mapToLong(i -> bits.number(8 * i, 8)).toArray();

      writes.store(
          memory.dcram,
          bits.number(tail, 6),
          TIME_A_BYTE * (codes.length + 1),
          ScrollCoverage.ofBurst(codes.length),
          codes);
      echo(
          Lc75810Host.class,
          lcd ->
              lcd.burst(
                  bits.number(tail, 6),
                  LongStream.of(codes)
                      .mapToObj(code -> Character.toString((int) code))
                      .collect(Collectors.joining())));
    }
  }

  /** {@code code 0 0 X 0 0101}. */
  @Override
  protected boolean endsIncrement(Ram ram, Bits bits) {
    return bits.length() == 16 && bits.number(8, 2) == 0 && bits.slice(11, 16).equals(LAST_CODE);
  }

  /** {@code AD1-80 XXX0 0110}. */
  private void alatchDataWrite(Bits bits) {
    if (hasLength(bits, SEGMENTS + 8)) {
      alatch = bits;
      echo(Lc75810Host.class, lcd -> lcd.accessories(bits.slice(0, SEGMENTS)));
      alatchWrite = new Origin.Write(cycle(), "ALATCH data write");
    }
  }

  /** {@code CD1-45 XXX CA0-7 WM XX0 0111}, with a second glyph and address if WM is 1. */
  private void cgramDataWrite(Bits bits) {
    boolean doubleWrite = bits.get(bits.length() - 8);
    if (!hasLength(bits, doubleWrite ? 120 : 64)) {
      return;
    }
    if (!doubleWrite) {
      writes.writeGlyph(bits);
    } else if (writes.writeGlyphs(bits, 2, DOUBLE_WRITE_TIME, ScrollCoverage.DOUBLE_WRITE)) {
      echo(
          Lc75810Host.class,
          lcd ->
              lcd.glyphs(
                  bits.number(48, 8),
                  RamWrites.glyphAt(bits, 0),
                  bits.number(104, 8),
                  RamWrites.glyphAt(bits, 56)));
    }
  }

  /** {@code CT0-3 XXXX CTC XX0 1000}. */
  private void setDisplayContrast(Bits bits) {
    if (hasLength(bits, 16)) {
      contrast = new Contrast(bits.number(0, 4), bits.get(8));
      echo(Lc75810Host.class, lcd -> lcd.contrast(bits.number(0, 4), bits.get(8)));
      contrast.check(cycle(), setup.observer());
      contrastWrite = new Origin.Write(cycle(), "set display contrast");
    }
  }

  @Override
  protected void forget() {
    alatch = null;
    contrast = null;
    nextScrollAt = 0;
    forgetWindow();
  }

  @Override
  protected void forgetWindow() {
    coverage.windowReplaced();
    window = null;
  }

  @Override
  protected void reset() {
    contrast = setup.waives(Lc75810.CONTRAST_AFTER_RESET) ? null : Contrast.OFF;
    contrastWrite = null;
  }

  @Override
  protected int digitOf(int column) {
    return fontWidth == 6 && column >= 6 * WIDE_DIGITS ? Integer.MAX_VALUE : column / fontWidth;
  }

  @Override
  protected OptionalInt addressOf(int digit) {
    return window == null || duty() == null || (fontWidth == 6 && digit >= WIDE_DIGITS)
        ? OptionalInt.empty()
        : OptionalInt.of(window.moved(Window.CELL_WIDTH * digit, 0).address());
  }

  @Override
  protected Dot accessory(int column) {
    return alatch == null ? Dot.UNKNOWN : alatch.get(column) ? Dot.ON : Dot.OFF;
  }

  /** Returns the window whose top left dot is the one on a segment pin, in a row. */
  private Window cornerAt(Window shown, int column, int row) {
    return shown.moved(Window.CELL_WIDTH * digitOf(column) + column % fontWidth, row);
  }

  private @Nullable Window knownWindow() {
    boolean between = window != null && fontWidth == 5 && window.column() != 0;
    return between && setup.waives(Lc75810.NARROW_SCROLL) ? null : window;
  }

  @Override
  protected Dot character(int column, int row) {
    Window shown = knownWindow();
    if (shown == null) {
      return Dot.UNKNOWN;
    }
    Window corner = cornerAt(shown, column, row);
    return corner.isOnSpace()
        ? Dot.OFF
        : memory.dot(corner.address(), corner.column(), corner.row());
  }

  @Override
  protected Origin explainData(Origin moment, int column, int row) {
    if (row < 0) {
      return moment.from("the dot is AD" + (column + 1), alatchWrite);
    }
    Window shown = knownWindow();
    if (shown == null) {
      return moment;
    }
    Window corner = cornerAt(shown, column, row);
    Origin origin =
        corner.isOnSpace()
            ? moment.from(
                "the dot is in the space beside or below DCRAM address "
                    + Units.hex(corner.address(), 2),
                null)
            : memory.explain(moment, corner.address(), corner.column(), corner.row());
    return fontWidth == 5 && corner.column() != column % 5
        ? origin.assuming(Lc75810.NARROW_SCROLL)
        : origin;
  }

  @Override
  protected void draw(Outputs outputs) {
    if (contrast != null && isAwake()) {
      contrast.draw(Lc75810.VLCD0, outputs);
    }
  }

  @Override
  protected Origin explainOther(Origin moment, Pin pin, int index) {
    Origin origin = moment.from("the level follows CT0 to CT3 and CTC", contrastWrite);
    return contrastWrite == null ? origin.assuming(Lc75810.CONTRAST_AFTER_RESET) : origin;
  }

  @Override
  protected void sampleWindow(boolean characterLit) {
    if (contrast != null && isAwake()) {
      ScrollCoverage.CONTRAST.sample(contrast, setup.observer());
    }
    if (characterLit && window != null) {
      coverage.sample(window, fontWidth, timer.slotTicks());
    }
  }
}
