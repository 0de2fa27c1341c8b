package dev.pinstep.model.lc75808.internal;

import dev.pinstep.model.Outputs;

/** The key scan, at the model's timing or at a clone's. */
interface KeyScan {
  int PULSE_TICKS = 64;
  int PULSES = 2 * KeyMatrix.LINES;
  int SCAN_TICKS = 800;

  /** Shows it a clone's outputs, and tells whether they call for an {@link #update}. */
  default boolean minds(Outputs clone) {
    return false;
  }

  /** CE rose for a read. */
  void readBegan(long cycle);

  /** CE fell, after a read of all the data or of a part. */
  void readEnded(boolean whole);

  /** Runs a cycle with KC1 to KC6 as they are after it, and returns the next with something due. */
  long update(long cycle, long inputs, boolean enabled, int scanLines);

  /** Tells whether a request is known to be pending. */
  boolean requests();

  /** Tells whether it is known that none is. */
  boolean isSilent();

  /** Tells whether no scan is under way or due, and no request pending. */
  boolean isIdle();

  /** Returns the key data of the pending request. */
  KeyData data();

  /** Sets KS. */
  void drawLines(Outputs outputs);

  /** Returns the KS line whose time it is, from 0, or -1 if it is none's. */
  int pulsedLine();

  /** Tells whether the two passes of the last scan disagreed. */
  boolean disagreed();

  /** Tells whether those of the scan before it did. */
  boolean retried();
}
