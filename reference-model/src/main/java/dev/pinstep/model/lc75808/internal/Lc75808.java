package dev.pinstep.model.lc75808.internal;

import static dev.pinstep.model.Assumption.Standing.ASSUMED;
import static dev.pinstep.model.Assumption.Standing.SIBLING;

import dev.pinstep.model.Assumption;
import dev.pinstep.model.Bits;
import dev.pinstep.model.CoverGroup;
import dev.pinstep.model.Model;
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
import java.util.List;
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

  static final Assumption KEY_READ =
      SIBLING.of(
          NAME + ".key-read",
          "When CE rises DO shows one meaningless bit. Each fall of CL moves it on: KD1 to KD30,"
              + " then SA.");
  static final Assumption SCAN_ORDER =
      SIBLING.of(
          NAME + ".scan-order", "A pass of the key scan pulses KS1 to KS6 high in turn.", KS);
  static final Assumption SCAN_TIMING =
      ASSUMED.of(
          NAME + ".scan-timing",
          "A scan starts at the first tick with a KI line high, also in sleep. Each pulse lasts 64T,"
              + " KI is taken at its end, and KS is back at KC from 768T on.",
          KS);
  static final Assumption REQUEST =
      SIBLING.of(
          NAME + ".request",
          "While a request is pending no scan runs and the key data hold, through writes too. The"
              + " next scan starts when the read's CE falls. Releasing a key raises no request.",
          KS,
          DOUT);
  static final Assumption STRAY_READ =
      ASSUMED.of(
          NAME + ".stray-read", "A read that begins without a request leaves the scanner alone.");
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
                  NAME, BUS, true, "until the reset has ended, and while INH is low or SP is 1"),
              Lc75808Host.ADDRESS,
              SegmentChip.SLOT_TICKS),
          P,
          VLCD0,
          KS.count(),
          Bits.parse("00100"),
          SegmentChip.Assumed.of(
              NAME, BUS, "KC1-6 PC1-4 CT0-3 CTC SC SP DT1 DT2 0 0 1 0 0", P, VLCD0, KS));

  /** Makes the chip; {@link java.util.ServiceLoader} calls this. */
  public Lc75808() {
    super(
        NAME,
        CHIP.traits(),
        CHIP.assumed().all(),
        List.of(KEY_READ, SCAN_ORDER, SCAN_TIMING, REQUEST, STRAY_READ, RESET_EXIT));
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
  public Model model(Setup setup) {
    return new Lc75808Model(setup);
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
