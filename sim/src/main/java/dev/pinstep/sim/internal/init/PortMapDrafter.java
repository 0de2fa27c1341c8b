package dev.pinstep.sim.internal.init;

import static dev.pinstep.sim.internal.backend.Port.Direction.INPUT;
import static dev.pinstep.sim.internal.backend.Port.Direction.OUTPUT;

import dev.pinstep.model.Pin;
import dev.pinstep.model.Pin.Role;
import dev.pinstep.sim.internal.backend.Port;
import dev.pinstep.sim.internal.init.Ports.Match;
import dev.pinstep.sim.internal.init.Ports.Query;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Drafts the wiring of a bench file, from the ports that the chip's pins were matched with. */
final class PortMapDrafter {
  private final List<Pin> pins;
  private final Ports ports;
  private final Draft draft;
  private final boolean literally;
  private final List<CodedPins> coded = new ArrayList<>();
  private final List<Pin> missing = new ArrayList<>();

  /**
   * Wires a clone.
   *
   * @param literally whether the ports are the chip's pins as they are. Then {@code INH} is the
   *     active-low pin itself with the datasheet's bar left out, rather than its inverse; and an
   *     open drain is given by its enable, rather than by its data.
   */
  PortMapDrafter(Clone clone, List<Port> clonePorts, boolean literally) {
    this.literally = literally;
    pins = clone.chip().pins().all().stream().filter(p -> p.role() != Role.SURROUNDINGS).toList();
    ports = new Ports(clonePorts);
    draft = new Draft(clone);
    PortMatcher.match(pins, ports);
    writeControls();
    pins.forEach(this::write);
    writeMissing();
    ports.free().stream().filter(port -> port.direction() == INPUT).forEach(this::tie);
  }

  Draft draft() {
    return draft.copy();
  }

  /** Returns the pins that carry levels. */
  List<CodedPins> coded() {
    return List.copyOf(coded);
  }

  /** Returns the single pins that differ from one only in their number, such as D1 and D2. */
  private List<Pin> family(Pin pin) {
    return pins.stream()
        .filter(other -> other.width() == 1 && other.direction() == pin.direction())
        .filter(other -> other.name().matches(PortSynonyms.unnumbered(pin.name()) + "\\d+"))
        .toList();
  }

  /** Looks for a vector that holds a pin's family, and returns the pin's bit of it. */
  private Optional<String> inVector(Pin pin) {
    List<Pin> family = family(pin);
    if (family.size() < 2 || !family.contains(pin)) {
      return Optional.empty();
    }
    String name = PortSynonyms.unnumbered(pin.name());
    IntPredicate fits = width -> width == family.size();
    ports.byName(
        List.of(new Query(name + "*", PortMatcher.direction(pin), fits, List.of(name), List.of())));
    return ports
        .find(name + "*")
        .map(
            m -> "%s[%s]".formatted(expression(pin, m), m.port().lowIndex() + family.indexOf(pin)));
  }

  private void writeControls() {
    for (Query query : PortMatcher.CONTROLS) {
      String table = StringUtils.substringBefore(query.id(), '.');
      String key = StringUtils.substringAfter(query.id(), '.');
      ports
          .find(query.id())
          .ifPresent(m -> draft.guess(table, key, TomlText.string(m.expression(false)), m.why()));
    }
    if (!draft.has("clock", "port") && !draft.has("oscillator", "port")) {
      draft.open("clock", "port", "", "name the clone's clock." + unused(INPUT));
    }
  }

  private void write(Pin pin) {
    Optional<Match> whole = ports.find(pin.name());
    Optional<Match> pull = ports.find(pin + ".pull");
    if (pull.isPresent() && (whole.isEmpty() || literally)) {
      draft.guess(
          "pins",
          pin.name(),
          TomlText.string(pull.get().expression(true)),
          "by its name, it pulls the pin low");
    } else if (whole.isPresent()) {
      writeWhole(pin, whole.get());
    } else if (pin.count() > 1 && ports.hasAll(PortMatcher.singles(pin))) {
      writeSingles(pin, pin.name(), 0);
    } else if (pin.direction() != Pin.Direction.BOTH || !writeSides(pin)) {
      inVector(pin)
          .ifPresentOrElse(
              bit -> draft.guess("pins", pin.name(), TomlText.string(bit), "lowest pin first"),
              () -> missing.add(pin));
    }
  }

  private void writeWhole(Pin pin, Match match) {
    String expression = expression(pin, match);
    int width = match.port().width();
    Optional<Match> onOff =
        pin.role() == Role.SETTING && pin.count() == 1 && width < pin.width()
            ? findSwitch(pin)
            : Optional.empty();
    if (onOff.isPresent()) {
      expression = "{%s, %s}".formatted(onOff.get().expression(false), expression);
      width++;
    }
    if (!expression.equals(pin.name())) {
      draft.guess("pins", pin.name(), TomlText.string(expression), match.why());
    }
    int count = PortMatcher.pinsIn(pin, width);
    code(new CodedPins(pin.name(), pin, 0, count, width / count));
    if (count < pin.count()) {
      writeRest(pin, count);
    }
  }

