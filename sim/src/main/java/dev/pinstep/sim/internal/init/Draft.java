package dev.pinstep.sim.internal.init;

import com.samskivert.mustache.Mustache;
import dev.pinstep.scoreboards.internal.files.FileErrors;
import dev.pinstep.sim.internal.backend.Sources;
import dev.pinstep.sim.internal.bench.Fonts;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/** A bench file in the making. A setting replaces any earlier one of its key. */
final class Draft {
  /** The table of the keys above the first heading. */
  static final String TOP = "";

  /** The tables in the order of the template. */
  private static final List<String> TABLES =
      List.of(
          TOP,
          "choices",
          "defines",
          "clock",
          "oscillator",
          "reset",
          "timing",
          "ram",
          "pins",
          "levels",
          "tie");

  private final Clone clone;
  private final Map<List<String>, Setting> settings = new LinkedHashMap<>();

  Draft(Clone clone) {
    this.clone = clone;
  }

  Draft copy() {
    Draft copy = new Draft(clone);
    copy.settings.putAll(settings);
    return copy;
  }

  Draft set(String table, String key, Object value, String remark) {
    Setting setting = new Setting(table, TomlText.key(key), value.toString(), remark);
    settings.put(List.of(table, key), setting);
    return this;
  }

  Draft guess(String table, String key, Object value, String why) {
    return set(table, key, value, Setting.GUESS + why);
  }

  /** Sets something that the user has to settle. An empty value leaves the key commented out. */
  Draft open(String table, String key, Object value, String what) {
    return set(table, key, value, Setting.OPEN + what);
  }

  boolean has(String table, String key) {
    return settings.containsKey(List.of(table, key));
  }

  List<Setting> settings() {
    return settings.values().stream()
        .sorted(Comparator.comparingInt(setting -> TABLES.indexOf(setting.table())))
        .toList();
  }

  /**
   * Returns the text of the file.
   *
   * @param folder the real path of the folder that it will lie in
   * @param outcome what came of trying it, for its heading
   */
  String text(Path folder, Outcome outcome) {
    Map<String, Object> values = new HashMap<>();
    settings.values().stream()
        .collect(Collectors.groupingBy(Setting::table))
        .forEach(
            (table, lines) ->
                values.put(
                    table.isEmpty() ? "terms" : table,
                    Map.of("lines", lines.stream().map(Setting::line).toList())));
    Sources sources = clone.sources();
    values.put("name", clone.chip().name());
    values.put("outcome", outcome.comment());
    values.put("chip", TomlText.string(clone.chip().name()));
    values.put("top", TomlText.string(clone.top()));
    values.put("sources", paths(folder, sources.files()));
    if (!sources.includeFolders().isEmpty()) {
      values.put("includes", paths(folder, sources.includeFolders()));
    }
    clone
        .font()
        .ifPresent(
            font ->
                values.put(
                    "font",
                    TomlText.string(
                        Fonts.isDatasheet(font.toString(), font)
                            ? Fonts.DATASHEET
                            : relative(folder, font))));
    return Mustache.compiler().escapeHTML(false).compile(template()).execute(values);
  }

  private static String paths(Path folder, List<Path> paths) {
    return TomlText.list(paths.stream().map(path -> relative(folder, path)).distinct().toList());
  }

  /** Links among the folders are followed first, since ".." does not lead back through one. */
  private static String relative(Path folder, Path path) {
    try {
      Path real =
          Files.isDirectory(path)
              ? path.toRealPath()
              : path.toAbsolutePath().resolveSibling(".").toRealPath().resolve(path.getFileName());
      return StringUtils.defaultIfEmpty(folder.relativize(real).toString(), ".");
    } catch (IOException e) {
      throw FileErrors.cannotRead(path, e);
    }
  }

  private static String template() {
    try (InputStream in = Draft.class.getResourceAsStream("bench.toml.mustache")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
