package dev.pinstep.model.lc75810.internal;

import static dev.pinstep.model.Assumption.Standing.ASSUMED;
import static dev.pinstep.model.Assumption.Standing.DATASHEET;

import dev.pinstep.model.Assumption;
import dev.pinstep.model.CoverGroup;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Pinout;
import dev.pinstep.model.Setup;
import dev.pinstep.model.TimingRule;
import dev.pinstep.model.Wires;
import dev.pinstep.model.ccb.internal.CcbAssumptions;
import dev.pinstep.model.ccb.internal.CcbPins;
import dev.pinstep.model.ccb.internal.base.CcbChip;
import dev.pinstep.model.ccb.internal.base.CcbModel;
import dev.pinstep.model.ccb.internal.character.CharacterChip;
import dev.pinstep.model.ccb.internal.drive.Contrast;
import dev.pinstep.model.lc75810.Lc75810Host;
import java.util.List;
import java.util.stream.Stream;

/**
 * The LC75810.
 *
 * <pre>
 * in   ce cl di res_n
 * out  seg (S1 to S78, S79/COM10, S80/COM9)  com (COM1 to COM8)  vlcd0
 * </pre>
 *
 * <p>Not modelled: analogue levels other than as numbers, the supplies, the RC oscillator, and the
 * real mask ROM, for which a font stands in.
 */
public final class Lc75810 extends CcbChip {
  private static final String NAME = "lc75810";
  private static final Pinout.Builder BUILDER = Pinout.builder();
  private static final CcbPins BUS = CcbPins.declare(BUILDER, "res_n", 80, 8);

  static final Pin VLCD0 = Contrast.declare(BUILDER);

  private static final Assumption SLOT =
      DATASHEET.of(NAME + ".slot", "A frame lasts 384T for each common, or 192T with FC = 1.");
  static final CharacterChip CHIP =
      new CharacterChip(
          new CcbModel.Traits(
              BUILDER.build(),
              BUS,
              CcbAssumptions.of(NAME, BUS, false, SLOT, CharacterChip.HELD),
              Lc75810Host.ADDRESS,
              CharacterChip.SLOT_TICKS),
          16,
          64,
          CharacterChip.Assumed.of(NAME, BUS));

  static final Assumption NARROW_SCROLL =
      ASSUMED.of(
          NAME + ".narrow-scroll",
          "At a font width of 5, pin column c of digit d shows column 6d + c of the scrolled window.");
  static final Assumption SPARE_PINS =
      ASSUMED.of(
          NAME + ".spare-pins",
          "At a font width of 6, S79 and S80 are unknown while they are segment outputs.");
  static final Assumption CONTRAST_AFTER_RESET =
      ASSUMED.of(NAME + ".contrast-after-reset", "After a reset the contrast circuit is off.");

  /** Makes the chip; {@link java.util.ServiceLoader} calls this. */
  public Lc75810() {
    super(
        NAME,
        CHIP.traits(),
        CHIP.assumed().all(),
        List.of(NARROW_SCROLL, SPARE_PINS, CONTRAST_AFTER_RESET));
  }

  @Override
  public String summary() {
    return "controller for 16 characters with smooth scrolling, on the CCB bus";
  }

  @Override
  public long typicalOscillator() {
    return 300_000;
  }

  @Override
  protected Stream<TimingRule> ownTimingRules() {
    return Stream.of(CHIP.resetPulseWidth());
  }

  @Override
  protected Stream<CoverGroup> ownCoverGroups() {
    return Stream.concat(
        CHIP.covered().groups().stream(),
        Stream.of(ScrollCoverage.WINDOW, ScrollCoverage.CONTRAST.group()));
  }

  @Override
  protected Stream<String> ownRequirements() {
    return Stream.concat(
        CharacterChip.REQUIRED.stream(),
        Stream.of(
            "AC, SC and a scroll move the window dot by dot, and wrap as the display structure says.",
            "VLCD0 follows CT0 to CT3 while CTC is 1, and is at 100% while it is 0."));
  }

  @Override
  public CcbModel model(Setup setup) {
    return new Lc75810Model(setup);
  }

  @Override
  public Class<Lc75810Host> hostType() {
    return Lc75810Host.class;
  }

  @Override
  public Lc75810Host host(Wires wires) {
    return new Lc75810Driver(wires);
  }
}
