package dev.pinstep.model.ccb.internal.bus;

import dev.pinstep.model.BasicHost;
import dev.pinstep.model.Bits;
import dev.pinstep.model.Wires;
import dev.pinstep.model.ccb.CcbHost;
import dev.pinstep.model.ccb.CcbHost.Level;
import dev.pinstep.model.ccb.internal.CcbPins;

/** The sending end of the bus. */
public abstract class CcbDriver extends BasicHost implements CcbHost {
  /** Every set-up time, hold time and pulse width of the bus. */
  public static final long BUS_NANOS = 160;

  /** The pins of the bus. */
  protected final CcbPins pins;

  private boolean idlesHigh = true;

  /** Makes a host for the given wires. */
  protected CcbDriver(Wires wires, CcbPins pins) {
    super(wires);
    this.pins = pins;
  }

  @Override
  public void clockIdles(Level level) {
    idlesHigh = level == Level.HIGH;
  }

  @Override
  public void send(int address, Bits bits) {
    begin(address, bits);
    finish(Bits.EMPTY);
  }

  @Override
  public void begin(int address, Bits bits) {
    clockOut(Bits.EMPTY.then(address, 8));
    enable(true);
    clockOut(bits);
  }

  @Override
  public void finish(Bits bits) {
    clockOut(bits);
    enable(false);
  }

  /** Tells whether CL rests high between transfers. */
  protected final boolean idlesHigh() {
    return idlesHigh;
  }

  /** Moves CE, with CL at rest. */
  private void enable(boolean level) {
    if (!idlesHigh) {
      drive(pins.cl(), false);
      holdAtLeast(BUS_NANOS);
    }
    drive(pins.ce(), level);
    holdAtLeast(BUS_NANOS);
  }

  private void clockOut(Bits bits) {
    for (int i = 0; i < bits.length(); i++) {
      drive(pins.cl(), false);
      drive(pins.di(), bits.get(i));
      holdAtLeast(BUS_NANOS);
      drive(pins.cl(), true);
      holdAtLeast(BUS_NANOS);
    }
  }
}
