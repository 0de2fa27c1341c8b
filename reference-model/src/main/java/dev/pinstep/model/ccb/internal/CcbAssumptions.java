package dev.pinstep.model.ccb.internal;

import static dev.pinstep.model.Assumption.Standing.ASSUMED;
import static dev.pinstep.model.Assumption.Standing.DRIVER;
import static dev.pinstep.model.Assumption.Standing.SIBLING;

import dev.pinstep.model.Assumption;
import java.util.List;

/** What the model of every CCB chip assumes, under that chip's name. */
public record CcbAssumptions(
    Assumption framing,
    Assumption lastEightBits,
    Assumption otherAddresses,
    Assumption badTransfer,
    Assumption waveform,
    Assumption frameStart,
    Assumption dutyChange,
    Assumption atOnce) {

  /**
   * Names the assumptions.
   *
   * @param driven whether a public driver for this very chip shows the bus framing
   * @param held when the chip holds its frame
   */
  public static CcbAssumptions of(String chip, CcbPins pins, boolean driven, String held) {
    return new CcbAssumptions(
        (driven ? DRIVER : SIBLING)
            .of(
                chip + ".framing",
                "The address goes first, least significant bit first, with CE low. The data follow"
                    + " with CE high. DI is taken as CL rises, and the chip latches as CE falls.",
                pins.seg(),
                pins.com()),
        SIBLING.of(
            chip + ".last-8-bits",
            "Of more than 8 bits before CE rises, the last 8 are the address."),
        SIBLING.of(chip + ".other-addresses", "A transfer to another address changes nothing."),
        ASSUMED.of(
            chip + ".bad-transfer",
            "A transfer that the datasheet does not allow breaks a rule, and makes unknown all that"
                + " it could have changed."),
        SIBLING.of(
            chip + ".waveform",
            "Slots run from COM1 upwards. The selected common is high in the first half of its slot"
                + " and low in the second.",
            pins.seg(),
            pins.com()),
        ASSUMED.of(
            chip + ".frame-start",
            "The frame waits at the start of COM1 "
                + held
                + ". It advances from the first tick after the cycle that releases it.",
            pins.seg(),
            pins.com()),
        ASSUMED.of(
            chip + ".duty-change",
            "A change of duty takes effect at once. A slot past the new last one is unknown, and"
                + " ends the frame."),
        ASSUMED.of(
            chip + ".at-once", "New data show without waiting for a slot or a frame to end."));
  }

  /** Returns the assumptions in the order of the chip's page. */
  public List<Assumption> all() {
    return List.of(
        framing,
        lastEightBits,
        otherAddresses,
        badTransfer,
        waveform,
        frameStart,
        dutyChange,
        atOnce);
  }
}
