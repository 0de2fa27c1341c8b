package dev.pinstep.model.ccb.internal;

import static dev.pinstep.model.Assumption.Standing.ASSUMED;
import static dev.pinstep.model.Assumption.Standing.DRIVER;
import static dev.pinstep.model.Assumption.Standing.SIBLING;

import dev.pinstep.model.Assumption;
import dev.pinstep.model.Setup;
import java.util.List;
import org.apache.commons.lang3.StringUtils;

/** What the model of every CCB chip assumes, under that chip's name. */
public record CcbAssumptions(
    Assumption framing,
    Assumption lastEightBits,
    Assumption otherAddresses,
    Assumption badTransfer,
    Assumption waveform,
    Assumption slot,
    Assumption frameStart,
    Assumption dutyChange,
    Assumption atOnce) {

  /**
   * Names the assumptions.
   *
   * @param driven whether a public driver for this very chip shows the bus framing
   * @param slot the length of a slot: required, or a choice among lengths such as {@code 64T}
   * @param held when the chip holds its frame
   */
  public static CcbAssumptions of(
      String chip, CcbPins pins, boolean driven, Assumption slot, String held) {
    return new CcbAssumptions(
        (driven ? DRIVER : SIBLING)
            .of(
                chip + ".framing",
                "The address goes first, least significant bit first, with CE low. The data follow"
                    + " with CE high. DI is taken as CL rises, and the chip latches as CE falls.")
            .asRequired(),
        SIBLING.of(
            chip + ".last-8-bits",
            "Of more than 8 bits before CE rises, the last 8 are the address."),
        SIBLING
            .of(chip + ".other-addresses", "A transfer to another address changes nothing.")
            .asRequired(),
        ASSUMED.of(
            chip + ".bad-transfer",
            "A transfer that the datasheet does not allow breaks a rule, and makes unknown all that"
                + " it could have changed."),
        SIBLING
            .of(
                chip + ".waveform",
                "Slots run from COM1 upwards. The selected common is high and then low in its slot, or"
                    + " low and then high, or either; or it has one level for a whole slot, and the other in a later frame.",
                pins.seg(),
                pins.com())
            .among(Polarity.readings()),
        slot,
        ASSUMED
            .of(
                chip + ".frame-start",
                "The frame waits at the start of COM1 "
                    + held
                    + ". It advances from the first tick after the cycle that releases it. A clone's may"
                    + " start anywhere, and start again with each control word.",
                pins.seg(),
                pins.com())
            .asFreeTiming(),
        ASSUMED
            .of(
                chip + ".duty-change",
                "A change of duty takes effect at once. A slot past the new last one is unknown, and"
                    + " ends the frame. A clone may wait for the next frame.",
                pins.seg(),
                pins.com())
            .asFreeTiming(),
        ASSUMED
            .of(
                chip + ".at-once",
                "New data show at once. A clone may wait for the next slot or the next frame.",
                pins.seg())
            .asFreeTiming());
  }

  /** Returns the ticks in a slot on a bench: those of its choice, or else the datasheet's. */
  public int slotTicks(Setup setup, int datasheet) {
    return slot.alternatives().isEmpty()
        ? datasheet
        : Integer.parseInt(StringUtils.chop(setup.reading(slot)));
  }

  /** Returns the assumptions in the order of the chip's page. */
  public List<Assumption> all() {
    return List.of(
        framing,
        otherAddresses,
        frameStart,
        dutyChange,
        atOnce,
        slot,
        waveform,
        lastEightBits,
        badTransfer);
  }
}
