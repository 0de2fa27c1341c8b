package dev.pinstep.model.ccb.internal.character;

import dev.pinstep.model.CoverGroup;
import dev.pinstep.model.ccb.Duty;
import dev.pinstep.model.ccb.internal.CcbPins;
import java.util.List;

/** What both character chips are to be tested with. */
public final class CharacterCoverage {
  /** The ways in which a word gets into a RAM. Each counts once a dot of that word is lit. */
  public record Forms(long normal, long first, long next, long last, long wrapped) {
    /** Names the points for a RAM. */
    public static Forms of(CoverGroup group, String ram) {
      return new Forms(
          group.point(ram + " written in the normal mode"),
          group.point(ram + " written by the 24-bit form of increment mode"),
          group.point(ram + " written by the 8-bit form"),
          group.point(ram + " written by the 16-bit form"),
          group.point(ram + " written after an increment past its end"));
    }
  }

  /** The points that travel with the words of the memories. A chip may add its own. */
  public final CoverGroup memories;

  final Forms dcram;
  final long[] cgram;
  final long cgrom;

  final CoverGroup control;
  final long[][] litAtDuty;
  final long[][] switches;
  final long[] digitOff;
  final long grounded;
  final long powerSaving;
  final long refused;
  final long reset;

  /** Names the points for a chip. */
  public CharacterCoverage(CcbPins pins, int digits) {
    memories = new CoverGroup("memories", pins.seg());
    dcram = Forms.of(memories, "DCRAM");
    cgram = memories.range("a lit dot of CGRAM glyph %s", 0, 15);
    cgrom = memories.point("a lit dot of a ROM glyph");

    control = new CoverGroup("control", pins.seg());
    litAtDuty =
        control.cross(
            "at %s duty, a lit dot of %s",
            List.of(Duty.values()), List.of("ADATA", "the last row"));
    switches = control.cross("M = %s with A = %s", List.of(0, 1), List.of(0, 1));
    digitOff = control.range("digit %s off while another is lit", 1, digits);
    grounded = control.point("SC = 1");
    powerSaving = control.point("BU = 1");
    refused = control.point("a lit dot after power saving refused an instruction");
    reset = control.point("RES while the panel is scanned");
  }

  /** Returns the groups. */
  public List<CoverGroup> groups() {
    return List.of(memories, control);
  }
}
