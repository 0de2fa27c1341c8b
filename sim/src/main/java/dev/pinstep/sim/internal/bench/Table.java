package dev.pinstep.sim.internal.bench;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/**
 * A table of a bench file, whose values know their lines.
 *
 * @param name its dotted path; empty for the file itself
 */
record Table(String name, TomlTable toml, Place place) {
  /** The keys that stand before the first table. */
  static final List<String> PLAIN_KEYS =
      List.of(
          "format",
          "chip",
          "top",
          "sources",
          "includes",
          "font",
          "compare",
          "ignore",
          "waive",
          "skip",
          "patience");

  static Table parse(String text, Path file) {
    TomlParseResult result = Toml.parse(text);
    if (result.hasErrors()) {
      TomlParseError error = result.errors().get(0);
      throw new Place(file, error.position().line())
          .refuse("this is not valid TOML: " + error.getMessage());
    }
    return new Table("", result, new Place(file, 0));
  }

  /** Refuses every key but the given ones. */
  Table allow(String... keys) {
    return allow(List.of(keys));
  }

  Table allow(Collection<String> keys) {
    for (Value value : values()) {
      if (!keys.contains(value.key())) {
        refuseIfMisplaced(value);
        String owner = name.isEmpty() ? "a bench file" : "[" + name + "]";
        throw value.place().unknown(owner + " has no key", value.key(), keys);
      }
    }
    return this;
  }

  /** Catches a line added at the end of the file, which TOML puts into the last table. */
  static void refuseIfMisplaced(Value value) {
    if (PLAIN_KEYS.contains(value.key())) {
      throw value.place().refuse(value.key() + " belongs above the first [table]; move it there");
    }
  }

  Optional<Value> find(String key) {
    List<String> path = List.of(key);
    TomlPosition position = toml.inputPositionOf(path);
    Place where = position == null ? place : new Place(place.file(), position.line());
    return Optional.ofNullable(toml.get(path))
        .map(raw -> new Value(key, name.isEmpty() ? key : name + "." + key, raw, where));
  }

  Value require(String key, String example) {
    return find(key)
        .orElseThrow(
            () ->
                place.refuse(
                    "%s is missing; add a line such as %s = %s"
                        .formatted(name.isEmpty() ? key : name + "." + key, key, example)));
  }

  /** Returns a table within this one, which is empty if the file leaves it out. */
  Table table(String key) {
    return find(key).map(Value::table).orElseGet(() -> new Table(key, Toml.parse(""), place));
  }

  /** Returns the elements of an array, or none. */
  List<Value> list(String key) {
    return find(key).map(Value::list).orElse(List.of());
  }

  int number(String key, int least, int most, int otherwise) {
    return find(key).map(value -> value.number(least, most)).orElse(otherwise);
  }

  boolean flag(String key) {
    return find(key).map(Value::flag).orElse(false);
  }

  /** Returns the values in the order of their lines. */
  List<Value> values() {
    return toml.keySet().stream()
        .flatMap(key -> find(key).stream())
        .sorted(Comparator.comparingInt((Value v) -> v.place().line()).thenComparing(Value::key))
        .toList();
  }
}
