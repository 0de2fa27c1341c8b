package dev.pinstep.model.internal.follow;

import dev.pinstep.model.Font;
import dev.pinstep.model.Observer;
import dev.pinstep.model.Origin;
import dev.pinstep.model.Picture.Dot;
import dev.pinstep.model.Setup;
import java.util.BitSet;

/**
 * A character ROM: the bench's font, and where that has no glyph, the dots that a clone showed when
 * each was first seen.
 */
public final class LearntFont {
  private static final int ROWS = 16;
  private static final int ALL_DOTS = (1 << Font.WIDTH) - 1;

  private final byte[] lit = new byte[256 * ROWS];
  private final byte[] unknown = new byte[256 * ROWS];
  private final BitSet learnt = new BitSet();
  private final Observer observer;

  /** Starts with what the bench's font knows. */
  public LearntFont(Setup setup) {
    observer = setup.observer();
    for (int address = 0; address < lit.length; address++) {
      int row = setup.font().row(address / ROWS, address % ROWS);
      lit[address] = (byte) Math.max(0, row);
      unknown[address] = (byte) (row < 0 ? ALL_DOTS : 0);
    }
  }

  /** Returns the dots of a row that are known to be on, the left one in bit 0. */
  public int lit(int code, int row) {
    return lit[code * ROWS + row];
  }

  /** Returns those that are not known. */
  public int unknown(int code, int row) {
    return unknown[code * ROWS + row];
  }

  /** Returns one dot. */
  public Dot dot(int code, int column, int row) {
    if (((unknown(code, row) >> column) & 1) != 0) {
      return Dot.UNKNOWN;
    }
    return ((lit(code, row) >> column) & 1) != 0 ? Dot.ON : Dot.OFF;
  }

  /** Takes a dot from the clone, unless it is known. */
  public void learn(int code, int column, int row, boolean on) {
    if (dot(code, column, row) == Dot.UNKNOWN) {
      unknown[code * ROWS + row] &= (byte) ~(1 << column);
      lit[code * ROWS + row] |= (byte) (on ? 1 << column : 0);
      learnt.set(code);
      observer.took("the glyphs of its ROM");
    }
  }

  /** Returns an origin that says so, if a glyph was learnt from the clone. */
  public Origin explain(Origin origin, int code) {
    return learnt.get(code)
        ? origin.from(
            origin.source() + " (as the clone first showed it)", origin.write().orElse(null))
        : origin;
  }
}
