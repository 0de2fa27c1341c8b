package dev.pinstep.scoreboards.internal.conditions;

import dev.pinstep.model.Chip;
import dev.pinstep.model.Font;
import dev.pinstep.model.Glass;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Setup;
import dev.pinstep.model.Timebase;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * All that a bench says about how its clone is to be judged.
 *
 * @param font what the clone's character ROM holds, as far as it is known
 * @param phase {@code FREE} for {@code compare = "picture"}, else the bench's {@code phase}
 * @param waived the ids of assumptions that the clone does not share
 * @param ignored the names of outputs that are not compared
 * @param dualScan whether the panel has a lower half
 * @param resetCycles how long the FPGA's own reset lasts at power-on
 */
public record Conditions(
    Chip chip,
    Timebase timebase,
    Font font,
    Timing timing,
    Setup.Phase phase,
    Set<String> waived,
    Set<String> ignored,
    boolean dualScan,
    int resetCycles) {

  /** Returns the conditions for a clone that is just like the model, at four cycles a tick. */
  public static Conditions ideal(Chip chip, Font font) {
    Timebase timebase = new Timebase(4 * chip.typicalOscillator(), chip.typicalOscillator());
    return new Conditions(
        chip, timebase, font, Timing.IMMEDIATE, Setup.Phase.FIXED, Set.of(), Set.of(), false, 16);
  }

  /** Returns these conditions with another timing and source of phase. */
  public Conditions with(Timing otherTiming, Setup.Phase otherPhase) {
    return new Conditions(
        chip, timebase, font, otherTiming, otherPhase, waived, ignored, dualScan, resetCycles);
  }

  /** Returns these conditions with another length of the FPGA's reset. */
  public Conditions withReset(int cycles) {
    return new Conditions(chip, timebase, font, timing, phase, waived, ignored, dualScan, cycles);
  }

  /** Tells whether the pins that are not ignored are enough to make a picture. */
  public boolean seesPanel() {
    Glass glass = chip.glass(dualScan);
    return !ignoresAny(chip.pins().with(Pin.Role.PANEL).stream().filter(glass::needs).toList());
  }

  /** Returns what a model has to know of these conditions. */
  public Setup setup() {
    return new Setup(timebase)
        .withFont(font)
        .withWaived(waived)
        .withPhase(phase)
        .withRoundTrip(timing.usual().input() + timing.usual().output());
  }

  /** Tells whether the bench leaves out any of some pins. */
  public boolean ignoresAny(List<Pin> pins) {
    return pins.stream().anyMatch(pin -> ignored.contains(pin.name()));
  }

  /** Returns the outputs that are neither ignored nor wholly built on a waived assumption. */
  public List<Pin> comparedPins() {
    Set<Pin> unfounded =
        chip.assumptions().stream()
            .filter(setup()::waives)
            .flatMap(assumption -> assumption.pins().stream())
            .collect(Collectors.toSet());
    return chip.pins().outputs().stream()
        .filter(pin -> !ignored.contains(pin.name()) && !unfounded.contains(pin))
        .toList();
  }
}
