package dev.pinstep.model.ccb.internal.bus;

import dev.pinstep.model.CoverGroup;
import dev.pinstep.model.ccb.Duty;
import dev.pinstep.model.ccb.internal.CcbPins;

/** What every CCB chip is to be tested with. Each counts once a lit dot is compared after it. */
public final class BusCoverage {
  public final CoverGroup group;
  public final long[] clockIdle;
  public final long longAddress;
  public final long otherAddress;
  public final long[][] dutyChange = new long[3][3];

  public BusCoverage(CcbPins pins) {
    group = new CoverGroup("bus", pins.seg());
    clockIdle = group.each("a transfer with CL resting %s", "low", "high");
    longAddress = group.point("more than 8 bits before CE");
    otherAddress = group.point("a transfer to an address one bit from the chip's");
    for (Duty from : Duty.values()) {
      for (Duty to : Duty.values()) {
        dutyChange[from.code()][to.code()] =
            from == to ? 0 : group.point("from " + from + " to " + to + " duty while scanning");
      }
    }
  }
}
