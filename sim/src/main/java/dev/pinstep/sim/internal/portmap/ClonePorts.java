package dev.pinstep.sim.internal.portmap;

import dev.pinstep.model.InputException;
import dev.pinstep.sim.internal.bench.Expression;
import dev.pinstep.sim.internal.portmap.Connection.Kind;
import dev.pinstep.sim.internal.portmap.Connection.ToControl;
import dev.pinstep.sim.internal.portmap.Connection.ToPins;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/** The ports that a clone really has, in which the bits of a {@link Connection} are found. */
public final class ClonePorts {
  /** What a user of the port map does about a connection that does not fit the ports. */
  public interface Rules {
    /** Sees each term before it is looked up, and may refuse it, or say to leave it out. */
    default boolean admits(Connection connection, Expression.Term term) {
      return true;
    }

    /** Words the refusal of an index outside its port. */
    InputException noSuchBit(Connection connection, PortShape port, int index);

    /** Refuses a connection with too many or too few bits, or returns to take them as they are. */
    void wrongWidth(Connection connection, int needed, int found);
  }

  private final String top;
  private final List<PortShape> ports;
  private final List<String> names;

  /** Takes the name of the clone's module, and its ports. */
  public ClonePorts(String top, List<PortShape> ports) {
    this.top = top;
    this.ports = List.copyOf(ports);
    names = ports.stream().map(PortShape::name).toList();
  }

  /** Tells whether there is a port of some name. */
  public boolean has(String name) {
    return names.contains(name);
  }

  /** Tells whether a port has the name of some pins, and the width that they need. */
  public boolean hasPortFor(ToPins pins) {
    return ports.stream()
        .anyMatch(port -> port.name().equals(pins.pin().name()) && port.width() == pins.width());
  }

  /**
   * Returns the bits at the clone's end of a connection, the least significant first. One enable
   * for a whole bus is repeated for each pin.
   */
  public List<PortBit> bits(Connection connection, Rules rules) {
    List<PortBit> bits = new ArrayList<>();
    for (Expression.Term term : connection.ports().terms()) {
      if (!rules.admits(connection, term)) {
        continue;
      }
      if (term instanceof Expression.Slice slice) {
        bits.addAll(0, bits(connection, slice, rules));
      } else if (term instanceof Expression.Constant constant) {
        constant.digits().chars().forEach(digit -> bits.add(0, PortBit.constant(digit == '1')));
      }
    }
    int needed = bits.size();
    if (connection instanceof ToControl) {
      needed = 1;
    } else if (connection instanceof ToPins pins) {
      needed = pins.width();
      if (pins.kind() == Kind.BUS_ENABLE && bits.size() == 1) {
        return Collections.nCopies(needed, bits.get(0));
      }
    }
    if (bits.size() != needed) {
      rules.wrongWidth(connection, needed, bits.size());
    }
    return bits;
  }

  private List<PortBit> bits(Connection connection, Expression.Slice slice, Rules rules) {
    int number = names.indexOf(slice.port());
    if (number < 0) {
      throw connection.ports().place().unknown(top + " has no port", slice.port(), names);
    }
    PortShape port = ports.get(number);
    Expression.Range whole = new Expression.Range(port.highIndex(), port.lowIndex());
    List<PortBit> bits = new ArrayList<>();
    for (int index : Objects.requireNonNullElse(slice.range(), whole).indices()) {
      if (index < port.lowIndex() || index > port.highIndex()) {
        throw rules.noSuchBit(connection, port, index);
      }
      bits.add(new PortBit(number, index - port.lowIndex(), slice.inverted()));
    }
    return bits;
  }
}
