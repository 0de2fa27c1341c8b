package dev.pinstep.model.ccb.internal.segment;

import dev.pinstep.model.CoverGroup;
import dev.pinstep.model.Pin;
import dev.pinstep.model.ccb.Duty;
import dev.pinstep.model.ccb.SegmentHost;
import dev.pinstep.model.ccb.internal.CcbPins;
import dev.pinstep.model.ccb.internal.drive.ContrastCoverage;
import java.util.List;
import java.util.stream.IntStream;

/** What both segment drivers are to be tested with. */
public final class SegmentCoverage {
  private static final List<Duty> DUTIES = List.of(Duty.values());

  final CoverGroup display;
  final long[][] litBlock;
  final long[] segmentsOff;
  final long writtenInhibited;
  final long writtenAsleep;
  final long writtenScanning;
  final long inhibited;
  final long asleep;

  final CoverGroup ports;
  private final long[][] portLevel;
  private final long portsHeld;
  private final long portsAsleep;

  final ContrastCoverage contrast;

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

  long portPoints(Control control, boolean heldLow) {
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
