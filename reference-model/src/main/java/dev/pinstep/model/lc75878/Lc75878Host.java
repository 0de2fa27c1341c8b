package dev.pinstep.model.lc75878;

import dev.pinstep.model.ccb.SegmentHost;

/** The host of an LC75878, which has the five blocks 0 to 4. */
public interface Lc75878Host extends SegmentHost {
  /** The chip's CCB address. */
  int ADDRESS = 0x4B;
}
