package dev.pinstep.model.ccb.internal.segment;

import static dev.pinstep.model.Assumption.Standing.ASSUMED;
import static dev.pinstep.model.Assumption.Standing.DRIVER;

import dev.pinstep.model.Assumption;
import dev.pinstep.model.Bits;
import dev.pinstep.model.Pin;
import dev.pinstep.model.ccb.Duty;
import dev.pinstep.model.ccb.SegmentHost;
import dev.pinstep.model.ccb.internal.CcbPins;
import dev.pinstep.model.ccb.internal.base.CcbModel;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What sets one segment driver apart from the other.
 *
 * @param controlHead how many bits of the control word come before PC1
 * @param controlTail the bits that end the control word, DD included
 */
public record SegmentChip(
    CcbModel.Traits traits,
    Pin ports,
    Pin vlcd0,
    int controlHead,
    Bits controlTail,
    Assumed assumed,
    SegmentCoverage covered) {
  /** The ticks in a slot. */
  public static final int SLOT_TICKS = 64;

  private static final int DD_BITS = 3;

  /** What both datasheets demand. */
  public static final List<String> REQUIRED =
      List.of(
          "Each display bit lights the dot that the table of its duty gives it.",
          "SC = 1 gives every segment the waveform for off, and keeps the data.",
          "In sleep, and while INH is low, every drive pin is at level 0, and transfers are still taken.",
          "P1 to P4 follow PC1 to PC4, in sleep too, and are low while INH is.",
          "VLCD0 follows CT0 to CT3 while CTC is 1, and is at 100% while it is 0.");

  /** Returns the choice of a slot's length, which neither datasheet's text gives. */
  public static Assumption slot(String chip, CcbPins pins) {
    return ASSUMED
        .of(
            chip + ".slot",
            "A slot lasts 64T. A clone's may last 32 to 512T.",
            pins.seg(),
            pins.com())
        .among("64T", "32T", "48T", "96T", "128T", "256T");
  }

  /** Describes a chip, and names the points of coverage that both have. */
  public SegmentChip(
      CcbModel.Traits traits,
      Pin ports,
      Pin vlcd0,
      int controlHead,
      Bits controlTail,
      Assumed assumed) {
    this(
        traits,
        ports,
        vlcd0,
        controlHead,
        controlTail,
        assumed,
        new SegmentCoverage(traits.pins(), ports, vlcd0));
  }

  /** What the models of both segment drivers assume. */
  public record Assumed(Assumption controlWord, Map<Duty, Assumption> formats, Assumption layout) {

    /** Names the assumptions for a chip whose control word has the given fields. */
    public static Assumed of(String chip, String fields) {
      Map<Duty, Assumption> formats = new EnumMap<>(Duty.class);
      for (Duty duty : Duty.values()) {
        formats.put(
            duty,
            (duty == Duty.EIGHTH ? DRIVER : ASSUMED)
                .of(
                    chip + ".format-1-" + duty.commons(),
                    ("At %s duty a display transfer has %d bits: the dots of up to 15 segment"
                            + " pins, zeros, and the block number in three bits, most significant"
                            + " first.")
                        .formatted(duty, transferLength(duty))));
      }
      return new Assumed(
          DRIVER.of(chip + ".control-word", "The control word is " + fields + ".").asRequired(),
          formats,
          ASSUMED.of(
              chip + ".layout-by-length",
              "A block's length tells its layout, so data may come before the control word. Dots"
                  + " written for another duty are unknown, and so are those whose numbers they share."));
    }

    /** Returns the assumptions in the order of the chip's page. */
    public List<Assumption> all() {
      return Stream.of(List.of(controlWord), formats.values(), List.of(layout))
          .flatMap(Collection::stream)
          .toList();
    }
  }

  /** Returns the bits in a display transfer: 128, 144 or 160. */
  static int transferLength(Duty duty) {
    return 16 * duty.commons();
  }

  /** Returns the block number at the end of a display transfer. */
  static int blockOf(Bits transfer) {
    return Integer.reverse(transfer.number(transfer.length() - DD_BITS, DD_BITS)) >>> -DD_BITS;
  }

  /** Returns the bits between a block's dots and its number, which must be 0. */
  Bits padding(Bits transfer, Duty duty) {
    return transfer.slice(dotsIn(blockOf(transfer), duty), transfer.length() - DD_BITS);
  }

  /** Returns a display transfer. */
  Bits transfer(int block, Duty duty, Bits dots) {
    return dots.then(0, transferLength(duty) - DD_BITS - dots.length())
        .then(Integer.reverse(block) >>> -DD_BITS, DD_BITS);
  }

  int blocks() {
    return traits.pins().seg().count() / SegmentHost.BLOCK_PINS;
  }

  int dotsIn(int block, Duty duty) {
    int left = traits.pins().columns(duty) - block * SegmentHost.BLOCK_PINS;
    return Math.min(left, SegmentHost.BLOCK_PINS) * duty.commons();
  }

  int controlLength() {
    return controlHead + Control.LENGTH + controlTail.length();
  }
}
