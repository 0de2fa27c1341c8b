package dev.pinstep.model.lc75811.internal;

import static dev.pinstep.model.Assumption.Standing.SIBLING;

import dev.pinstep.model.Assumption;
import dev.pinstep.model.CoverGroup;
import dev.pinstep.model.Model;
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

  static final CharacterChip CHIP =
      new CharacterChip(
          new CcbModel.Traits(
              BUILDER.build(),
              BUS,
              CcbAssumptions.of(NAME, BUS, false, CharacterChip.HELD),
              Lc75811Host.ADDRESS,
              CharacterChip.SLOT_TICKS),
          12,
          48,
          CharacterChip.Assumed.of(NAME, BUS));

  private static final Assumption SLOT =
      SIBLING.of(NAME + ".slot", "A slot lasts 384T.", BUS.seg(), BUS.com());
  private static final Assumption ASCII =
      SIBLING.of(
          NAME + ".ascii",
          "Letters, digits and space have their ASCII codes. Only the stand-in font and the tests that"
              + " read text rely on it.");

  /** Makes the chip; {@link java.util.ServiceLoader} calls this. */
  public Lc75811() {
    super(NAME, CHIP.traits(), CHIP.assumed().all(), List.of(SLOT, ASCII));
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
  public Model model(Setup setup) {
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
