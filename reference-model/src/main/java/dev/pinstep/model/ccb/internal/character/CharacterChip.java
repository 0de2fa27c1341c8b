package dev.pinstep.model.ccb.internal.character;

import static dev.pinstep.model.Assumption.Standing.ASSUMED;

import dev.pinstep.model.Assumption;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Setup;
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

  /** What both datasheets demand. */
  public static final List<String> REQUIRED =
      List.of(
          "Each digit shows the glyph of its code: 00H to 0FH from the CGRAM, the others from the ROM.",
          "DG turns each digit off, M the characters and A the accessories.",
          "In reset, until the next display on/off control, and under SC or BU every drive pin is at level 0.",
          "Reset and power saving refuse instructions, but for those that the datasheet names.",
          "The last segment pin is COM9 at 1/9 and 1/10 duty, and the one before it COM10 at 1/10.",
          "Each kind and length of instruction is done within its execution time.",
          "Bits marked X change nothing.");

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

  /** Tells whether a bench has ADATA on the last common of the duty, and not on the first. */
  boolean accessoriesLast(Setup setup) {
    return setup.reading(assumed.layout()).equals("accessory-last");
  }

  /** What the models of both character chips assume. */
  public record Assumed(
      Assumption executionTime, Assumption incrementMode, Assumption writes, Assumption layout) {

    /** Names the assumptions for a chip. */
    public static Assumed of(String chip, CcbPins pins) {
      return new Assumed(
          ASSUMED
              .of(
                  chip + ".execution-time",
                  "The dots that an instruction affects may change at any moment of its execution time."
                      + " One that arrives sooner is a transfer that the datasheet does not allow.")
              .asFreeTiming(),
          ASSUMED.of(
              chip + ".increment-mode",
              "Once increment mode has begun, every 8-bit transfer is data, until the 16-bit form or"
                  + " a reset ends it. Anything else breaks a rule."),
          ASSUMED
              .of(
                  chip + ".writes",
                  "RAM writes never move the displayed window. Increments wrap at the end of the RAM, or"
                      + " run on through addresses that hold nothing.")
              .among("wraps", "runs-on"),
          ASSUMED
              .of(
                  chip + ".layout",
                  "ADATA is on the first common of the duty or on the last, and the characters' rows"
                      + " run downwards on the others. S1 is the leftmost dot of digit 1.",
                  pins.seg())
              .among("accessory-first", "accessory-last"));
    }

    /** Returns the assumptions in the order of the chip's page. */
    public List<Assumption> all() {
      return List.of(executionTime, incrementMode, writes, layout);
    }
  }
}
