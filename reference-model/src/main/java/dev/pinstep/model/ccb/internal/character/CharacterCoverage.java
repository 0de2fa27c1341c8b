package dev.pinstep.model.ccb.internal.character;

import dev.pinstep.model.CoverGroup;
import dev.pinstep.model.Observer;
import dev.pinstep.model.ccb.Duty;
import dev.pinstep.model.ccb.internal.CcbPins;
import dev.pinstep.model.ccb.internal.drive.Drive;
import java.util.List;
import org.jspecify.annotations.Nullable;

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

    /** Returns the point of the 24-bit form. */
    long ofFirst(boolean increment) {
      return increment ? first : normal;
    }

    /** Returns the points of the 8-bit form, or of the 16-bit form that ends increment mode. */
    long ofNext(boolean ends, boolean pastTheEnd) {
      return (ends ? last : next) | (pastTheEnd ? wrapped : 0);
    }
  }

  /** The points that travel with the words of the memories. A chip may add its own. */
  public final CoverGroup memories;

  final Forms dcram;
  final long[] cgram;
  final long cgrom;

  private final CoverGroup control;
  private final long[][] litAtDuty;
  private final long[][] switches;
  private final long[] digitOff;
  private final long grounded;
  private final long powerSaving;
  private final long refused;
  private final long reset;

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

  /** Gathers the points that one model reaches. */
  final class Collector {
    private final Observer observer;
    private final CharacterMemory memory;
    private boolean wasRefused;
    private boolean resetWhileScanning;

    Collector(Observer observer, CharacterMemory memory) {
      this.observer = observer;
      this.memory = memory;
    }

    /** Power saving refused an instruction. */
    void refused() {
      wasRefused = true;
    }

    /** The chip's data became unknown, so a refusal can no longer show. */
    void forgotten() {
      wasRefused = false;
    }

    /** RES is about to act, or is high. */
    void followReset(boolean low, boolean scanning) {
      resetWhileScanning = low && (resetWhileScanning || scanning);
    }

    /** The outputs were drawn, with a common selected. */
    void sample(@Nullable Display display, Drive drawn, int common, boolean lit) {
      long points = resetWhileScanning ? reset : 0;
      if (display != null && drawn instanceof Drive.Scanning scanning) {
        points |= switches[display.characters() ? 1 : 0][display.accessories() ? 1 : 0];
        points |= lit ? litPoints(display, scanning.duty(), common) : 0;
      } else if (display != null
          && drawn instanceof Drive.Grounded
          && !display.equals(Display.AFTER_RESET)) {
        points |= display.powerSaving() ? powerSaving : grounded;
      }
      observer.covered(control, points);
      observer.covered(memories, memory.dcram.takeLitPoints() | memory.cgram.takeLitPoints());
    }

    private long litPoints(Display display, Duty duty, int common) {
      long points = wasRefused ? refused : 0;
      if (common == 0 || common == duty.commons() - 1) {
        points |= litAtDuty[duty.code()][Integer.signum(common)];
      }
      for (int digit = 0; digit < digitOff.length; digit++) {
        points |= ((display.digits() >> digit) & 1) == 0 ? digitOff[digit] : 0;
      }
      return points;
    }
  }
}
