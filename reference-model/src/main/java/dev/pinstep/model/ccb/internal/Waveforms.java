package dev.pinstep.model.ccb.internal;

import dev.pinstep.model.Outputs;
import dev.pinstep.model.Picture.Dot;
import dev.pinstep.model.Pin;
import dev.pinstep.model.ccb.Duty;
import java.util.Map;

/** The levels of a 1/4 bias drive, in quarters of the drive voltage. */
final class Waveforms {
  private static final int SEGMENT_OFF = 2;
  private static final int LEVEL_BITS = 3;
  private static final int PINS_IN_WORD = Long.SIZE / LEVEL_BITS;

  private final CcbPins pins;
  private final FrameTimer timer;

  Waveforms(CcbPins pins, FrameTimer timer) {
    this.pins = pins;
    this.timer = timer;
  }

  /**
   * Sets the drive pins that are known, in outputs that are all unknown. Tells whether a dot is
   * lit.
   */
  boolean draw(Drive drive, Outputs outputs) {
    if (drive instanceof Drive.Grounded) {
      ground(pins.seg(), 0, outputs);
      ground(pins.com(), 0, outputs);
    } else if (drive instanceof Drive.Scanning scanning
        && !timer.isLost()
        && timer.slot() < scanning.duty().commons()) {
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
      int level = common == timer.slot() ? selected() : resting();
      if (common < dedicated) {
        outputs.set(pins.com(), common, level);
      } else {
        outputs.set(pins.seg(), pins.seg().count() - 1 - (common - dedicated), level);
      }
    }
    ground(pins.com(), duty.commons(), outputs);
  }

  private boolean drawSegments(Drive.Scanning scanning, Outputs outputs) {
    boolean lit = false;
    int columns = pins.columns(scanning.duty());
    for (int first = 0; first < columns; first += PINS_IN_WORD) {
      int count = Math.min(PINS_IN_WORD, columns - first);
      // Each has a 1 in the lowest bit of a pin's level.
      long on = 0;
      long off = 0;
      for (int i = 0; i < count; i++) {
        Dot dot = scanning.dots().at(first + i, timer.slot());
        on |= (dot == Dot.ON ? 1L : 0) << (LEVEL_BITS * i);
        off |= (dot == Dot.OFF ? 1L : 0) << (LEVEL_BITS * i);
      }
      outputs.set(
          pins.seg().outputBit() + (LEVEL_BITS * first),
          LEVEL_BITS * count,
          (on * segmentOn()) | (off * SEGMENT_OFF),
          ~((on | off) * ((1 << LEVEL_BITS) - 1)));
      lit |= on != 0;
    }
    return lit;
  }

  Map<Integer, String> segmentMeanings() {
    return Map.of(segmentOn(), "dot on", SEGMENT_OFF, "dot off");
  }

  Map<Integer, String> commonMeanings() {
    return Map.of(selected(), "selected", resting(), "not selected");
  }

  private int selected() {
    return timer.inFirstHalf() ? 4 : 0;
  }

  private int resting() {
    return timer.inFirstHalf() ? 1 : 3;
  }

  private int segmentOn() {
    return timer.inFirstHalf() ? 0 : 4;
  }
}
