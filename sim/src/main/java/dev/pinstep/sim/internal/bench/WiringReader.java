package dev.pinstep.sim.internal.bench;

import dev.pinstep.model.Chip;
import dev.pinstep.model.Pin;
import dev.pinstep.sim.internal.bench.Expression.Slice;
import dev.pinstep.sim.internal.bench.Wiring.Absent;
import dev.pinstep.sim.internal.bench.Wiring.Control;
import dev.pinstep.sim.internal.bench.Wiring.Direct;
import dev.pinstep.sim.internal.bench.Wiring.Encoding;
import dev.pinstep.sim.internal.bench.Wiring.Hookup;
import dev.pinstep.sim.internal.bench.Wiring.Part;
import dev.pinstep.sim.internal.bench.Wiring.Split;
import dev.pinstep.sim.internal.bench.Wiring.Tie;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tomlj.TomlTable;

/** Reads what a bench file says about ports: the clock and reset, [pins], [levels] and [tie]. */
final class WiringReader {
  private static final int HIGHEST_DRIVE_LEVEL = 4;

  /** A key of [pins] or [levels]: a whole row if it has no indices, else some pins of it. */
  private record Key(Pin pin, List<Integer> indices) {}

  private final Table root;
  private final Chip chip;
  private final Map<Key, Value> mapped;
  private final Map<Key, Value> encoded;

  private WiringReader(Table root, Chip chip) {
    this.root = root;
    this.chip = chip;
    mapped = keys(root.table("pins"));
    encoded = keys(root.table("levels"));
  }

  static Wiring read(Table root, Chip chip) {
    return new WiringReader(root, chip).wiring();
  }

  /** Returns the pins that a clone may have. */
  static List<Pin> pinsOf(Chip chip) {
    return chip.pins().all().stream().filter(pin -> pin.role() != Pin.Role.SURROUNDINGS).toList();
  }

  private Wiring wiring() {
    Map<Pin, Hookup> pins = new LinkedHashMap<>();
    pinsOf(chip).forEach(pin -> pins.put(pin, hookup(pin)));
    encoded.forEach(
        (key, value) -> {
          if (!key.indices().isEmpty() && !mapped.containsKey(key)) {
            throw value.refuse("needs an entry with the same key in [pins]");
          }
        });
    List<Tie> ties = root.table("tie").values().stream().map(WiringReader::tie).toList();
    return new Wiring(controls(), Collections.unmodifiableMap(pins), ties);
  }

  private Map<Control, Expression> controls() {
    Table clock = root.table("clock");
    Table oscillator = root.table("oscillator");
    Map<Control, Expression> controls = new EnumMap<>(Control.class);
    ports(clock, "port").ifPresent(ports -> controls.put(Control.CLOCK, ports));
    ports(root.table("reset"), "port").ifPresent(ports -> controls.put(Control.RESET, ports));
    ports(oscillator, "enable").ifPresent(ports -> controls.put(Control.TICK, ports));
    ports(oscillator, "half").ifPresent(ports -> controls.put(Control.HALF, ports));
    ports(oscillator, "port").ifPresent(ports -> controls.put(Control.OSCILLATOR, ports));
    if (controls.containsKey(Control.HALF)) {
      oscillator.require("enable", "\"cen\"");
    }
    if (!controls.containsKey(Control.OSCILLATOR)) {
      clock.require("port", "\"clk\" under [clock]");
    } else if (controls.containsKey(Control.TICK)) {
      throw oscillator.place().refuse("[oscillator] has both an enable and a port; keep one");
    }
    return Collections.unmodifiableMap(controls);
  }

  private static Optional<Expression> ports(Table table, String key) {
    return table.find(key).map(ExpressionParser::parse);
  }

  private Map<Key, Value> keys(Table table) {
    Map<Key, Value> keys = new LinkedHashMap<>();
    for (Value value : table.values()) {
      Table.refuseIfMisplaced(value);
      if (keys.put(key(value), value) != null) {
        throw value.refuse("is given twice; keep one");
      }
    }
    return keys;
  }

  private Key key(Value value) {
    List<Expression.Term> terms = ExpressionParser.parse(value.key(), value.place()).terms();
    if (terms.size() != 1 || !(terms.get(0) instanceof Slice slice) || slice.inverted()) {
      throw value.refuse("must have a pin as its key, such as ce or \"seg[74:73]\"");
    }
    List<String> names = pinsOf(chip).stream().map(Pin::name).toList();
    if (!names.contains(slice.port())) {
      throw value.place().unknown(chip.name() + " has no pin", slice.port(), names);
    }
    Pin pin = chip.pins().find(slice.port()).orElseThrow();
    if (slice.range() == null) {
      return new Key(pin, List.of());
    }
    if (pin.direction() == Pin.Direction.BOTH) {
      throw value.refuse("cannot be mapped apart; map all of " + pin + ", as {a, b} if need be");
    }
    List<Integer> indices = slice.range().indices();
    if (Collections.max(indices) >= pin.count()) {
      throw value.refuse("lies outside " + pin + "[" + (pin.count() - 1) + ":0]");
    }
    return new Key(pin, indices);
  }

