package dev.pinstep.sim.internal.bench;

import dev.pinstep.model.Chip;
import dev.pinstep.scoreboards.internal.files.FileErrors;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads what a bench file says about compiling and running its clone. */
final class HardwareReader {
  private static final int PATIENCE_SECONDS = 60;
  private static final int DAY_SECONDS = 86_400;
  private static final int MAX_RAM_LATENCY = 64;

  private HardwareReader() {}

  static Hardware read(Table root, Chip chip) {
    Value top = root.require("top", "\"my_clone\"");
    return new Hardware(
        Literals.name(top.text(), top),
        sources(root.require("sources", "[\"rtl/*.v\"]")),
        root.list("includes").stream().map(Value::folder).map(HardwareReader::real).toList(),
        named(root.table("defines"), Literals::define),
        named(root.table("parameters"), value -> Optional.of(Literals.parameter(value))),
        map(
            root.table("arguments").allow("verilator", "icarus"),
            value -> Optional.of(value.list().stream().map(Literals::oneLine).toList())),
        map(root.table("memory"), value -> Optional.of(memoryFile(value))),
        root.find("font").map(HardwareReader::fontNames).orElse(List.of()),
        WiringReader.read(root, chip),
        root.table("ram").number("latency", 0, MAX_RAM_LATENCY, 0),
        Duration.ofSeconds(root.number("patience", 1, DAY_SECONDS, PATIENCE_SECONDS)));
  }

  private static List<Path> sources(Value sources) {
    if (sources.list().isEmpty()) {
      throw sources.refuse("is empty; list the clone's Verilog files");
    }
    return sources.list().stream()
        .flatMap(entry -> SourceGlobs.expand(entry).stream())
        .map(file -> real(file.resolveSibling(".")).resolve(file.getFileName()))
        .distinct()
        .toList();
  }

  /** Gives a folder one name, so that a file is compiled once and a build is found again. */
  private static Path real(Path folder) {
    try {
      return folder.toRealPath();
    } catch (IOException e) {
      throw FileErrors.cannotRead(folder, e);
    }
  }

  private static Path memoryFile(Value value) {
    if (!(value.raw() instanceof String) || !value.key().matches("[^/\\x00][^\\x00]*")) {
      throw value.refuse("must map a relative name in quotes to a file: \"rom.hex\" = \"a/b.hex\"");
    }
    return value.file();
  }

  private static List<String> fontNames(Value font) {
    if (Fonts.isDatasheet(font.text(), font.path())) {
      // The clone's own ROM is what is to be checked, so none of its files is replaced.
      return List.of();
    }
    return Stream.of(font.file().getFileName().toString(), font.text())
        .filter(name -> !Path.of(name).isAbsolute())
        .distinct()
        .toList();
  }

  private static Map<String, String> named(Table table, Function<Value, Optional<String>> reader) {
    table.values().forEach(value -> Literals.name(value.key(), value));
    return map(table, reader);
  }

  private static <T> Map<String, T> map(Table table, Function<Value, Optional<T>> reader) {
    Map<String, T> map = new TreeMap<>();
    for (Value value : table.values()) {
      reader.apply(value).ifPresent(read -> map.put(value.key(), read));
    }
    return Collections.unmodifiableMap(map);
  }
}
