package dev.pinstep.sim.internal.init;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes users' names as TOML that can mean nothing else. */
final class TomlText {
  private static final int LINE = 80;

  private TomlText() {}

  static String string(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isISOControl(c)) {
        quoted.append("\\u%04X".formatted((int) c));
      } else {
        quoted.append(c == '"' || c == '\\' ? "\\" : "").append(c);
      }
    }
    return quoted.append('"').toString();
  }

  static String key(String name) {
    return name.matches("[\\w-]+") ? name : string(name);
  }

  static String list(List<String> texts) {
    List<String> items = texts.stream().map(TomlText::string).toList();
    String line = String.join(", ", items);
    return line.length() <= LINE
        ? "[" + line + "]"
        : "[\n  " + String.join(",\n  ", items) + ",\n]";
  }

  /** Returns an inline table of keys and values that are TOML already. */
  static String table(Map<?, String> values) {
    return values.entrySet().stream()
        .map(entry -> entry.getKey() + " = " + entry.getValue())
        .collect(Collectors.joining(", ", "{ ", " }"));
  }
}
