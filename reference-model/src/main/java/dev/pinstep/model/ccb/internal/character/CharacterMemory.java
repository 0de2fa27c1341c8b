package dev.pinstep.model.ccb.internal.character;

import dev.pinstep.model.Font;
import dev.pinstep.model.Origin;
import dev.pinstep.model.Picture.Dot;
import dev.pinstep.model.Setup;
import dev.pinstep.model.internal.Units;
import dev.pinstep.model.internal.follow.LearntFont;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.Stream;

/** The way from a DCRAM address to dots, through the CGRAM or the CGROM. */
public final class CharacterMemory {
  /** The dots in a CGRAM word: 5 by 9. */
  static final int GLYPH_BITS = 45;

  private static final int CGRAM_SIZE = 16;

  /** The character codes. */
  public final Ram dcram;

  /** The glyphs of codes 00H to 0FH. */
  public final Ram cgram = new Ram("CGRAM", CGRAM_SIZE);

  private final LearntFont cgrom;

  /** While a dot is being learnt, what the clone shows for it. */
  private Dot taught = Dot.UNKNOWN;

  private final CharacterCoverage covered;

  CharacterMemory(int size, Setup setup, CharacterCoverage covered) {
    this.covered = covered;
    cgrom = new LearntFont(setup);
    dcram = new Ram("DCRAM", size);
  }

  /** Tells whether the character at an address is known to come from the CGRAM. */
  boolean isFromCgram(int address) {
    long code = dcram.read(address);
    return code != Ram.UNKNOWN && code < CGRAM_SIZE;
  }

  /** Returns a dot of the character at an address. */
  public Dot dot(int address, int column, int row) {
    int code = (int) dcram.read(address);
    if (code == Ram.UNKNOWN) {
      return Dot.UNKNOWN;
    }
    if (taught != Dot.UNKNOWN && code >= CGRAM_SIZE) {
      cgrom.learn(code, column, row, taught == Dot.ON);
    }
    return code < CGRAM_SIZE
        ? dcram.witness(address, cgram.dot(code, Font.WIDTH * row + column), covered.cgram[code])
        : dcram.witness(address, cgrom.dot(code, column, row), covered.cgrom);
  }

  /**
   * Gives the value that a clone shows to the unknown dot of the ROM that some code reads, if any.
   */
  void learn(Dot shown, Runnable read) {
    taught = shown;
    read.run();
    taught = Dot.UNKNOWN;
  }

  /** Says where that dot came from. */
  public Origin explain(Origin moment, int address, int column, int row) {
    int code = (int) dcram.read(address);
    String place = " of code " + Units.hex(code, 2) + ", at DCRAM address " + Units.hex(address, 2);
    if (code < 0 || code >= CGRAM_SIZE) {
      Origin origin =
          moment.from(
              "the dot is in column " + column + ", row " + row + place, dcram.lastWrite(address));
      return code < 0 ? origin : cgrom.explain(origin, code);
    }
    Origin.Write last =
        Stream.of(dcram.lastWrite(address), cgram.lastWrite(code))
            .filter(Objects::nonNull)
            .max(Comparator.comparingLong(Origin.Write::cycle))
            .orElse(null);
    return moment.from("the dot is CD" + (Font.WIDTH * row + column + 1) + place, last);
  }
}
