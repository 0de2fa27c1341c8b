package dev.pinstep.scoreboards.internal.drive;

import dev.pinstep.model.Pin;
import dev.pinstep.model.Pinout;
import dev.pinstep.model.Wires;
import dev.pinstep.scoreboards.internal.conditions.Conditions;

/**
 * What comes before every stimulus: the FPGA's reset together with the chip's reset and inhibit
 * pins, and then those pins alone.
 */
public final class PowerOn {
  /** Longer than any chip's shortest reset pulse. */
  private static final long CHIP_RESET_NANOS = 10_000;

  private PowerOn() {}

  /** Returns the cycle in which stimulus begins. */
  public static long length(Conditions conditions) {
    long pulse = conditions.timebase().cyclesOfNanos(CHIP_RESET_NANOS);
    return firstComparedCycle(conditions) + Math.max(pulse, conditions.timing().minPulse());
  }

  /** A clone's outputs mean nothing until its reset has come through. */
  public static long firstComparedCycle(Conditions conditions) {
    return conditions.resetCycles() + conditions.timing().longest() + 1L;
  }

  /** Puts the power-on sequence on some wires. */
  public static void play(Conditions conditions, Wires wires) {
    Pinout pins = conditions.chip().pins();
    long inReset = pins.idle();
    for (Pin reset : pins.with(Pin.Role.RESET)) {
      inReset = reset.driven(inReset, 0);
    }
    wires.apply(inReset | Device.FPGA_RESET);
    wires.hold(conditions.resetCycles());
    wires.apply(inReset);
    wires.hold(length(conditions) - conditions.resetCycles());
    wires.apply(pins.idle());
  }
}
