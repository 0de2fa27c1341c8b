package dev.pinstep.sim.internal.check;

import dev.pinstep.model.InputException;
import dev.pinstep.scoreboards.internal.wave.Signal;
import dev.pinstep.sim.internal.bench.Bench;
import dev.pinstep.sim.internal.bench.Wiring;
import dev.pinstep.sim.internal.portmap.Connection;
import dev.pinstep.sim.internal.portmap.PortMap;
import dev.pinstep.sim.internal.portmap.PortShape;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** The scope of a waveform that holds a clone's ports, and which signals make up each port. */
record CloneScope(String name, List<PortShape> ports, List<Piece> pieces) {
  /** A signal that is a port, or some bits of one. */
  record Piece(Signal signal, int port, int firstBit) {}

  /** Finds the scope that has the bench's ports, or takes the one that is asked for. */
  static CloneScope find(
      Bench bench,
      Path file,
      List<Signal> signals,
      @Nullable String asked,
      Consumer<String> notes) {
    PortMap portMap = new PortMap(bench);
    List<String> monitored = portMap.portNames(Connection::isMonitored);
    List<String> needed = portMap.portNames(each -> each.isMonitored() && !each.isOptional());
    Map<String, List<Signal>> scopes = scopes(signals);
    if (asked != null && !scopes.containsKey(asked)) {
      throw new InputException(
          "%s has no scope \"%s\"; it has %s".formatted(file, asked, list(scopes.keySet())));
    }
    scopes.keySet().removeIf(scope -> asked != null && !scope.equals(asked));
    List<CloneScope> all = new ArrayList<>();
    scopes.forEach((scope, own) -> all.add(of(scope, own, monitored)));
    List<CloneScope> fitting =
        all.stream().filter(scope -> scope.lacking(needed).isEmpty()).toList();
    if (fitting.isEmpty()) {
      CloneScope nearest =
          all.stream()
              .min(Comparator.comparingInt(scope -> scope.lacking(needed).size()))
              .orElse(new CloneScope("", List.of(), List.of()));
      throw new InputException(
          "%s has no scope with the ports of %s: \"%s\" lacks %s; dump all of the clone's ports"
              .formatted(
                  file, bench.hardware().top(), nearest.name, list(nearest.lacking(needed))));
    }
    return fitting.size() == 1 ? fitting.get(0) : choose(bench, file, fitting, notes);
  }

  /** A test bench often has wires of the same names as the clone inside it. */
  private static CloneScope choose(
      Bench bench, Path file, List<CloneScope> fitting, Consumer<String> notes) {
    List<CloneScope> nested =
        fitting.stream().sorted(Comparator.comparingInt(scope -> scope.name.length())).toList();
    String innermost = nested.get(nested.size() - 1).name + ".";
    String names = list(nested.stream().map(CloneScope::name).toList());
    if (!nested.stream()
        .allMatch(each -> each.name.isEmpty() || innermost.startsWith(each.name + "."))) {
      throw new InputException(
          "%s has the ports of %s in %s; name one with --scope"
              .formatted(file, bench.hardware().top(), names));
    }
    CloneScope chosen =
        nested.stream()
            .filter(each -> ("." + each.name).endsWith("." + bench.hardware().top()))
            .findFirst()
            .orElse(nested.get(nested.size() - 1));
    if (nested.size() > 2) {
      notes.accept(
          "the ports are in %s; taking %s, unless --scope names another"
              .formatted(names, chosen.name));
    }
    return chosen;
  }

  /** Tells whether some scope has the clock, the reset and the oscillator that a bench names. */
  static boolean hasControls(Bench bench, List<Signal> signals) {
    List<String> names = new PortMap(bench).controlPorts(Wiring.Control.values());
    return scopes(signals).values().stream()
        .anyMatch(own -> of("", own, names).lacking(names).isEmpty());
  }

  private static Map<String, List<Signal>> scopes(List<Signal> signals) {
    Map<String, List<Signal>> scopes = new LinkedHashMap<>();
    for (Signal signal : signals) {
      if (signal.kind() == Signal.Kind.LOGIC) {
        scopes.computeIfAbsent(signal.scope(), scope -> new ArrayList<>()).add(signal);
      }
    }
    return scopes;
  }

  private static CloneScope of(String name, List<Signal> signals, Collection<String> portNames) {
    CloneScope scope = new CloneScope(name, new ArrayList<>(), new ArrayList<>());
    for (String port : portNames) {
      List<Signal> found = signals.stream().filter(each -> plain(each).equals(port)).toList();
      if (found.isEmpty()) {
        // VHDL simulators change the case of names.
        found = signals.stream().filter(each -> plain(each).equalsIgnoreCase(port)).toList();
      }
      if (!found.isEmpty()) {
        scope.add(port, found);
      }
    }
    return scope;
  }

  /** Some simulators give a bus bit by bit. */
  private void add(String port, List<Signal> signals) {
    int low = signals.stream().mapToInt(CloneScope::lowIndex).min().orElseThrow();
    long width =
        signals.stream()
            .mapToLong(each -> (long) lowIndex(each) + each.width() - low)
            .max()
            .orElse(0);
    if (width <= signals.stream().mapToLong(Signal::width).sum()) {
      signals.forEach(each -> pieces.add(new Piece(each, ports.size(), lowIndex(each) - low)));
      ports.add(new PortShape(port, (int) width, low));
    }
  }

  private static int lowIndex(Signal signal) {
    return signal.range().map(range -> Math.min(range.left(), range.right())).orElse(0);
  }

  private static String plain(Signal signal) {
    return signal.name().startsWith("\\") ? signal.name().substring(1) : signal.name();
  }

  private List<String> lacking(Collection<String> needed) {
    List<String> names = ports.stream().map(PortShape::name).toList();
    return needed.stream().filter(port -> !names.contains(port)).toList();
  }

  private static String list(Collection<String> names) {
    return StringUtils.abbreviate(String.join(", ", names), 600);
  }
}
