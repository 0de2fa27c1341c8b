package dev.pinstep.sim.internal.board;

import dev.pinstep.model.InputException;
import dev.pinstep.sim.internal.backend.Port;
import dev.pinstep.sim.internal.backend.Port.Direction;
import dev.pinstep.sim.internal.bench.Expression;
import dev.pinstep.sim.internal.bench.Expression.Slice;
import dev.pinstep.sim.internal.bench.Expression.Term;
import dev.pinstep.sim.internal.bench.Place;
import dev.pinstep.sim.internal.board.Bit.Net;
import dev.pinstep.sim.internal.portmap.ClonePorts;
import dev.pinstep.sim.internal.portmap.Connection;
import dev.pinstep.sim.internal.portmap.Connection.ToPins;
import dev.pinstep.sim.internal.portmap.PortBit;
import dev.pinstep.sim.internal.portmap.PortShape;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** The clone's instance on the board: the net on each bit of its ports. */
final class PortConnections implements ClonePorts.Rules {
  /** What a bit of an input or inout is connected to, and which key of the bench said so. */
  private record Source(Bit bit, String key) {}

  private final String top;
  private final Map<String, Port> ports = new LinkedHashMap<>();
  private final List<Port> numbered;
  private final ClonePorts shapes;
  private final Map<Port, Net> nets = new HashMap<>();
  private final Map<Bit, Source> sources = new HashMap<>();
  private final Set<Port> used = new HashSet<>();

  PortConnections(String top, List<Port> ports) {
    this.top = top;
    numbered = List.copyOf(ports);
    shapes = new ClonePorts(top, ports.stream().map(PortConnections::shape).toList());
    for (Port port : ports) {
      String name = port.name().matches("[A-Za-z]\\w*") ? port.name() : "" + nets.size();
      this.ports.put(port.name(), port);
      nets.put(port, new Net("port_" + name, port.width()));
    }
  }

  boolean has(String name) {
    return ports.containsKey(name);
  }

  boolean hasPortFor(ToPins pins) {
    Port port = ports.get(pins.pin().name());
    return port != null && goesTheWay(port, pins) && shapes.hasPortFor(pins);
  }

  /** Returns the bits at the clone's end of a connection. */
  List<Bit> bits(Connection connection) {
    return shapes.bits(connection, this).stream().map(this::bit).toList();
  }

  private Bit bit(PortBit bit) {
    Bit plain = bit.isConstant() ? Bit.ZERO : net(numbered.get(bit.port())).bit(bit.offset());
    return plain.invertedIf(bit.inverted());
  }

  /** Insists that a term goes the way of its connection, and notes that its port is in use. */
  @Override
  public boolean admits(Connection connection, Term term) {
    String key = connection.key();
    Place place = connection.ports().place();
    Direction direction = direction(connection);
    if (direction == Direction.INOUT && !(term instanceof Slice plain && !plain.inverted())) {
      throw place.refuse(key + " is an inout, so it takes no ~ and no constant");
    }
    Port port = term instanceof Slice slice ? ports.get(slice.port()) : null;
    if (port == null) {
      return true;
    }
    if (!goesTheWay(port, connection)) {
      throw place.refuse(
          "%s needs an %s, but \"%s\" is an %s of %s; %s"
              .formatted(
                  key,
                  word(direction),
                  port.name(),
                  word(port.direction()),
                  top,
                  direction == Direction.INOUT
                      ? "for one-way ports write " + key + " = { in = .., out = .., enable = .. }"
                      : "name another port"));
    }
    used.add(port);
    return true;
  }

  @Override
  public InputException noSuchBit(Connection connection, PortShape port, int index) {
    return connection
        .ports()
        .place()
        .refuse("%s has no bit %d in %s".formatted(top, index, declared(port)));
  }

  @Override
  public void wrongWidth(Connection connection, int needed, int found) {
    Expression expression = connection.ports();
    throw expression
        .place()
        .refuse(
            "%s needs %s, but \"%s\" of %s has %d; map it with a slice or a concatenation"
                .formatted(
                    connection.key(),
                    needed + (needed == 1 ? " bit" : " bits"),
                    expression.text(),
                    top,
                    found));
  }