  /** A level that comes as a code may have a port of its own that turns it on. */
  private Optional<Match> findSwitch(Pin setting) {
    String id = setting + ".switch";
    ports.byName(
        List.of(
            new Query(id, OUTPUT, width -> width == 1, PortSynonyms.switches(setting), List.of())));
    return ports.find(id);
  }

  /** Looks for the last pins of a row, which the row's own port does not hold. */
  private void writeRest(Pin pin, int from) {
    String key = "%s[%s:%s]".formatted(pin, pin.count() - 1, from);
    int count = pin.count() - from;
    if (ports.hasAll(PortMatcher.singles(pin).subList(from, pin.count()))) {
      writeSingles(pin, key, from);
      return;
    }
    IntPredicate fits = width -> PortMatcher.holds(count, width);
    List<Query> rest =
        List.of(new Query(key, OUTPUT, fits, PortSynonyms.of(pin), List.of("shared")));
    ports.release(pin + "." + from);
    ports.release(pin + "." + (pin.count() - 1));
    ports.byName(rest);
    ports.byShape(rest);
    Optional<Match> match = ports.find(key);
    if (match.isPresent()) {
      draft.guess("pins", key, TomlText.string(match.get().expression(false)), match.get().why());
      code(new CodedPins(key, pin, from, pin.count(), match.get().port().width() / count));
    } else {
      draft.open("pins", key, "", "name the port of these pins." + unused(OUTPUT));
    }
  }

  private void writeSingles(Pin pin, String key, int from) {
    List<String> terms = new ArrayList<>();
    int bits = 0;
    for (int index = pin.count() - 1; index >= from; index--) {
      Match match = ports.find(pin + "." + index).orElseThrow();
      terms.add(expression(pin, match));
      bits = match.port().width();
    }
    String expression = "{" + String.join(", ", terms) + "}";
    draft.guess("pins", key, TomlText.string(expression), "by their names");
    code(new CodedPins(key, pin, from, pin.count(), bits));
  }

  private boolean writeSides(Pin pin) {
    Map<String, String> sides = new LinkedHashMap<>();
    ports.find(pin + ".in").ifPresent(match -> sides.put("in", expression(pin, match)));
    Optional<Match> out = ports.find(pin + ".out");
    Optional<String> enable =
        ports.find(pin + ".enable").map(match -> match.expression(false)).or(() -> writing(pin));
    if (out.isPresent()) {
      sides.put("out", expression(pin, out.get()));
      sides.put("enable", enable.orElse("1"));
    }
    sides.replaceAll((side, expression) -> TomlText.string(expression));
    if (out.isPresent() && enable.isEmpty()) {
      String what = "name the port that says when the clone drives it." + unused(OUTPUT);
      draft.open("pins", pin.name(), TomlText.table(sides), what);
    } else if (!sides.isEmpty()) {
      draft.guess("pins", pin.name(), TomlText.table(sides), "by their names");
    }
    return !sides.isEmpty();
  }

  /** Data for a memory need no enable of their own: they are driven while it is written. */
  private Optional<String> writing(Pin data) {
    return pins.stream()
        .filter(pin -> data.role() == Role.MEMORY_DATA && pin.role() == Role.MEMORY_WRITE)
        .flatMap(pin -> ports.find(pin.name()).stream().map(match -> polarised(pin, match)))
        .map(match -> match.expression(false))
        .findFirst();
  }

  private String expression(Pin pin, Match match) {
    return polarised(pin, match).expression(pin.name().endsWith("_n"));
  }

  private Match polarised(Pin pin, Match match) {
    boolean bare = new PortName(match.port().name()).as(PortSynonyms.stem(pin)).isPresent();
    return literally && bare && pin.name().endsWith("_n")
        ? new Match(match.port(), true, match.why())
        : match;
  }

  private void code(CodedPins part) {
    if (part.pin().bitsEach() > 1) {
      coded.add(part);
      if (part.needsTable()) {
        draft.open("levels", part.key(), part.sliceTable(0), "not measured; give the real codes");
      }
    }
  }

  private void writeMissing() {
    List<Pin> memory = pins.stream().filter(pin -> pin.role().isMemory()).toList();
    if (!memory.isEmpty() && missing.containsAll(memory)) {
      draft.guess("ram", "internal", true, "no port looks like a memory bus");
      missing.removeIf(pin -> pin.role().isMemory() || pin.role() == Role.FROM_BOARD);
    }
    for (Pin pin : missing) {
      String mend =
          pin.isOutput()
              ? "no port found, so it is not compared; name one if there is one."
              : "no port found, so the tests that need it are skipped; name one if there is one.";
      draft.open("pins", pin.name(), false, mend + unused(PortMatcher.direction(pin)));
    }
  }

  private void tie(Port port) {
    PortName name = new PortName(port.name());
    boolean enable = Stream.of("en", "ena", "enable").anyMatch(word -> name.as(word).isPresent());
    int level = port.width() == 1 && name.isMarkedLow() != enable ? 1 : 0;
    draft.open("tie", Ports.expression(port), level, "no pin found for it; check its level");
  }

  private String unused(Port.Direction direction) {
    List<String> names =
        ports.free().stream().filter(p -> p.direction() == direction).map(Port::name).toList();
    return names.isEmpty() ? "" : " Unused: " + String.join(", ", names);
  }
}
