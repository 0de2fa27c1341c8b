package dev.pinstep.cli.internal.option;

import dev.pinstep.model.Chip;
import dev.pinstep.model.InputException;
import dev.pinstep.scoreboards.internal.catalogue.Chips;
import dev.pinstep.sim.internal.bench.Bench;
import dev.pinstep.sim.internal.simulators.Simulators;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Finds the benches that a command line names. */
public final class Benches {
  private Benches() {}

  /** Returns a bench file, or for a chip's name the bundled clone. */
  public static Bench find(String name, Chips chips) {
    if (chips.find(name).isEmpty() && !Files.exists(Path.of(name)) && !name.endsWith(".toml")) {
      String names = chips.all().stream().map(Chip::name).collect(Collectors.joining(", "));
      throw new InputException(
          "\"%s\" is neither a chip nor a bench file; the chips are %s".formatted(name, names));
    }
    return Bench.find(name, chips, Simulators.defaultCache());
  }

  /** Returns the benches by the words that name them; with no word, all the bundled ones. */
  public static Map<String, Bench> find(List<String> names, Chips chips) {
    List<String> wanted =
        names.isEmpty()
            ? chips.all().stream().filter(Bench::isBundled).map(Chip::name).toList()
            : names;
    Map<String, Bench> benches = new LinkedHashMap<>();
    for (String name : wanted) {
      Bench bench = find(name, chips);
      if (benches.values().stream().anyMatch(other -> other.name().equals(bench.name()))) {
        throw new InputException(
            "two benches are called \"%s\", and their results would share a folder; rename one file"
                .formatted(bench.name()));
      }
      benches.put(name, bench);
    }
    return benches;
  }
}