  private Hookup hookup(Pin pin) {
    Key row = new Key(pin, List.of());
    Value whole = mapped.get(row);
    List<Part> parts = new ArrayList<>();
    List<Integer> rest = new ArrayList<>(IntStream.range(0, pin.count()).boxed().toList());
    mapped.forEach(
        (key, value) -> {
          if (key.pin().equals(pin) && !key.equals(row)) {
            if (!rest.containsAll(key.indices())) {
              throw value.refuse("overlaps another part of " + pin + "; map each pin once");
            }
            rest.removeAll(key.indices());
            Expression ports = ExpressionParser.parse(value);
            parts.add(new Part(value.key(), key.indices(), ports, encoding(key), false));
          }
        });
    if (whole != null && parts.isEmpty()) {
      if (whole.raw().equals(false)) {
        return new Absent();
      } else if (whole.raw() instanceof TomlTable && pin.direction() == Pin.Direction.BOTH) {
        return split(whole.table().allow("in", "out", "enable"));
      }
    }
    if (!rest.isEmpty()) {
      Expression ports =
          whole == null ? Expression.port(pin.name(), root.place()) : ExpressionParser.parse(whole);
      parts.add(new Part(pin.name(), List.copyOf(rest), ports, encoding(row), whole == null));
    } else if (whole != null) {
      throw whole.refuse("has no pins left, since all are mapped apart; remove it");
    }
    return new Direct(List.copyOf(parts));
  }

  private static Split split(Table bus) {
    if (bus.find("in").isEmpty() || bus.find("enable").isPresent()) {
      bus.require("out", "\"data_out\"");
    }
    if (bus.find("out").isPresent()) {
      bus.require("enable", "\"data_oe\", or \"1\" if it is always driven");
    }
    return new Split(
        ports(bus, "in").orElse(null),
        ports(bus, "out").orElse(null),
        ports(bus, "enable").orElse(null));
  }

  private @Nullable Encoding encoding(Key key) {
    Value entry = encoded.get(key);
    if (entry == null) {
      return null;
    }
    Pin pin = key.pin();
    if (pin.bitsEach() == 1) {
      throw entry.refuse("is not a pin with levels; to invert a pin, write ~ in [pins]");
    }
    // All ones is kept for the codes that are not listed.
    int highest = pin.role() == Pin.Role.PANEL ? HIGHEST_DRIVE_LEVEL : (1 << pin.bitsEach()) - 2;
    Map<Integer, Integer> levels = new HashMap<>();
    int bits = 0;
    for (Value level : entry.table().values()) {
      if (!level.key().matches("\\d{1,4}") || Integer.parseInt(level.key()) > highest) {
        throw level.refuse("is no level; the keys are 0 to " + highest);
      }
      for (Value code : level.list()) {
        if (!(code.raw() instanceof String digits) || !digits.matches("[01]{1,8}")) {
          throw code.expected("1 to 8 binary digits in quotes, such as \"01\"");
        } else if (bits != 0 && bits != digits.length()) {
          throw code.expected(bits + " digits long like the other codes");
        } else if (levels.put(Integer.parseInt(digits, 2), Integer.valueOf(level.key())) != null) {
          throw code.refuse("repeats the code \"" + digits + "\"; give each code one level");
        }
        bits = code.text().length();
      }
    }
    if (levels.isEmpty()) {
      throw entry.refuse("is empty; list codes as in { 0 = \"00\", 2 = \"01\", 4 = \"10\" }");
    }
    return new Encoding(bits, Map.copyOf(levels));
  }

  private static Tie tie(Value value) {
    Expression ports = ExpressionParser.parse(value.key(), value.place());
    if (value.raw() instanceof Boolean flag) {
      return new Tie(ports, flag ? BigInteger.ONE : BigInteger.ZERO);
    } else if (value.raw() instanceof Long number && number >= 0) {
      return new Tie(ports, BigInteger.valueOf(number));
    }
    return Literals.digits(value.raw().toString())
        .map(digits -> new Tie(ports, new BigInteger(digits, 2)))
        .orElseThrow(() -> value.expected("a constant such as 0 or \"4'b1010\""));
  }
}
