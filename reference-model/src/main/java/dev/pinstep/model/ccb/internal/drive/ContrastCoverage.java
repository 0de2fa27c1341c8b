package dev.pinstep.model.ccb.internal.drive;

import dev.pinstep.model.CoverGroup;
import dev.pinstep.model.Pin;

/** The settings of the contrast circuit. */
public final class ContrastCoverage {
  private final CoverGroup group;
  private final long[] steps;
  private final long circuitOff;

  /** Names the points for a chip's VLCD0. */
  public ContrastCoverage(Pin vlcd0) {
    group = new CoverGroup("contrast", vlcd0);
    steps = group.range("step %s", 0, Contrast.LAST_STEP);
    circuitOff = group.point("CTC = 0 with a step other than 0");
  }

  /** Returns the group. */
  public CoverGroup group() {
    return group;
  }

  /** Returns the points that a setting covers while it is on the pin. */
  public long of(Contrast contrast) {
    if (!contrast.circuit()) {
      return contrast.step() == 0 ? 0 : circuitOff;
    }
    return contrast.isDefined() ? steps[contrast.step()] : 0;
  }
}