  private static boolean goesTheWay(Port port, Connection connection) {
    return port.direction() == direction(connection)
        || (port.direction() == Direction.INOUT
            && connection instanceof ToPins pins
            && pins.isOpenDrain());
  }

  private static Direction direction(Connection connection) {
    if (!(connection instanceof ToPins pins)) {
      return Direction.INPUT;
    }
    return switch (pins.kind()) {
      case INPUT -> Direction.INPUT;
      case INOUT -> Direction.INOUT;
      case OUTPUT, BUS_VALUE, BUS_ENABLE -> Direction.OUTPUT;
    };
  }

  /** Connects bits of the board to inputs or inouts. A constant in their place drops its bit. */
  void connect(Connection connection, List<Bit> board) {
    String key = connection.key();
    Expression expression = connection.ports();
    List<Bit> targets = bits(connection);
    for (int i = 0; i < targets.size(); i++) {
      Bit target = targets.get(i);
      Source source = new Source(board.get(i).invertedIf(target.inverted()), key);
      Source rival =
          target.isConstant() ? null : sources.put(target.net().bit(target.index()), source);
      if (rival != null) {
        throw expression
            .place()
            .refuse(
                "%s and %s both drive \"%s\"; give each a port of its own"
                    .formatted(rival.key(), key, expression.text()));
      }
    }
  }

  /** Describes the ports that nothing has been connected to. */
  String unused() {
    String list =
        ports.values().stream()
            .filter(port -> !used.contains(port))
            .map(port -> word(port.direction()) + " " + declared(shape(port)))
            .collect(Collectors.joining(", "));
    return list.isEmpty() ? "It has no unused port" : "Its unused ports: " + list;
  }

  /** Refuses inputs that would float. */
  void requireInputsDriven(Place place) {
    List<String> ties = new ArrayList<>();
    for (Port port : ports.values()) {
      if (port.direction() == Direction.INPUT) {
        floating(port).forEach(name -> ties.add(name.matches("\\w+") ? name : "'" + name + "'"));
      }
    }
    if (!ties.isEmpty()) {
      throw place.refuse(
          "nothing drives these inputs of %s: %s. Connect each, or hold it under [tie], as in %s = 0"
              .formatted(top, String.join(", ", ties), ties.get(0)));
    }
  }

  private List<String> floating(Port port) {
    String name = port.name().matches("[\\w$]+") ? port.name() : "\\" + port.name() + " ";
    List<String> slices = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= port.width(); i++) {
      if (i == port.width() || sources.containsKey(net(port).bit(i))) {
        if (i - start == port.width()) {
          slices.add(name);
        } else if (i > start) {
          slices.add(name + range(port.lowIndex() + start, i - start));
        }
        start = i + 1;
      }
    }
    return slices;
  }

  /** Returns the nets that the clone's outputs and its spare inouts drive. */
  List<Net> nets() {
    return ports.values().stream()
        .filter(port -> !sources.keySet().containsAll(net(port).bits()))
        .map(this::net)
        .toList();
  }

  /** Returns the Verilog that goes on each port. */
  Map<String, String> connections() {
    Map<String, String> connections = new LinkedHashMap<>();
    for (Port port : ports.values()) {
      List<Bit> bits =
          net(port).bits().stream()
              .map(bit -> sources.getOrDefault(bit, new Source(bit, "")).bit())
              .toList();
      connections.put(port.name(), Bit.verilog(bits));
    }
    return connections;
  }

  private Net net(Port port) {
    return Objects.requireNonNull(nets.get(port));
  }

  private static PortShape shape(Port port) {
    return new PortShape(port.name(), port.width(), port.lowIndex());
  }

  private static String declared(PortShape port) {
    return port.name() + (port.width() == 1 ? "" : range(port.lowIndex(), port.width()));
  }

  private static String range(int low, int width) {
    return "[" + (width == 1 ? "" : (low + width - 1) + ":") + low + "]";
  }

  private static String word(Direction direction) {
    return direction.name().toLowerCase(Locale.ROOT);
  }
}
