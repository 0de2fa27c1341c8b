package dev.pinstep.model.ccb.internal;

import dev.pinstep.model.Pin;
import dev.pinstep.model.Pin.Role;
import dev.pinstep.model.Pinout;
import dev.pinstep.model.ccb.Duty;

/**
 * The pins that every CCB chip has.
 *
 * @param reset INH or RES
 * @param shared how many of the last segment pins turn into COM9 and COM10
 */
public record CcbPins(Pin ce, Pin cl, Pin di, Pin reset, Pin seg, Pin com, int shared) {
  private static final int MAX_COMMONS = 10;

  /** Declares the pins. With fewer than 10 common pins, the last segment pins stand in. */
  public static CcbPins declare(Pinout.Builder pins, String reset, int segments, int commons) {
    return new CcbPins(
        pins.input("ce", Role.SELECT),
        pins.input("cl", Role.RISING_STROBE),
        pins.input("di", Role.LEVEL),
        pins.input(reset, Role.RESET),
        pins.levels("seg", Role.PANEL, "S", segments, 3),
        pins.levels("com", Role.PANEL, "COM", commons, 3),
        MAX_COMMONS - commons);
  }

  /** Returns how many segment pins drive segments at a duty. */
  public int columns(Duty duty) {
    return seg.count() - Math.max(0, duty.commons() - com.count());
  }
}
