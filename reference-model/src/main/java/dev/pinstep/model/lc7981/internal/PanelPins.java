package dev.pinstep.model.lc7981.internal;

import dev.pinstep.model.Outputs;

/** A clone's outputs, as masks of {@link Levels}, and how they changed in the present cycle. */
final class PanelPins {
  private long levels;
  private long unknown = -1;
  private long before;

  void see(Outputs clone) {
    unknown = clone.unknown(0, Pins.ALL.outputBits());
    levels = clone.value(0, Pins.ALL.outputBits()) & ~unknown;
    // SYNC is pulled high.
    levels |= (levels & Levels.SYNC_DRIVEN) == 0 ? Levels.SYNC : 0;
  }

  /** The present cycle is over. */
  void settle() {
    before = levels;
  }

  boolean isHigh(long pin) {
    return (levels & pin) != 0;
  }

  boolean wasHigh(long pin) {
    return (before & pin) != 0;
  }

  boolean isUnknown(long pins) {
    return (unknown & pins) != 0;
  }

  boolean changed(long pins) {
    return ((levels ^ before) & pins) != 0;
  }

  boolean rose(long pin) {
    return (levels & ~before & pin) != 0;
  }

  boolean fell(long pin) {
    return (before & ~levels & pin) != 0;
  }

  /** Expects some pins to be as they are. They are held to rules, and must not be X. */
  void accept(long pins, Levels expected) {
    expected.set(pins & levels, true);
    expected.set(pins & ~levels, false);
  }
}
