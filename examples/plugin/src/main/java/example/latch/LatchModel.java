package example.latch;

import dev.pinstep.model.Model;
import dev.pinstep.model.Trace;

/** The golden model. Both registers are unknown until bits have reached them. */
final class LatchModel implements Model {
  private long cycle;
  private long before;
  private int shifter;
  private int shifterUnknown = 0xFF;
  private int latch;
  private int latchUnknown = 0xFF;

  @Override
  public long cycle() {
    return cycle;
  }

  /** Only the first cycle can have an edge, so one record covers all of them. */
  @Override
  public void run(long inputs, long until, Trace outputs) {
    long first = cycle;
    skip(inputs, until);
    outputs.add(first, latch, latchUnknown);
  }

  @Override
  public void skip(long inputs, long until) {
    if (until <= cycle) {
      return;
    }
    long risen = inputs & ~before;
    if (Latch.STORE.isHigh(risen)) {
      latch = shifter;
      latchUnknown = shifterUnknown;
    }
    if (Latch.SHIFT.isHigh(risen)) {
      shifter = (shifter << 1 | (int) Latch.DATA.in(inputs)) & 0xFF;
      shifterUnknown = (shifterUnknown << 1) & 0xFF;
    }
    before = inputs;
    cycle = until;
  }
}
