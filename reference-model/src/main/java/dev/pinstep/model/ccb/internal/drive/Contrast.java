package dev.pinstep.model.ccb.internal.drive;

import dev.pinstep.model.Finding;
import dev.pinstep.model.Observer;
import dev.pinstep.model.Outputs;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Pinout;

/** The contrast fields: the step CT0 to CT3, and CTC, which turns the circuit on. */
public record Contrast(int step, boolean circuit) {
  /** The last step in the datasheets' table. */
  public static final int LAST_STEP = 10;

  /** The circuit is off. */
  public static final Contrast OFF = new Contrast(0, false);

  /** Declares the pin VLCD0, which carries its level in per cent of VLCD. */
  public static Pin declare(Pinout.Builder pins) {
    return pins.levels("vlcd0", Pin.Role.SETTING, "VLCD0", 1, 7);
  }

  /** Tells whether the datasheets give a level for this setting. */
  public boolean isDefined() {
    return !circuit || step <= LAST_STEP;
  }

  /** Sets VLCD0, if its level is defined. */
  public void draw(Pin vlcd0, Outputs outputs) {
    if (isDefined()) {
      outputs.set(vlcd0, circuit ? 100 - 3 * (step + 2) : 100);
    }
  }

  /** Reports a setting that has no level. */
  public void check(long cycle, Observer observer) {
    if (!isDefined()) {
      observer.found(
          Finding.violation(cycle, "contrast step", "CT is " + step + "; at most " + LAST_STEP));
    }
  }
}
