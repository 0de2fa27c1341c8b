package dev.pinstep.model.lc75811.internal;

import static dev.pinstep.model.Assumption.Standing.SIBLING;

import dev.pinstep.model.Assumption;
import dev.pinstep.model.CoverGroup;
import dev.pinstep.model.Pinout;
import dev.pinstep.model.Setup;
import dev.pinstep.model.TimingRule;
import dev.pinstep.model.Wires;
import dev.pinstep.model.ccb.internal.CcbAssumptions;
import dev.pinstep.model.ccb.internal.CcbPins;
import dev.pinstep.model.ccb.internal.base.CcbChip;
import dev.pinstep.model.ccb.internal.base.CcbModel;
import dev.pinstep.model.ccb.internal.character.CharacterChip;
import dev.pinstep.model.lc75811.Lc75811Host;
import java.util.List;
import java.util.stream.Stream;

/**
 * The LC75811.
 *
 * <pre>
 * in   ce cl di res_n
 * out  seg (S1 to S58, S59/COM10, S60/COM9)  com (COM1 to COM8)
 * </pre>
 *
 * <p>Not modelled: analogue levels other than as numbers, the supplies, the RC oscillator, and the
 * real mask ROM, for which a font stands in.
 */
public final class Lc75811 extends CcbChip {
  private static final String NAME = "lc75811";
  private static final Pinout.Builder BUILDER = Pinout.builder();
  private static final CcbPins BUS = CcbPins.declare(BUILDER, "res_n", 60, 8);

  private static final Assumption SLOT =
      SIBLING
          .of(
              NAME + ".slot",
              "A slot lasts 384T. A clone's may last 32 to 3072T.",
              BUS.seg(),
              BUS.com())
          .among("384T", "64T", "128T", "192T", "256T", "512T", "768T");
  static final CharacterChip CHIP =
      new CharacterChip(
          new CcbModel.Traits(
              BUILDER.build(),
              BUS,
              CcbAssumptions.of(NAME, BUS, false, SLOT, CharacterChip.HELD),
              Lc75811Host.ADDRESS,
              CharacterChip.SLOT_TICKS),
          12,
          48,
          CharacterChip.Assumed.of(NAME, BUS));

  private static final Assumption ASCII =
      SIBLING.of(
          NAME + ".ascii",
          "Letters, digits and space have their ASCII codes. Only the stand-in font and the tests that"
              + " read text rely on it.");

  /** Makes the chip; {@link java.util.ServiceLoader} calls this. */
  public Lc75811() {
    super(NAME, CHIP.traits(), CHIP.assumed().all(), List.of(ASCII));
  }

  @Override
  public String summary() {
    return "controller for 12 characters and 60 accessory segments, on the CCB bus";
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
    return Stream.concat(CHIP.covered().groups().stream(), Stream.of(ShiftCoverage.WINDOW));
  }

  @Override
  protected Stream<String> ownRequirements() {
    return Stream.concat(
        CharacterChip.REQUIRED.stream(),
        Stream.of(
            "AC and a shift move the characters round 48 addresses, and the accessories round 12."));
  }

  @Override
  public CcbModel model(Setup setup) {
    return new Lc75811Model(setup);
  }

  @Override
  public Class<Lc75811Host> hostType() {
    return Lc75811Host.class;
  }

  @Override
  public Lc75811Host host(Wires wires) {
    return new Lc75811Driver(wires);
  }
}
