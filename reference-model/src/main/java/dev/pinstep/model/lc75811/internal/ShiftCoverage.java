package dev.pinstep.model.lc75811.internal;

import dev.pinstep.model.CoverGroup;
import dev.pinstep.model.Observer;
import dev.pinstep.model.ccb.internal.character.CharacterCoverage;
import dev.pinstep.model.ccb.internal.character.Ram;
import java.util.List;

/** What the LC75811 is to be tested with, beyond what it shares with the LC75810. */
final class ShiftCoverage {
  static final CharacterCoverage.Forms ADRAM =
      CharacterCoverage.Forms.of(Lc75811.CHIP.covered().memories, "ADRAM");

  /** Each counts once a dot is lit in the window that it left. */
  static final CoverGroup WINDOW = new CoverGroup("window", Lc75811.CHIP.traits().pins().seg());

  private static final List<String> SIDES = List.of("left", "right");

  /** By side, and then by M + 2A. */
  private static final long[][] SHIFT =
      WINDOW.cross("a shift to the %s of %s", SIDES, List.of("nothing", "MDATA", "ADATA", "both"));

  /** By side, and then MDATA or ADATA. */
  private static final long[][] SHIFT_WRAPS =
      WINDOW.cross("a shift to the %s across the end of the %s", SIDES, List.of("DCRAM", "ADRAM"));

  private static final long[] ADRAM_ADDRESS = WINDOW.range("ADRAM address %s on digit 1", 0, 11);
  private static final long DCRAM_WRAPS = WINDOW.point("the digits span the end of the DCRAM");

  private final Observer observer;
  private final Ram adram;

  /** The shifts that have led to the present window. */
  private long shifts;

  ShiftCoverage(Observer observer, Ram adram) {
    this.observer = observer;
    this.adram = adram;
  }

  /** The window is about to be shifted from two addresses, each negative if it is unknown. */
  void shifting(
      boolean right, boolean characters, boolean accessories, int dcramAddress, int adramAddress) {
    int side = right ? 1 : 0;
    boolean dcramWraps = dcramAddress == (right ? 0 : Lc75811.CHIP.dcramSize() - 1);
    boolean adramWraps = adramAddress == (right ? 0 : adram.size() - 1);
    shifts |=
        SHIFT[side][(characters ? 1 : 0) + (accessories ? 2 : 0)]
            | (characters && dcramWraps ? SHIFT_WRAPS[side][0] : 0)
            | (accessories && adramWraps ? SHIFT_WRAPS[side][1] : 0);
  }

  /** The window no longer stems from the shifts so far. */
  void windowReplaced() {
    shifts = 0;
  }

  /** The outputs were drawn. */
  void sample(boolean characterLit, int dcramAddress, int adramAddress) {
    long accessories = adram.takeLitPoints();
    if (accessories != 0) {
      observer.covered(Lc75811.CHIP.covered().memories, accessories);
      observer.covered(WINDOW, ADRAM_ADDRESS[adramAddress]);
    }
    if (characterLit && adramAddress >= 0) {
      boolean spans = dcramAddress + Lc75811.CHIP.digits() > Lc75811.CHIP.dcramSize();
      observer.covered(WINDOW, shifts | (spans ? DCRAM_WRAPS : 0));
    }
  }
}
