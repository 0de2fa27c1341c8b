package dev.pinstep.sim.internal.check;

import dev.pinstep.model.InputException;
import dev.pinstep.sim.internal.bench.Expression;
import dev.pinstep.sim.internal.portmap.ClonePorts;
import dev.pinstep.sim.internal.portmap.Connection;
import dev.pinstep.sim.internal.portmap.Connection.ToPins;
import dev.pinstep.sim.internal.portmap.PortShape;
import java.util.Arrays;
import java.util.List;

/** The present level of each bit of a clone's ports. */
final class PortLevels implements ClonePorts.Rules {
  /** A level is a sum of these two: Z is unknown and low, X unknown and high. */
  static final int HIGH = 1;

  static final int UNKNOWN = 2;
  static final int X = UNKNOWN | HIGH;

  /** Where a bit of a connection is kept. Place 0 is always low. */
  record Tap(int place, boolean inverted) {}

  private final String top;
  private final ClonePorts ports;
  private final int[] starts;
  private final byte[] levels;

  PortLevels(String top, List<PortShape> ports) {
    this.top = top;
    this.ports = new ClonePorts(top, ports);
    starts = new int[ports.size()];
    int next = 1;
    for (int i = 0; i < starts.length; i++) {
      starts[i] = next;
      next += ports.get(i).width();
    }
    levels = new byte[next];
    Arrays.fill(levels, 1, next, (byte) X);
  }

  void set(int port, int firstBit, int count, long[] value, long[] unknown) {
    for (int bit = 0; bit < count; bit++) {
      long level = ((value[bit >> 6] >>> bit) & 1) | (((unknown[bit >> 6] >>> bit) & 1) << 1);
      levels[starts[port] + firstBit + bit] = (byte) level;
    }
  }

  int level(Tap tap) {
    int level = levels[tap.place];
    return !tap.inverted ? level : level >= UNKNOWN ? X : level ^ HIGH;
  }

  boolean hasPortFor(ToPins pins) {
    return ports.hasPortFor(pins);
  }

  /** Returns the bits at the clone's end of a connection, the least significant first. */
  List<Tap> taps(Connection connection) {
    return ports.bits(connection, this).stream()
        .map(
            bit ->
                new Tap(bit.isConstant() ? 0 : starts[bit.port()] + bit.offset(), bit.inverted()))
        .toList();
  }

  @Override
  public InputException noSuchBit(Connection connection, PortShape port, int index) {
    return connection
        .ports()
        .place()
        .refuse("%s has no bit %d in %s".formatted(top, index, port.name()));
  }

  @Override
  public void wrongWidth(Connection connection, int needed, int found) {
    Expression expression = connection.ports();
    throw expression
        .place()
        .refuse(
            "%s needs a width of %d, but \"%s\" of %s has %d; map it with a slice or a concatenation"
                .formatted(connection.key(), needed, expression.text(), top, found));
  }
}
