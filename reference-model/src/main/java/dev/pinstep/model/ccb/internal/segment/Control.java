package dev.pinstep.model.ccb.internal.segment;

import dev.pinstep.model.Bits;
import dev.pinstep.model.ccb.Duty;
import dev.pinstep.model.ccb.internal.drive.Contrast;
import java.util.Optional;

/**
 * The control data that both segment drivers have: {@code PC1-4 CT0-3 CTC SC BU DT1 DT2}.
 *
 * @param segmentsOff SC
 * @param asleep BU, or SP
 * @param dutyCode DT1 and DT2
 */
public record Control(
    int ports, Contrast contrast, boolean segmentsOff, boolean asleep, int dutyCode) {
  /** The number of bits. */
  public static final int LENGTH = 13;

  /** Reads the fields. */
  public static Control of(Bits bits) {
    return new Control(
        bits.number(0, 4),
        new Contrast(bits.number(4, 4), bits.get(8)),
        bits.get(9),
        bits.get(10),
        bits.number(11, 2));
  }

  /** Returns the duty, unless DT1 and DT2 are both 1. */
  public Optional<Duty> duty() {
    return Duty.ofCode(dutyCode);
  }

  Bits bits() {
    return Bits.EMPTY
        .then(ports, 4)
        .then(contrast.step(), 4)
        .then(contrast.circuit())
        .then(segmentsOff)
        .then(asleep)
        .then(dutyCode, 2);
  }
}
