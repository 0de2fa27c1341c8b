package dev.pinstep.model.lc75878.internal;

import dev.pinstep.model.Bits;
import dev.pinstep.model.Setup;
import dev.pinstep.model.ccb.internal.segment.SegmentChip;
import dev.pinstep.model.ccb.internal.segment.SegmentModel;

/** A plain segment driver, with the rules on INH that only the LC75878's datasheet has. */
final class Lc75878Model extends SegmentModel {
  private final InhibitRules inhibit;

  Lc75878Model(Setup setup, SegmentChip chip) {
    super(setup, chip);
    inhibit = new InhibitRules(setup);
  }

  @Override
  protected void blockLatched(int block) {
    inhibit.block(block);
  }

  @Override
  protected void controlLatched(Bits head) {
    inhibit.control();
  }

  @Override
  protected void busChanged(long before) {
    if (!isHigh(pins.ce()) && !isForAnother()) {
      inhibit.transferEnded(cycle());
    }
  }

  @Override
  protected long update() {
    inhibit.level(isHigh(pins.reset()), cycle());
    return super.update();
  }
}
