package dev.pinstep.sim.internal.portmap;

import dev.pinstep.model.Pin;
import dev.pinstep.sim.internal.bench.Bench;
import dev.pinstep.sim.internal.bench.Expression;
import dev.pinstep.sim.internal.bench.Wiring;
import dev.pinstep.sim.internal.bench.Wiring.Control;
import dev.pinstep.sim.internal.portmap.Connection.Kind;
import dev.pinstep.sim.internal.portmap.Connection.Presence;
import dev.pinstep.sim.internal.portmap.Connection.ToConstant;
import dev.pinstep.sim.internal.portmap.Connection.ToControl;
import dev.pinstep.sim.internal.portmap.Connection.ToPins;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How a clone's ports meet the chip's pins. The generated board, the monitor of a clone that
 * someone else drives, and the driver of an attached test are all made from this one list.
 *
 * <p>It needs no Verilog, since it also tells which ports to look for in a waveform or a running
 * test. {@link ClonePorts} finds its bits once the ports are known.
 */
public final class PortMap {
  private final Bench bench;
  private final List<Connection> connections = new ArrayList<>();

  /** Works out a bench's connections. */
  public PortMap(Bench bench) {
    this.bench = bench;
    Wiring wiring = bench.hardware().wiring();
    wiring.controls().forEach((control, ports) -> connections.add(new ToControl(control, ports)));
    wiring.pins().forEach(this::addPin);
    wiring.ties().forEach(tie -> connections.add(new ToConstant(tie.value(), tie.ports())));
  }

  private void addPin(Pin pin, Wiring.Hookup hookup) {
    if (hookup instanceof Wiring.Direct row) {
      row.parts().forEach(part -> addPart(pin, part));
    } else if (hookup instanceof Wiring.Split bus) {
      addBusSide(pin + ".in", bus.in(), pin, Kind.INPUT);
      addBusSide(pin + ".out", bus.out(), pin, Kind.BUS_VALUE);
      addBusSide(pin + ".enable", bus.enable(), pin, Kind.BUS_ENABLE);
    }
  }

  private void addPart(Pin pin, Wiring.Part part) {
    Kind kind =
        switch (pin.direction()) {
          case INPUT -> Kind.INPUT;
          case OUTPUT -> Kind.OUTPUT;
          case BOTH -> Kind.INOUT;
        };
    Presence unnamed = bench.mayLack(pin) ? Presence.OPTIONAL : Presence.IMPLIED;
    Presence presence = part.implied() ? unnamed : Presence.NAMED;
    connections.add(
        new ToPins(
            part.name(),
            part.ports(),
            pin,
            part.indices(),
            kind,
            part.encoding(),
            presence,
            isCompared(pin, kind)));
  }

  private void addBusSide(String key, @Nullable Expression ports, Pin pin, Kind kind) {
    if (ports != null) {
      List<Integer> all = IntStream.range(0, pin.count()).boxed().toList();
      connections.add(
          new ToPins(key, ports, pin, all, kind, null, Presence.NAMED, isCompared(pin, kind)));
    }
  }

  private boolean isCompared(Pin pin, Kind kind) {
    return kind != Kind.INPUT && !bench.ignore().contains(pin.name());
  }

  /** Returns the controls, then the pins in the chip's order, then the constants. */
  public List<Connection> connections() {
    return Collections.unmodifiableList(connections);
  }

  /** Returns the connections of one type, in the same order. */
  public <T extends Connection> List<T> connections(Class<T> type) {
    return connections.stream().filter(type::isInstance).map(type::cast).toList();
  }

  /** Returns a control's connection, if the clone has that control. */
  public Optional<ToControl> control(Control control) {
    return connections(ToControl.class).stream()
        .filter(each -> each.control() == control)
        .findFirst();
  }

  /** Returns the names of the ports in some of the connections, each once. */
  public List<String> portNames(Predicate<Connection> which) {
    return connections.stream()
        .filter(which)
        .flatMap(each -> each.ports().portNames().stream())
        .distinct()
        .toList();
  }

  /** Returns the names of the ports that carry some controls. */
  public List<String> controlPorts(Control... controls) {
    return portNames(
        each -> each instanceof ToControl to && List.of(controls).contains(to.control()));
  }
}
