package dev.pinstep.model.ccb.internal.bus;

import dev.pinstep.model.Finding;
import dev.pinstep.model.Observer;
import dev.pinstep.model.ccb.internal.CcbPins;

/**
 * Warns of the transfers that are lost because RES is low, when "serial data transfer is disabled".
 */
public final class UnheardTransfers {
  private final CcbPort port = new CcbPort();
  private final CcbPins pins;
  private final int address;
  private final Observer observer;

  /** Watches for transfers to an address. */
  public UnheardTransfers(CcbPins pins, int address, Observer observer) {
    this.pins = pins;
    this.address = address;
    this.observer = observer;
  }

  /** Takes a change of the inputs in a cycle in which RES is low. */
  public void change(long cycle, long changed, long inputs) {
    boolean enabled = pins.ce().isHigh(inputs);
    if (pins.reset().isHigh(changed)) {
      port.clear();
    } else if (pins.ce().isHigh(changed)) {
      if (enabled && port.addressBits() >= 8 && port.fits(address)) {
        observer.found(
            Finding.warning(cycle, "transfer in reset", "RES is low, so the chip ignores it"));
      }
      port.clear();
    } else if (!enabled && pins.cl().isHigh(changed & inputs)) {
      port.clock(false, pins.di().isHigh(inputs));
    }
  }
}
