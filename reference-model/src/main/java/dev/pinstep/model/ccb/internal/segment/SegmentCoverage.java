package dev.pinstep.model.ccb.internal.segment;

import dev.pinstep.model.CoverGroup;
import dev.pinstep.model.Observer;
import dev.pinstep.model.Pin;
import dev.pinstep.model.ccb.Duty;
import dev.pinstep.model.ccb.SegmentHost;
import dev.pinstep.model.ccb.internal.CcbPins;
import dev.pinstep.model.ccb.internal.drive.ContrastCoverage;
import dev.pinstep.model.ccb.internal.drive.Drive;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What both segment drivers are to be tested with. */
public final class SegmentCoverage {
  private static final List<Duty> DUTIES = List.of(Duty.values());

  private final CoverGroup display;
  private final long[][] litBlock;
  private final long[] segmentsOff;
  private final long writtenInhibited;
  private final long writtenAsleep;
  private final long writtenScanning;
  private final long inhibited;
  private final long asleep;

  private final CoverGroup ports;
  private final long[][] portLevel;
  private final long portsHeld;
  private final long portsAsleep;

  private final ContrastCoverage contrast;

  SegmentCoverage(CcbPins pins, Pin portPins, Pin vlcd0) {
    display = new CoverGroup("display", pins.seg());
    List<Integer> blocks =
        IntStream.range(0, pins.seg().count() / SegmentHost.BLOCK_PINS).boxed().toList();
    litBlock = display.cross("a lit dot at %s duty in block %s", DUTIES, blocks);
    segmentsOff = display.each("SC = 1 at %s duty", DUTIES.toArray());
    writtenInhibited = display.point("a lit dot written while INH was low");
    writtenAsleep = display.point("a lit dot written in sleep");
    writtenScanning = display.point("a lit dot written while scanning");
    inhibited = display.point("INH grounds a drive that would scan");
    asleep = display.point("sleep grounds the drive");

    ports = new CoverGroup("ports", portPins);
    portLevel = ports.cross("P%s is %s", List.of(1, 2, 3, 4), List.of("low", "high"));
    portsHeld = ports.point("a port with PC = 1 is held low");
    portsAsleep = ports.point("a port is high in sleep");

    contrast = new ContrastCoverage(vlcd0);
  }

  /** Returns the groups. */
  public List<CoverGroup> groups() {
    return List.of(display, ports, contrast.group());
  }

  /** Gathers the points that one model reaches. */
  final class Collector {
    private final Observer observer;

    /** How each block was written, which counts once one of its dots is lit. */
    private final long[] written = new long[litBlock[0].length];

    private long points;

    Collector(Observer observer) {
      this.observer = observer;
    }

    void blockWritten(
        int block, Duty duty, boolean inhibit, @Nullable Control control, boolean scanning) {
      written[block] =
          litBlock[duty.code()][block]
              | (inhibit ? writtenInhibited : 0)
              | (control != null && control.asleep() ? writtenAsleep : 0)
              | (scanning ? writtenScanning : 0);
    }

    void dotLit(int block) {
      points |= written[block];
    }

    void forgetLitDots() {
      points = 0;
    }

    /** The outputs were drawn. */
    void sample(Control control, Drive drawn, boolean inhibit, boolean portsHeldLow) {
      if (drawn instanceof Drive.Scanning scanning) {
        points |= control.segmentsOff() ? segmentsOff[scanning.duty().code()] : 0;
      } else if (drawn instanceof Drive.Grounded && control.asleep() != inhibit) {
        points |= control.asleep() ? asleep : inhibited;
      }
      observer.covered(display, points);
      points = 0;
      observer.covered(ports, portPoints(control, portsHeldLow));
      if (!control.asleep() && !portsHeldLow) {
        contrast.sample(control.contrast(), observer);
      }
    }
  }

  private long portPoints(Control control, boolean heldLow) {
    if (heldLow) {
      return control.ports() == 0 ? 0 : portsHeld;
    }
    long points = control.asleep() && control.ports() != 0 ? portsAsleep : 0;
    for (int port = 0; port < portLevel.length; port++) {
      points |= portLevel[port][(control.ports() >> port) & 1];
    }
    return points;
  }
}
