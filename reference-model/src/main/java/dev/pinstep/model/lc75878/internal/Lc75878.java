package dev.pinstep.model.lc75878.internal;

import dev.pinstep.model.Bits;
import dev.pinstep.model.CoverGroup;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Pinout;
import dev.pinstep.model.Setup;
import dev.pinstep.model.Wires;
import dev.pinstep.model.ccb.internal.CcbAssumptions;
import dev.pinstep.model.ccb.internal.CcbPins;
import dev.pinstep.model.ccb.internal.base.CcbChip;
import dev.pinstep.model.ccb.internal.base.CcbModel;
import dev.pinstep.model.ccb.internal.drive.Contrast;
import dev.pinstep.model.ccb.internal.segment.SegmentChip;
import dev.pinstep.model.ccb.internal.segment.SegmentDriver;
import dev.pinstep.model.lc75878.Lc75878Host;
import java.util.List;
import java.util.stream.Stream;

/**
 * The LC75878.
 *
 * <pre>
 * in   ce cl di inh_n
 * out  seg (S1 to S73, S74/COM10, S75/COM9)  com (COM1 to COM8)  p (P1 to P4)  vlcd0
 * </pre>
 *
 * <p>Not modelled: analogue levels other than as numbers, the supplies, and the RC oscillator's
 * start-up.
 */
public final class Lc75878 extends CcbChip {
  private static final String NAME = "lc75878";
  private static final SegmentChip CHIP = describe();

  /** Makes the chip; {@link java.util.ServiceLoader} calls this. */
  public Lc75878() {
    super(NAME, CHIP.traits(), CHIP.assumed().all(), List.of());
  }

  private static SegmentChip describe() {
    Pinout.Builder builder = Pinout.builder();
    CcbPins pins = CcbPins.declare(builder, "inh_n", 75, 8);
    Pin ports = builder.output("p", Pin.Role.SETTING, 4, 1);
    Pin vlcd0 = Contrast.declare(builder);
    CcbAssumptions assumed =
        CcbAssumptions.of(
            NAME,
            pins,
            true,
            SegmentChip.slot(NAME, pins),
            "until the first control word, and while INH is low or BU is 1");
    return new SegmentChip(
        new CcbModel.Traits(
            builder.build(), pins, assumed, Lc75878Host.ADDRESS, SegmentChip.SLOT_TICKS),
        ports,
        vlcd0,
        0,
        Bits.parse("101"),
        SegmentChip.Assumed.of(NAME, "PC1-4 CT0-3 CTC SC BU DT1 DT2 1 0 1"));
  }

  @Override
  public String summary() {
    return "segment driver for up to 730 dots, on the CCB bus";
  }

  @Override
  public long typicalOscillator() {
    return 50_000;
  }

  @Override
  protected Stream<CoverGroup> ownCoverGroups() {
    return CHIP.covered().groups().stream();
  }

  @Override
  protected Stream<String> ownRequirements() {
    return Stream.concat(
        SegmentChip.REQUIRED.stream(),
        Stream.of("S75 is COM9 at 1/9 and 1/10 duty, and S74 is COM10 at 1/10."));
  }

  @Override
  public CcbModel model(Setup setup) {
    return new Lc75878Model(setup, CHIP);
  }

  @Override
  public Class<Lc75878Host> hostType() {
    return Lc75878Host.class;
  }

  @Override
  public Lc75878Host host(Wires wires) {
    return new Driver(wires);
  }

  private static final class Driver extends SegmentDriver implements Lc75878Host {
    Driver(Wires wires) {
      super(wires, CHIP);
    }
  }
}
