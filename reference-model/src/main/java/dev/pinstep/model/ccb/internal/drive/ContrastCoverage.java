package dev.pinstep.model.ccb.internal.drive;

import dev.pinstep.model.CoverGroup;
import dev.pinstep.model.Observer;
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

  /** Reports the point of a setting that is on the pin. */
  public void sample(Contrast contrast, Observer observer) {
    if (!contrast.circuit()) {
      observer.covered(group, contrast.step() == 0 ? 0 : circuitOff);
    } else if (contrast.isDefined()) {
      observer.covered(group, steps[contrast.step()]);
    }
  }
}
