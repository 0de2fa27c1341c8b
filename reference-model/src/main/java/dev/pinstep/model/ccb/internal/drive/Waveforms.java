package dev.pinstep.model.ccb.internal.drive;

import dev.pinstep.model.Outputs;
import dev.pinstep.model.Picture;
import dev.pinstep.model.Picture.Dot;
import dev.pinstep.model.Pin;
import dev.pinstep.model.ccb.Duty;
import dev.pinstep.model.ccb.internal.CcbPins;
import java.util.Map;

/** The levels of a 1/4 bias drive, in quarters of the drive voltage. */
public final class Waveforms {
  private static final int SEGMENT_OFF = 2;
  private static final int NONE = -1;
  private static final int LEVEL_BITS = 3;
  private static final int PINS_IN_WORD = Long.SIZE / LEVEL_BITS;

  private final CcbPins pins;
  private final FramePosition position;

  /** The dots last read, each as a 1 in the lowest bit of its pin's level. */
  private final long[] on;

  private final long[] off;

  /** Their slot, whose second half shows them again. */
  private int readSlot = NONE;

  /** Draws the pins for wherever a frame stands. */
  public Waveforms(CcbPins pins, FramePosition position) {
    this.pins = pins;
    this.position = position;
    on = new long[(pins.seg().count() / PINS_IN_WORD) + 1];
    off = new long[on.length];
  }

  /**
   * Sets the drive pins that are known, in outputs that are all unknown. Tells whether a dot is
   * lit.
   */
  public boolean draw(Drive drive, Outputs outputs) {
    if (drive instanceof Drive.Grounded) {
      ground(pins.seg(), 0, outputs);
      ground(pins.com(), 0, outputs);
    } else if (drive instanceof Drive.Scanning scanning
        && position.isKnown()
        && position.slot() < scanning.duty().commons()) {
      drawCommons(scanning.duty(), outputs);
      return drawSegments(scanning, outputs);
    }
    return false;
  }

  private static void ground(Pin pin, int from, Outputs outputs) {
    for (int i = from; i < pin.count(); i++) {
      outputs.set(pin, i, 0);
    }
  }

  private void drawCommons(Duty duty, Outputs outputs) {
    int dedicated = pins.com().count();
    for (int common = 0; common < duty.commons(); common++) {
      int level = common == position.slot() ? selected() : resting();
      if (common < dedicated) {
        outputs.set(pins.com(), common, level);
      } else {
        outputs.set(pins.seg(), pins.seg().count() - 1 - (common - dedicated), level);
      }
    }
    ground(pins.com(), duty.commons(), outputs);
  }

  private boolean drawSegments(Drive.Scanning scanning, Outputs outputs) {
    int columns = pins.columns(scanning.duty());
    if (position.slot() != readSlot) {
      readDots(scanning.dots(), columns);
    }
    boolean lit = false;
    for (int word = 0; word * PINS_IN_WORD < columns; word++) {
      int first = word * PINS_IN_WORD;
      outputs.set(
          pins.seg().outputBit() + (LEVEL_BITS * first),
          LEVEL_BITS * Math.min(PINS_IN_WORD, columns - first),
          (on[word] * segmentOn()) | (off[word] * SEGMENT_OFF),
          ~((on[word] | off[word]) * ((1 << LEVEL_BITS) - 1)));
      lit |= on[word] != 0;
    }
    return lit;
  }

  private void readDots(Picture.Painter dots, int columns) {
    int slot = position.slot();
    for (int word = 0; word * PINS_IN_WORD < columns; word++) {
      int first = word * PINS_IN_WORD;
      long lit = 0;
      long dark = 0;
      for (int column = Math.min(columns, first + PINS_IN_WORD) - 1; column >= first; column--) {
        Dot dot = dots.at(column, slot);
        lit = (lit << LEVEL_BITS) | (dot == Dot.ON ? 1 : 0);
        dark = (dark << LEVEL_BITS) | (dot == Dot.OFF ? 1 : 0);
      }
      on[word] = lit;
      off[word] = dark;
    }
    readSlot = slot;
  }

  /** Takes in that the dots may have changed since they were last drawn. */
  public void forgetDots() {
    readSlot = NONE;
  }

  /** Returns the dot that a level on a segment pin shows now. */
  public Dot dotOf(int level) {
    return level == SEGMENT_OFF ? Dot.OFF : level == segmentOn() ? Dot.ON : Dot.UNKNOWN;
  }

  /** Returns what the levels of a segment pin mean now. */
  public Map<Integer, String> segmentMeanings() {
    return Map.of(segmentOn(), "dot on", SEGMENT_OFF, "dot off");
  }

  /** Returns what the levels of a common mean now. */
  public Map<Integer, String> commonMeanings() {
    return Map.of(selected(), "selected", resting(), "not selected");
  }

  private int selected() {
    return position.isPositive() ? 4 : 0;
  }

  private int resting() {
    return position.isPositive() ? 1 : 3;
  }

  private int segmentOn() {
    return position.isPositive() ? 0 : 4;
  }
}
