package dev.pinstep.model.lc75810.internal;

import dev.pinstep.model.Bits;
import dev.pinstep.model.InputException;
import dev.pinstep.model.Picture;
import dev.pinstep.model.Picture.Dot;
import dev.pinstep.model.Wires;
import dev.pinstep.model.ccb.CharacterHost.Side;
import dev.pinstep.model.ccb.Duty;
import dev.pinstep.model.ccb.internal.character.CharacterDriver;
import dev.pinstep.model.ccb.internal.character.Opcode;
import dev.pinstep.model.lc75810.Lc75810Host;
import dev.pinstep.model.lc75810.Lc75810Host.Structure;
import dev.pinstep.model.lc75810.Lc75810Host.Way;
import java.util.List;
import java.util.stream.Stream;

/** Puts the LC75810's own instructions on the bus. */
final class Lc75810Driver extends CharacterDriver implements Lc75810Host {
  private static final int SEGMENTS = 80;

  private Structure structure = Structure.ONE_LINE;
  private int width = 5;
  private boolean fast;

  Lc75810Driver(Wires wires) {
    super(wires, Lc75810.CHIP);
  }

  private Lc75810Model model() {
    return (Lc75810Model) wires.model();
  }

  /** Returns the four bits before an instruction's code: a field, spare bits, and D139 = 0. */
  private Bits flags(int value, int bits) {
    return field(value, bits, 3).then(false);
  }

  @Override
  protected Bits writeMode(boolean increment) {
    return flags(increment ? 1 : 0, 2);
  }

  @Override
  public void duty(Duty duty) {
    technique(duty, structure, width, fast);
  }

  @Override
  public void technique(Duty duty, Structure lines, int dots, boolean doubled) {
    structure = lines;
    width = dots;
    fast = doubled;
    int code =
        switch (structure) {
          case ONE_LINE -> 0;
          case TWO_LINES -> 1;
          case FOUR_LINES -> 2;
        };
    Bits fields = field(code | (width == 6 ? 4 : 0), 3, 8);
    instruct(fields.then(flags(duty.code() | (fast ? 4 : 0), 3)), Opcode.SET_DISPLAY_TECHNIQUE);
  }

  @Override
  public void window(int address, int column, int row) {
    Bits fields = field(column, 3, 8).then(field(row, 4, 8)).then(field(address, 6, 8));
    instruct(fields.then(flags(0, 0)), Opcode.SET_ADDRESS);
  }

  @Override
  public void scroll(Side side, int columns, Way way, int rows) {
    wires.hold(model().scrollBusyCycles());
    int directions = (side == Side.RIGHT ? 1 : 0) | (way == Way.DOWN ? 2 : 0);
    instruct(
        field(columns, 3, 8).then(field(rows, 4, 8)).then(flags(directions, 2)),
        Opcode.DISPLAY_MOVE);
  }

  @Override
  public void burst(int address, String text) {
    if (text.length() < 2 || text.length() > 16) {
      throw new InputException("a burst has 2 to 16 characters, not " + text.length());
    }
    Bits fields = Bits.EMPTY;
    for (byte code : codes(text)) {
      fields = fields.then(code, 8);
    }
    instruct(fields.then(field(address, 6, 8)).then(flags(0b10, 2)), Opcode.DCRAM_WRITE);
  }

  @Override
  public void accessories(Bits dots) {
    if (dots.length() > SEGMENTS) {
      throw new InputException("the ALATCH has 80 bits, not " + dots.length());
    }
    instruct(dots.then(0, SEGMENTS - dots.length()).then(flags(0, 0)), Opcode.ACCESSORY_WRITE);
  }

  @Override
  public void glyph(int address, Picture rows) {
    instruct(glyphBits(address, rows).then(flags(0, 1)), Opcode.CGRAM_WRITE);
  }

  @Override
  public void glyphs(int first, Picture rows, int second, Picture more) {
    instruct(
        glyphBits(first, rows).then(glyphBits(second, more)).then(flags(1, 1)), Opcode.CGRAM_WRITE);
  }

  @Override
  public void contrast(int step, boolean circuit) {
    instruct(field(step, 4, 8).then(flags(circuit ? 1 : 0, 1)), Opcode.SET_CONTRAST);
  }

  @Override
  public void expectText(String text) {
    expectScrolled(text, "", 0, 0);
  }

  /** Dots that come from beyond either text may be anything. */
  @Override
  public void expectScrolled(String line, String below, int columns, int rows) {
    int height = model().cellHeight();
    int dots = model().fontWidth();
    List<Picture> lines =
        Stream.of(line, below).map(text -> lettering(text, Window.CELL_WIDTH, height)).toList();
    expectLine(
        Picture.of(
            dots == 5 ? 80 : 78,
            height - 1,
            (x, y) -> {
              int column = x / dots * Window.CELL_WIDTH + x % dots + columns;
              int row = (y + rows) % height;
              Picture text = lines.get(Math.min(1, (y + rows) / height));
              return column >= text.width()
                  ? Dot.UNKNOWN
                  : row == height - 1 ? Dot.OFF : text.dot(column, row);
            }));
  }
}
