package dev.pinstep.scoreboards.internal.recording;

import dev.pinstep.model.InputException;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Pinout;
import dev.pinstep.scoreboards.internal.wave.Signal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/** Which signals of a waveform give the pins of a chip. */
final class Channels {
  /** Leads from a bit of a signal to a bit of the {@link RecordedLevels}. */
  record Wire(int from, int to, boolean inverted) {}

  private final List<Pin> pins;
  private final List<BitSource> sources;
  private final List<Signal> signals;
  private final Wire[][] wires;

  /** Takes the pins that the map names from there, and finds the others by name. */
  Channels(Path file, Pinout pinout, List<Signal> declared, Map<String, String> map) {
    List<Signal> offered =
        declared.stream()
            .filter(signal -> signal.kind() == Signal.Kind.LOGIC)
            .sorted(Comparator.comparingInt(ChannelNames::depth))
            .toList();
    List<Pin> usable = pinout.all().stream().filter(p -> p.isInput() || p.isOutput()).toList();
    Map<Pin, List<BitSource>> found = new HashMap<>();
    new TreeMap<>(map)
        .forEach(
            (name, text) -> {
              Pin pin = mapped(pinout, usable, name);
              if (found.put(pin, new MapEntry(file, offered, pin, text).sources()) != null) {
                throw new InputException("--map names the pin " + pin + " twice; keep one");
              }
            });
    new ChannelNames(offered).complete(usable, found);
    List<Pin> missing =
        pinout.inputs().stream().filter(pin -> isNeeded(pin) && !found.containsKey(pin)).toList();
    if (!missing.isEmpty()) {
      throw refusal(file, offered, missing);
    }
    pins = usable.stream().filter(found::containsKey).toList();
    sources = pins.stream().flatMap(p -> Objects.requireNonNull(found.get(p)).stream()).toList();
    signals = sources.stream().map(BitSource::signal).filter(Objects::nonNull).distinct().toList();
    wires = signals.stream().map(this::wiresOf).toArray(Wire[][]::new);
  }

  private static Pin mapped(Pinout pinout, List<Pin> usable, String name) {
    return pinout
        .find(name)
        .filter(usable::contains)
        .orElseThrow(
            () ->
                new InputException(
                    "--map names \"%s\", which is no input or output; there are %s"
                        .formatted(name, usable)));
  }

  /** Resets stay inactive if a file lacks them, and so do keys and the like. */
  private static boolean isNeeded(Pin pin) {
    return switch (pin.role()) {
      case RESET, SURROUNDINGS, TIMING -> false;
      default -> true;
    };
  }

  private static InputException refusal(Path file, List<Signal> offered, List<Pin> missing) {
    Pin first = missing.get(0);
    for (Signal signal : offered) {
      if (signal.name().equalsIgnoreCase(first.name())
          && signal.width() > 1
          && signal.width() != first.width()) {
        return new InputException(
            "%s: %s has %d bits, but the pin %s has %d; name another signal with --map %s=SIGNAL"
                .formatted(file, signal.path(), signal.width(), first, first.width(), first));
      }
    }
    String options =
        missing.stream()
            .map(pin -> "--map " + pin + (pin.width() == 1 ? "=SIGNAL" : "=HIGHEST,...,LOWEST"))
            .collect(Collectors.joining(" "));
    return new InputException(
        "%s has no signal for the %s %s; add %s with %s of: %s. For a pin that is tied, write low or high"
            .formatted(
                file,
                missing.size() == 1 ? "pin" : "pins",
                StringUtils.join(missing, ", "),
                options,
                missing.size() == 1 ? "one" : "some",
                list(offered)));
  }

  /** Returns the names of signals, for a message. */
  static String list(List<Signal> offered) {
    String names = offered.stream().map(Signal::name).distinct().collect(Collectors.joining(", "));
    return StringUtils.abbreviate(names, 600);
  }

  private Wire[] wiresOf(Signal signal) {
    List<Wire> own = new ArrayList<>();
    for (int bit = 0; bit < sources.size(); bit++) {
      BitSource source = sources.get(bit);
      if (signal.equals(source.signal())) {
        own.add(new Wire(source.bit(), bit, source.inverted()));
      }
    }
    return own.toArray(Wire[]::new);
  }

  /**
   * Returns the pins that were found. Their bits follow each other in the {@link RecordedLevels}.
   */
  List<Pin> pins() {
    return pins;
  }

  int bits() {
    return sources.size();
  }

  List<Signal> signals() {
    return signals;
  }

  /** Returns the wires that leave one of {@link #signals()}. */
  Wire[] wires(int signal) {
    return wires[signal];
  }

  /** Returns the levels before the file's first value: the constants, and otherwise X. */
  RecordedLevels initial() {
    RecordedLevels levels = new RecordedLevels(bits());
    for (int bit = 0; bit < bits(); bit++) {
      BitSource source = sources.get(bit);
      boolean constant = source.signal() == null;
      levels.set(bit, !constant || source.inverted() ? 1 : 0, constant ? 0 : 1);
    }
    return levels;
  }
}
