package dev.pinstep.sim.internal.bench;

import dev.pinstep.model.Assumption;
import dev.pinstep.model.Chip;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Setup;
import dev.pinstep.scoreboards.internal.conditions.Timing;
import dev.pinstep.scoreboards.internal.conditions.Timing.Latency;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The terms on which a bench file has its clone judged. */
record Terms(
    Timing timing,
    Setup.Phase phase,
    List<String> ignore,
    List<String> waive,
    Map<String, String> choices,
    List<String> skip,
    boolean internalRam,
    boolean dualScan,
    int resetCycles) {

  private static final int MAX_LATENCY = 1000;
  private static final int MAX_CYCLES = 1_000_000;
  private static final int RESET_CYCLES = 16;
  private static final List<String> LATENCY_KEYS = List.of("input", "output", "settle");

  static Terms read(Table root, Chip chip, Wiring wiring) {
    boolean internalRam = internalRam(root, chip);
    return new Terms(
        timing(root.table("timing"), chip),
        phase(root),
        ignore(root, chip, wiring, internalRam),
        waive(root, chip, internalRam),
        choices(root.table("choices"), chip),
        root.list("skip").stream().map(Value::text).toList(),
        internalRam,
        root.table("panel").flag("dual_scan"),
        root.table("reset").number("cycles", 1, MAX_CYCLES, RESET_CYCLES));
  }

  private static boolean internalRam(Table root, Chip chip) {
    Table ram = root.table("ram");
    if (!ram.values().isEmpty() && chip.pins().with(Pin.Role.MEMORY_DATA).isEmpty()) {
      throw ram.place().refuse(chip.name() + " has no RAM on its board; remove [ram]");
    }
    if (ram.flag("internal") && ram.find("latency").isPresent()) {
      throw ram.place()
          .refuse("[ram] latency is for the board's RAM, not an internal one; keep one");
    }
    return ram.flag("internal");
  }

  private static Timing timing(Table table, Chip chip) {
    List<String> names = WiringReader.pinsOf(chip).stream().map(Pin::name).toList();
    List<String> keys = new ArrayList<>(LATENCY_KEYS);
    keys.addAll(List.of("min_pulse", "phase"));
    keys.addAll(names);
    Latency usual = latency(table.allow(keys), Timing.IMMEDIATE.usual());
    Map<String, Latency> pins = new HashMap<>();
    for (String name : names) {
      table
          .find(name)
          .ifPresent(own -> pins.put(name, latency(own.table().allow(LATENCY_KEYS), usual)));
    }
    return new Timing(usual, Map.copyOf(pins), table.number("min_pulse", 1, MAX_CYCLES, 1));
  }

  private static Latency latency(Table table, Latency otherwise) {
    return new Latency(
        table.number("input", 0, MAX_LATENCY, otherwise.input()),
        table.number("output", 0, MAX_LATENCY, otherwise.output()),
        table.number("settle", 0, MAX_LATENCY, otherwise.settle()));
  }

  private static Setup.Phase phase(Table root) {
    boolean lock = isSecond(root.table("timing"), "phase", "fixed", "lock");
    if (isSecond(root, "compare", "pins", "picture")) {
      return Setup.Phase.FREE;
    }
    return lock ? Setup.Phase.LOCK : Setup.Phase.FIXED;
  }

  private static boolean isSecond(Table table, String key, String usual, String other) {
    return table.find(key).map(v -> v.oneOf(List.of(usual, other))).orElse(usual).equals(other);
  }

  private static List<String> ignore(Table root, Chip chip, Wiring wiring, boolean internalRam) {
    List<Pin> outputs = chip.pins().outputs();
    Stream<Pin> lacking =
        outputs.stream()
            .filter(
                pin ->
                    wiring.pins().get(pin) instanceof Wiring.Absent
                        || (internalRam && pin.role().isMemory()));
    List<String> names = outputs.stream().map(Pin::name).toList();
    Stream<String> listed = chosen(root.list("ignore"), names, chip.name() + " has no output");
    return Stream.concat(listed, lacking.map(Pin::name)).distinct().toList();
  }

  private static List<String> waive(Table root, Chip chip, boolean internalRam) {
    Stream<Assumption> moot =
        chip.assumptions().stream()
            .filter(assumption -> internalRam && !assumption.pins().isEmpty())
            .filter(assumption -> assumption.pins().stream().allMatch(p -> p.role().isMemory()));
    List<String> ids = chip.assumptions().stream().map(Assumption::id).toList();
    Stream<String> listed = chosen(root.list("waive"), ids, chip.name() + " has no assumption");
    return Stream.concat(listed, moot.map(Assumption::id)).distinct().toList();
  }

  private static Map<String, String> choices(Table table, Chip chip) {
    List<Assumption> open =
        chip.assumptions().stream().filter(each -> !each.alternatives().isEmpty()).toList();
    table.allow(open.stream().map(Assumption::key).toList());
    Map<String, String> readings = new TreeMap<>();
    for (Assumption choice : open) {
      table
          .find(choice.key())
          .ifPresent(value -> readings.put(choice.id(), value.oneOf(choice.alternatives())));
    }
    return Collections.unmodifiableMap(readings);
  }

  private static Stream<String> chosen(List<Value> values, List<String> known, String problem) {
    for (Value value : values) {
      if (!known.contains(value.text())) {
        throw value.place().unknown(problem, value.text(), known);
      }
    }
    return values.stream().map(Value::text);
  }
}
