package dev.pinstep.model.lc75811.internal;

import dev.pinstep.model.CoverGroup;
import dev.pinstep.model.ccb.internal.character.CharacterCoverage;
import java.util.List;

/** What the LC75811 is to be tested with, beyond what it shares with the LC75810. */
final class Covered {
  static final CharacterCoverage.Forms ADRAM =
      CharacterCoverage.Forms.of(Lc75811.CHIP.covered().memories, "ADRAM");

  /** Each counts once a dot is lit in the window that it left. */
  static final CoverGroup WINDOW = new CoverGroup("window", Lc75811.CHIP.traits().pins().seg());

  private static final List<String> SIDES = List.of("left", "right");

  /** By side, and then by M + 2A. */
  static final long[][] SHIFT =
      WINDOW.cross("a shift to the %s of %s", SIDES, List.of("nothing", "MDATA", "ADATA", "both"));

  /** By side, and then MDATA or ADATA. */
  static final long[][] SHIFT_WRAPS =
      WINDOW.cross("a shift to the %s across the end of the %s", SIDES, List.of("DCRAM", "ADRAM"));

  static final long[] ADRAM_ADDRESS = WINDOW.range("ADRAM address %s on digit 1", 0, 11);
  static final long DCRAM_WRAPS = WINDOW.point("the digits span the end of the DCRAM");

  private Covered() {}
}
