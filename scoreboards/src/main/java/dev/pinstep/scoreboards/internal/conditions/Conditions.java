package dev.pinstep.scoreboards.internal.conditions;

import dev.pinstep.model.Chip;
import dev.pinstep.model.Font;
import dev.pinstep.model.Glass;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Setup;
import dev.pinstep.model.Timebase;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * All that a bench says about how its clone is to be judged.
 *
 * @param font what the clone's character ROM holds, as far as it is known
 * @param phase {@code FREE} for {@code compare = "picture"}, else the bench's {@code phase}
 * @param waived the ids of assumptions that the clone does not share
 * @param choices by the id of an assumption, the alternative that the clone follows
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
    Map<String, String> choices,
    Set<String> ignored,
    boolean dualScan,
    int resetCycles) {

  /** Returns the conditions for a clone that is just like the model, at four cycles a tick. */
  public static Conditions ideal(Chip chip, Font font) {
    Timebase timebase = new Timebase(4 * chip.typicalOscillator(), chip.typicalOscillator());
    return new Conditions(
        chip,
        timebase,
        font,
        Timing.IMMEDIATE,
        Setup.Phase.FIXED,
        Set.of(),
        Map.of(),
        Set.of(),
        false,
        16);
  }

  /** Returns these conditions with another timing and source of phase. */
  public Conditions with(Timing otherTiming, Setup.Phase otherPhase) {
    return new Conditions(
        chip,
        timebase,
        font,
        otherTiming,
        otherPhase,
        waived,
        choices,
        ignored,
        dualScan,
        resetCycles);
  }

  /** Returns these conditions with another length of the FPGA's reset. */
  public Conditions withReset(int cycles) {
    return new Conditions(
        chip, timebase, font, timing, phase, waived, choices, ignored, dualScan, cycles);
  }

  /** Returns these conditions with other waivers and choices. */
  public Conditions with(Set<String> otherWaived, Map<String, String> otherChoices) {
    return new Conditions(
        chip,
        timebase,
        font,
        timing,
        phase,
        otherWaived,
        otherChoices,
        ignored,
        dualScan,
        resetCycles);
  }

  /**
   * Returns these conditions as a clone is held to them. If its chip can, it is followed whenever
   * the bench locks the phase, or waives something without which a compared pin has no exact time.
   */
  public Conditions forClone() {
    Setup setup = setup();
    boolean ownTiming =
        phase == Setup.Phase.LOCK
            || chip.assumptions().stream()
                .filter(setup::waives)
                .anyMatch(assumption -> assumption.pins().stream().anyMatch(setup::sees));
    return ownTiming && chip.follower().isPresent() ? with(timing, Setup.Phase.FREE) : this;
  }

  /** Returns how many cycles after the model an output of the clone is compared. */
  public int lag(Pin output) {
    return follows() ? 0 : timing.lag(output);
  }

  /** Returns the greatest lag of an output to the panel. */
  public int panelLag() {
    return chip.pins().with(Pin.Role.PANEL).stream().mapToInt(this::lag).max().orElse(0);
  }

  /** Tells whether the model follows the clone's own timing. */
  public boolean follows() {
    return phase == Setup.Phase.FREE && chip.follower().isPresent();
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
        .withChoices(choices)
        .withIgnored(ignored)
        .withLatency(timing.longest())
        .withPhase(phase)
        .withRoundTrip(timing.usual().input() + timing.usual().output());
  }

  /** Tells whether the bench leaves out any of some pins. */
  public boolean ignoresAny(List<Pin> pins) {
    return pins.stream().anyMatch(pin -> ignored.contains(pin.name()));
  }

  /** Returns the outputs that are neither ignored nor wholly built on a waived assumption. */
  public List<Pin> comparedPins() {
    Setup setup = setup();
    Set<Pin> unfounded =
        chip.assumptions().stream()
            .filter(assumption -> !follows() && setup.waives(assumption))
            .flatMap(assumption -> assumption.pins().stream())
            .collect(Collectors.toSet());
    return chip.pins().outputs().stream()
        .filter(pin -> !ignored.contains(pin.name()) && !unfounded.contains(pin))
        .toList();
  }
}
