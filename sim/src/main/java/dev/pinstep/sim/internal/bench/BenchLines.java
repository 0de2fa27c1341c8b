package dev.pinstep.sim.internal.bench;

import dev.pinstep.scoreboards.internal.conditions.Term;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Quotes the line of a bench file on which a term stands. */
final class BenchLines {
  private final Table root;
  private final List<String> lines;

  BenchLines(Table root, String text) {
    this.root = root;
    lines = text.lines().toList();
  }

  /** Returns "file:line: text", or what the file leaves unsaid. */
  String cite(Term term) {
    String name = term.name();
    Optional<Place> internalRam =
        place(root.table("ram"), "internal").filter(any -> root.table("ram").flag("internal"));
    Optional<Place> place =
        switch (term.kind()) {
          case IGNORE -> element("ignore", name).or(() -> absent(name)).or(() -> internalRam);
          case WAIVE -> element("waive", name).or(() -> internalRam);
          case CHOICE ->
              place(root.table("choices"), name.substring(name.indexOf('.') + 1))
                  .or(() -> element("waive", name));
          case FONT -> place(root, "font");
          case SINGLE_SCAN -> place(root.table("panel"), "dual_scan");
          case OWN_TIMING ->
              element("compare", "picture").or(() -> place(root.table("timing"), "phase"));
        };
    String unsaid =
        switch (term.kind()) {
          case FONT -> " names no font";
          case SINGLE_SCAN -> " leaves [panel] dual_scan off";
          case OWN_TIMING -> " leaves the timing to the clone";
          default -> " leaves out " + name;
        };
    return place.map(this::quote).orElse(root.place() + unsaid);
  }

  String citeSkip(String glob) {
    return quote(element("skip", glob).orElseThrow());
  }

  private static Optional<Place> place(Table table, String key) {
    return table.find(key).map(Value::place);
  }

  private Optional<Place> absent(String pin) {
    return root.table("pins")
        .find(pin)
        .filter(value -> value.raw().equals(false))
        .map(Value::place);
  }

  private Optional<Place> element(String key, String text) {
    return root.list(key).stream()
        .filter(value -> value.raw().equals(text))
        .findFirst()
        .map(value -> onOwnLine(value.place(), text));
  }

  /** The parser places an element of an array just after the comma or bracket before it. */
  private Place onOwnLine(Place place, String text) {
    Pattern quoted = Pattern.compile("^[^#]*[\"']" + Pattern.quote(text) + "[\"']");
    return IntStream.rangeClosed(place.line(), lines.size())
        .filter(line -> quoted.matcher(lines.get(line - 1)).find())
        .mapToObj(line -> new Place(place.file(), line))
        .findFirst()
        .orElse(place);
  }

  private String quote(Place place) {
    return place + ": " + lines.get(place.line() - 1).strip();
  }
}
