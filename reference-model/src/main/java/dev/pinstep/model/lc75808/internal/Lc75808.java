package dev.pinstep.model.lc75808.internal;

import static dev.pinstep.model.Assumption.Standing.ASSUMED;

import dev.pinstep.model.Assumption;
import dev.pinstep.model.Bits;
import dev.pinstep.model.CoverGroup;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Pin.Role;
import dev.pinstep.model.Pinout;
import dev.pinstep.model.Setup;
import dev.pinstep.model.Wires;
import dev.pinstep.model.ccb.internal.CcbAssumptions;
import dev.pinstep.model.ccb.internal.CcbPins;
import dev.pinstep.model.ccb.internal.base.CcbChip;
import dev.pinstep.model.ccb.internal.base.CcbModel;
import dev.pinstep.model.ccb.internal.drive.Contrast;
import dev.pinstep.model.ccb.internal.segment.SegmentChip;
import dev.pinstep.model.lc75808.Lc75808Host;
import java.util.stream.Stream;

/**
 * The LC75808, with the key matrix on its board.
 *
 * <pre>
 * in     ce cl di inh_n vdet_n ki
 * out    seg (S1 to S60)  com (COM1 to COM10)  p (P1 to P4)  ks (KS1 to KS6)  dout  vlcd0
 * board  keys (1 to 30)  no_diodes
 * </pre>
 *
 * <p>Not modelled: analogue levels other than as numbers, the supply detector's threshold, and the
 * time that the oscillator takes to start when a key wakes it.
 */
public final class Lc75808 extends CcbChip {
  private static final String NAME = "lc75808";
  private static final Pinout.Builder BUILDER = Pinout.builder();

  static final CcbPins BUS = CcbPins.declare(BUILDER, "inh_n", 60, 10);
  static final Pin VDET_N = BUILDER.input("vdet_n", Role.RESET);
  static final Pin KI = BUILDER.input("ki", Role.FROM_BOARD, 5, 1);
  static final Pin KEYS = BUILDER.input("keys", Role.SURROUNDINGS, 30, 1);
  static final Pin NO_DIODES = BUILDER.input("no_diodes", Role.SURROUNDINGS);
  static final Pin P = BUILDER.output("p", Role.SETTING, 4, 1);
  static final Pin KS = BUILDER.output("ks", Role.TIMING, 6, 1);
  static final Pin DOUT = BUILDER.output("dout", Role.ANSWER);
  static final Pin VLCD0 = Contrast.declare(BUILDER);

  static final Assumption RESET_EXIT =
      ASSUMED.of(
          NAME + ".reset-exit",
          "The four blocks and the control word may end the reset in any order, but count only if"
              + " they end after the supply has recovered.");

  static final SegmentChip CHIP =
      new SegmentChip(
          new CcbModel.Traits(
              BUILDER.build(),
              BUS,
              CcbAssumptions.of(
                  NAME,
                  BUS,
                  true,
                  SegmentChip.slot(NAME, BUS),
                  "until the reset has ended, and while INH is low or SP is 1"),
              Lc75808Host.ADDRESS,
              SegmentChip.SLOT_TICKS),
          P,
          VLCD0,
          KS.count(),
          Bits.parse("00100"),
          SegmentChip.Assumed.of(NAME, "KC1-6 PC1-4 CT0-3 CTC SC SP DT1 DT2 0 0 1 0 0"));

  /** Makes the chip; {@link java.util.ServiceLoader} calls this. */
  public Lc75808() {
    super(
        NAME,
        CHIP.traits(),
        CHIP.assumed().all(),
        Stream.concat(KeyAssumptions.ALL.stream(), Stream.of(RESET_EXIT)).toList());
  }

  @Override
  public String summary() {
    return "segment driver for up to 600 dots with a scanner for 30 keys, on the CCB bus";
  }

  @Override
  public long typicalOscillator() {
    return 50_000;
  }

  @Override
  protected Stream<CoverGroup> ownCoverGroups() {
    return Stream.concat(
        CHIP.covered().groups().stream(),
        Stream.of(KeyCoverage.RESET, KeyCoverage.LINES, KeyCoverage.KEYS));
  }

  @Override
  public CcbModel model(Setup setup) {
    return new Lc75808Model(setup, false);
  }

  @Override
  protected CcbModel followingModel(Setup setup) {
    return new Lc75808Model(setup, true);
  }

  @Override
  protected Stream<String> ownRequirements() {
    return Stream.concat(
        SegmentChip.REQUIRED.stream(),
        Stream.of(
            "COM9 and COM10 stay at level 0 while the duty does not use them.",
            "KS1 to KS6 follow KC1 to KC6 in standby, in sleep too. A line with KC = 0 gives no pulse and no key.",
            "A key starts a scan of two passes of 384T. If they agree, DO asks for a read 800T after its start; if not, the keys are scanned again.",
            "The request outlasts the key and any write, and is hidden while CE is high. A read gives KD1 to KD30 and SA, ends it, and starts a scan.",
            "INH and the supply detector ground KS, stop the scan and clear the request.",
            "After the supply detector's reset the ports, the contrast and the keys wait for the control word, and the drive for all four blocks too."));
  }

  @Override
  public Class<Lc75808Host> hostType() {
    return Lc75808Host.class;
  }

  @Override
  public Lc75808Host host(Wires wires) {
    return new Lc75808Driver(wires);
  }

  /** With every key of a KI line down, that line is high whichever KS line is. */
  @Override
  public long surroundings(long fromBoard) {
    long keys = 0;
    for (int line = 0; line < KeyMatrix.LINES; line++) {
      keys |= fromBoard << (line * KeyMatrix.KEYS_A_LINE);
    }
    return KEYS.driven(0, keys);
  }
}
