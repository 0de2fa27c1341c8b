package dev.pinstep.sim.internal.check;

import dev.pinstep.scoreboards.internal.wave.ChangeListener;
import dev.pinstep.scoreboards.internal.wave.Waveform;
import dev.pinstep.sim.internal.bench.Bench;
import dev.pinstep.sim.internal.bench.Wiring.Control;
import dev.pinstep.sim.internal.check.CloneScope.Piece;
import dev.pinstep.sim.internal.portmap.Connection;
import dev.pinstep.sim.internal.portmap.PortMap;
import java.util.Collection;
import java.util.List;

/**
 * Cuts a waveform into the cycles of a clone's clock. What changes at the very time of an edge
 * comes after it. An edge has settled just before the clock falls or an input next changes.
 */
final class Edges implements ChangeListener {
  /** Is told of the ports and the clock, in order. */
  interface Sink {
    default void set(Piece piece, long[] value, long[] unknown) {}

    /** Takes a rising edge, and tells whether to read on. */
    boolean rise(long picoseconds);

    default void settle() {}
  }

  /** Ends a reading early. It is no error, and so has no stack trace. */
  private static final class Enough extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Enough() {
      super(null, null, false, false);
    }
  }

  private final Sink sink;
  private final List<Piece> pieces;
  private final boolean[] isDriven;
  private final boolean[] isClock;

  /** The controls, with the changes of the present moment already made. */
  private final PortLevels ahead;

  private final Controls controls;
  private final long[][] values;
  private final long[][] unknowns;
  private final boolean[] waits;
  private final int[] waiting;
  private int count;
  private long now;
  private int clock = PortLevels.X;
  private boolean inputMoved;
  private boolean settling;

  private Edges(Bench bench, CloneScope scope, Collection<String> ports, Sink sink) {
    this.sink = sink;
    pieces = scope.pieces().stream().filter(each -> ports.contains(name(scope, each))).toList();
    ahead = new PortLevels(bench.hardware().top(), scope.ports());
    PortMap portMap = new PortMap(bench);
    controls = new Controls(portMap, ahead);
    List<String> driven = portMap.portNames(Connection::isStimulus);
    List<String> clocks = portMap.controlPorts(Control.CLOCK);
    isDriven = new boolean[pieces.size()];
    isClock = new boolean[pieces.size()];
    values = new long[pieces.size()][];
    unknowns = new long[pieces.size()][];
    waits = new boolean[pieces.size()];
    waiting = new int[pieces.size()];
    for (int i = 0; i < pieces.size(); i++) {
      isDriven[i] = driven.contains(name(scope, pieces.get(i)));
      isClock[i] = clocks.contains(name(scope, pieces.get(i)));
      values[i] = new long[(pieces.get(i).signal().width() + Long.SIZE - 1) / Long.SIZE];
      unknowns[i] = new long[values[i].length];
    }
  }

  /** Reads some of a clone's ports, which include its clock. */
  static void read(
      Waveform waveform, Bench bench, CloneScope scope, Collection<String> ports, Sink sink) {
    Edges edges = new Edges(bench, scope, ports, sink);
    try {
      long end = waveform.read(edges.pieces.stream().map(Piece::signal).toList(), edges);
      edges.endMoment();
      // A file that ends at an edge may lack what the edge did.
      if (edges.settling && end > edges.now) {
        sink.settle();
      }
    } catch (Enough e) {
      // The sink has all that it wants.
    }
  }

  private static String name(CloneScope scope, Piece piece) {
    return scope.ports().get(piece.port()).name();
  }

  @Override
  public void change(long picoseconds, int index, long[] value, long[] unknown) {
    if (picoseconds != now) {
      endMoment();
      now = picoseconds;
    }
    System.arraycopy(value, 0, values[index], 0, values[index].length);
    System.arraycopy(unknown, 0, unknowns[index], 0, unknowns[index].length);
    if (!waits[index]) {
      waits[index] = true;
      waiting[count++] = index;
    }
    inputMoved |= isDriven[index];
    if (isClock[index]) {
      Piece piece = pieces.get(index);
      ahead.set(piece.port(), piece.firstBit(), piece.signal().width(), value, unknown);
    }
  }

  private void endMoment() {
    if (settling && inputMoved) {
      settling = false;
      sink.settle();
    }
    int before = clock;
    clock = controls.level(Control.CLOCK);
    if (before == 0 && clock == PortLevels.HIGH) {
      settling = true;
      if (!sink.rise(now)) {
        throw new Enough();
      }
    }
    for (int i = 0; i < count; i++) {
      sink.set(pieces.get(waiting[i]), values[waiting[i]], unknowns[waiting[i]]);
      waits[waiting[i]] = false;
    }
    count = 0;
    inputMoved = false;
  }
}
