package dev.pinstep.model.ccb.internal.bus;

import dev.pinstep.model.CoverGroup;
import dev.pinstep.model.Observer;
import dev.pinstep.model.ccb.Duty;
import dev.pinstep.model.ccb.internal.CcbPins;

/** What every CCB chip is to be tested with. Each counts once a lit dot is compared after it. */
public final class BusCoverage {
  private final CoverGroup group;
  private final long[] clockIdle;
  private final long longAddress;
  private final long otherAddress;
  private final long[][] dutyChange = new long[3][3];

  /** Names the points for a chip. */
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

  /** Returns the group. */
  public CoverGroup group() {
    return group;
  }

  /** Gathers the points that one model reaches. */
  public final class Collector {
    private final Observer observer;
    private long points;

    /** Prepares to tell an observer. */
    public Collector(Observer observer) {
      this.observer = observer;
    }

    /** The chip took a transfer. */
    public void taken(boolean clockRestsHigh, int addressBits) {
      points |= clockIdle[clockRestsHigh ? 1 : 0] | (addressBits > 8 ? longAddress : 0);
    }

    /** The chip let a transfer pass whose address differs from its own in some bits. */
    public void ignored(int differingBits) {
      points |= Integer.bitCount(differingBits) == 1 ? otherAddress : 0;
    }

    /** The chip rejected a transfer, so what went before can no longer show. */
    public void rejected() {
      points = 0;
    }

    /** The duty changed from so many commons while the panel was scanned. */
    public void dutyChanged(int commons, Duty to) {
      points |= dutyChange[commons - Duty.EIGHTH.commons()][to.code()];
    }

    /** The outputs were drawn. */
    public void sample(boolean lit) {
      if (lit && points != 0) {
        observer.covered(group, points);
      }
    }
  }
}
