package example.latch;

import dev.pinstep.model.BasicHost;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Wires;

/** Turns steps into pin changes. */
final class LatchDriver extends BasicHost implements LatchHost {
  private static final long PULSE_NANOS = 100;

  LatchDriver(Wires wires) {
    super(wires);
  }

  @Override
  public void shift(int value) {
    for (int bit = 7; bit >= 0; bit--) {
      drive(Latch.DATA, (value >> bit) & 1);
      pulse(Latch.SHIFT);
    }
  }

  @Override
  public void store() {
    pulse(Latch.STORE);
  }

  private void pulse(Pin strobe) {
    holdAtLeast(PULSE_NANOS);
    drive(strobe, true);
    holdAtLeast(PULSE_NANOS);
    drive(strobe, false);
  }
}
