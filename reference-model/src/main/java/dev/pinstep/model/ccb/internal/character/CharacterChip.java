package dev.pinstep.model.ccb.internal.character;

import static dev.pinstep.model.Assumption.Standing.ASSUMED;

import dev.pinstep.model.Assumption;
import dev.pinstep.model.Pin;
import dev.pinstep.model.TimingRule;
import dev.pinstep.model.ccb.internal.CcbPins;
import dev.pinstep.model.ccb.internal.base.CcbModel;
import java.util.List;

/**
 * What sets one character chip apart from the other, as far as their shared code cares.
 *
 * @param digits the digits that DG names
 * @param dcramSize the characters in the DCRAM
 */
public record CharacterChip(
    CcbModel.Traits traits, int digits, int dcramSize, Assumed assumed, CharacterCoverage covered) {
  /** The ticks in a slot, unless FC halves them. */
  public static final int SLOT_TICKS = 384;

  /** When both chips hold their frame. */
  public static final String HELD =
      "until the first display on/off instruction, with the pins at 0, and during reset and power"
          + " saving; it runs on under SC = 1";

  /** Describes a chip, and names the points of coverage that both have. */
  public CharacterChip(CcbModel.Traits traits, int digits, int dcramSize, Assumed assumed) {
    this(traits, digits, dcramSize, assumed, new CharacterCoverage(traits.pins(), digits));
  }

  /** Returns tWRES. */
  public TimingRule resetPulseWidth() {
    Pin reset = traits.pins().reset();
    return new TimingRule(
        "reset pulse width", 1_000, TimingRule.Edge.fall(reset), TimingRule.Edge.rise(reset));
  }

  /** What the models of both character chips assume. */
  public record Assumed(
      Assumption executionTime, Assumption incrementMode, Assumption writes, Assumption layout) {

    /** Names the assumptions for a chip. */
    public static Assumed of(String chip, CcbPins pins) {
      return new Assumed(
          ASSUMED.of(
              chip + ".execution-time",
              "The dots that an instruction affects are unknown until its execution time has passed."
                  + " One that arrives sooner is a transfer that the datasheet does not allow."),
          ASSUMED.of(
              chip + ".increment-mode",
              "Once increment mode has begun, every 8-bit transfer is data, until the 16-bit form or"
                  + " a reset ends it. Anything else breaks a rule."),
          ASSUMED.of(
              chip + ".writes",
              "RAM writes never move the displayed window, and increments wrap at the end of the RAM."),
          ASSUMED.of(
              chip + ".layout",
              "ADATA is on COM1, and the characters' rows run from COM2 downwards. S1 is the leftmost"
                  + " dot of digit 1.",
              pins.seg()));
    }

    /** Returns the assumptions in the order of the chip's page. */
    public List<Assumption> all() {
      return List.of(executionTime, incrementMode, writes, layout);
    }
  }
}
