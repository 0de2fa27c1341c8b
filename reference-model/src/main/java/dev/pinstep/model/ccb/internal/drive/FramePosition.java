package dev.pinstep.model.ccb.internal.drive;

/** Where a multiplexed drive stands: by the model's own count, or as a clone's commons show. */
public interface FramePosition {
  /** Tells whether the position is known. */
  boolean isKnown();

  /** Returns the selected common, from 0. */
  int slot();

  /** Tells whether the selected common is at the highest level, and not at the lowest. */
  boolean isPositive();
}
