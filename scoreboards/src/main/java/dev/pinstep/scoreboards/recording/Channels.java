package dev.pinstep.scoreboards.recording;

import dev.pinstep.model.InputException;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Pinout;
import dev.pinstep.scoreboards.wave.Signal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/** Which signal of a waveform gives each input pin of a chip. */
final class Channels {
  private final List<Pin> pins = new ArrayList<>();
  private final List<Signal> signals = new ArrayList<>();

  /**
   * Matches signals to pins by name, ignoring scope and letter case.
   *
   * @param map signal names by pin name, for those that differ
   */
  Channels(Path file, Pinout pinout, List<Signal> offered, Map<String, String> map) {
    for (String name : map.keySet()) {
      if (pinout.find(name).filter(Pin::isInput).isEmpty()) {
        throw new InputException(
            "--map names \"%s\", which is no input; there are %s".formatted(name, pinout.inputs()));
      }
    }
    Map<String, String> byPin = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    byPin.putAll(map);
    for (Pin pin : pinout.inputs()) {
      String name = byPin.getOrDefault(pin.name(), pin.name());
      Optional<Signal> signal = find(offered, name);
      if (signal.isPresent()) {
        add(file, pin, signal.get());
      } else if (byPin.containsKey(pin.name()) || isNeeded(pin)) {
        throw new InputException(
            "%s has no signal \"%s\" for the pin %s; add --map %s=SIGNAL with one of: %s"
                .formatted(file, name, pin, pin, list(offered)));
      }
    }
  }

  /** Resets stay inactive if a file lacks them, and so do keys and the like. */
  private static boolean isNeeded(Pin pin) {
    return switch (pin.role()) {
      case RESET, SURROUNDINGS, TIMING -> false;
      default -> true;
    };
  }

  /** Of several signals of one name, the one in the outermost scope is the pin. */
  private static Optional<Signal> find(List<Signal> offered, String name) {
    return offered.stream()
        .filter(signal -> signal.kind() == Signal.Kind.LOGIC)
        .filter(
            signal -> signal.name().equalsIgnoreCase(name) || signal.path().equalsIgnoreCase(name))
        .min(Comparator.comparingInt(signal -> StringUtils.countMatches(signal.path(), '.')));
  }

  private static String list(List<Signal> offered) {
    String names = offered.stream().map(Signal::name).distinct().collect(Collectors.joining(", "));
    return StringUtils.abbreviate(names, 600);
  }

  private void add(Path file, Pin pin, Signal signal) {
    if (signal.width() != pin.width()) {
      throw new InputException(
          "%s: %s has %d bits, but the pin %s has %d; name another signal with --map %s=SIGNAL"
              .formatted(file, signal.path(), signal.width(), pin, pin.width(), pin));
    }
    pins.add(pin);
    signals.add(signal);
  }

  List<Signal> signals() {
    return signals;
  }

  /**
   * Returns the inputs after a signal has changed. A bus with any bit X or Z counts as released,
   * and any other pin then keeps its level.
   */
  long apply(long inputs, int index, long value, long unknown) {
    Pin pin = pins.get(index);
    if (unknown == 0) {
      return pin.driven(inputs, value);
    }
    return pin.isOutput() ? pin.released(inputs) : inputs;
  }
}
