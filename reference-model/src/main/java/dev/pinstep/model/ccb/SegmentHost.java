package dev.pinstep.model.ccb;

import dev.pinstep.model.Bits;
import dev.pinstep.model.InputException;
import dev.pinstep.model.Picture;
import dev.pinstep.model.Picture.Dot;
import dev.pinstep.model.Says;

/**
 * The host of a plain segment driver, which takes its dots in blocks of 15 segment pins.
 *
 * <p>All settings travel in one control word. A step that changes one of them sends the whole word,
 * with the others as they were last sent: at first 1/8 duty, display on and all else 0.
 */
public interface SegmentHost extends CcbHost {
  /** The segment pins in a block. */
  int BLOCK_PINS = 15;

  /** Sends a block of display data: for each of its pins, one bit a common. */
  @Says("block {number 0..4} {duty} {dots}")
  void block(int number, Duty duty, Bits dots);

  /** Sets all that the steps below do, in one control word. */
  @Says(
      "control {duty} ports {levels 0x0..0xF} contrast {step 0..15} {circuit} display {state} sleep {state}")
  void control(Duty duty, int ports, int step, boolean circuit, boolean display, boolean sleep);

  /** Sets DT1 and DT2. */
  @Says("duty {duty}")
  void duty(Duty duty);

  /** Sets PC1 to PC4, PC1 in bit 0. */
  @Says("ports {levels 0x0..0xF}")
  void ports(int levels);

  /** Sets CT0 to CT3, and CTC. */
  @Says("contrast {step 0..15} {circuit}")
  void contrast(int step, boolean circuit);

  /** Clears SC to show the dots, or sets it to blank them. */
  @Says("display {state}")
  void display(boolean state);

  /** Sets BU, or SP, to stop the oscillator and the drive. */
  @Says("sleep {state}")
  void sleep(boolean state);

  /** Pulls INH low, or lets it go high. */
  @Says("inhibit {state}")
  void inhibit(boolean state);

  /** Sends a picture of 8, 9 or 10 rows as display data for that duty. */
  default void draw(Picture picture) {
    int rows = picture.height();
    Duty duty =
        Duty.ofCode(rows - 8)
            .orElseThrow(() -> new InputException("a picture has 8 to 10 rows, not " + rows));
    for (int left = 0; left < picture.width(); left += BLOCK_PINS) {
      Picture part = picture.crop(left, 0, Math.min(BLOCK_PINS, picture.width() - left), rows);
      Bits dots = Bits.of(part.width() * rows, i -> part.dot(i / rows, i % rows) == Dot.ON);
      block(left / BLOCK_PINS, duty, dots);
    }
  }
}
