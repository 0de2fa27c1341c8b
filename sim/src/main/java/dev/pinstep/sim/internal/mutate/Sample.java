package dev.pinstep.sim.internal.mutate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Reads the list that Yosys's {@code mutate -list} writes. */
final class Sample {
  private static final Pattern PLACE = Pattern.compile("([^| ]+):(\\d+)\\.\\d+-\\d+\\.\\d+");

  private final Map<String, Cell> cells;
  private final UnaryOperator<String> paths;
  private final Path home;

  /**
   * Prepares to read faults in some cells.
   *
   * @param paths turns Yosys's name for a file into the user's
   * @param home the folder from which files are named
   */
  Sample(Map<String, Cell> cells, UnaryOperator<String> paths, Path home) {
    this.cells = cells;
    this.paths = paths;
    this.home = home;
  }

  /** Returns the first so many faults that a simulator can switch on and off. */
  List<Mutant> read(List<String> lines, int count) {
    List<Mutant> mutants = new ArrayList<>();
    for (String line : lines) {
      Map<String, String> options = new HashMap<>();
      String[] words = StringUtils.split(line);
      for (int i = 1; i + 1 < words.length; i += 2) {
        options.put(words[i], words[i + 1]);
      }
      Mutant mutant = mutant(mutants.size() + 1, options, line);
      if (mutants.size() < count && isUsable(mutant)) {
        mutants.add(mutant);
      }
    }
    return mutants;
  }

  /** Logic on a clock would race with the data, and logic behind a bus driver would lose the Z. */
  private static boolean isUsable(Mutant mutant) {
    return !mutant.port().equals("CLK")
        && !(mutant.cellType().equals("$tribuf") && mutant.port().equals("Y"));
  }

  private Mutant mutant(int number, Map<String, String> options, String line) {
    Cell cell = Objects.requireNonNull(cells.get(options.get("-cell")));
    // Yosys gives some cells line 0; the declaration of the signal is then the nearest thing.
    List<MatchResult> places = PLACE.matcher(cell.source() + " " + line).results().toList();
    MatchResult place =
        places.stream()
            .filter(each -> !each.group(2).equals("0"))
            .findFirst()
            .orElse(places.isEmpty() ? null : places.get(0));
    String wire = options.getOrDefault("-wire", "$");
    String control = options.get("-ctrlbit");
    return new Mutant(
        number,
        place == null ? "" : file(place.group(1)),
        place == null ? 0 : Integer.parseInt(place.group(2)),
        Objects.requireNonNull(options.get("-mode")),
        cell.name(),
        cell.type(),
        Objects.requireNonNull(options.get("-port")),
        Integer.parseInt(Objects.requireNonNull(options.get("-portbit"))),
        control == null ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(control)),
        wire.contains("$") ? "" : wire + "[" + options.get("-wirebit") + "]");
  }

  private String file(String name) {
    Path file = Path.of(paths.apply(name));
    return (file.isAbsolute() ? home.relativize(file.normalize()) : file).toString();
  }
}
