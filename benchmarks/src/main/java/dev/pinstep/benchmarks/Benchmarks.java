package dev.pinstep.benchmarks;

import dev.pinstep.model.Chip;
import dev.pinstep.model.InputException;
import dev.pinstep.scoreboards.internal.catalogue.Chips;
import dev.pinstep.sim.internal.bench.Bench;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;

/** {@code make bench}: measures the bundled clones, and prints the tables of the docs. */
public final class Benchmarks {
  private static final Map<String, Function<Plan, Measurement>> PARTS =
      Map.of(
          "speed",
          Speed::new,
          "model",
          ModelAlone::new,
          "start",
          Start::new,
          "jobs",
          Jobs::new,
          "memory",
          MemoryUse::new);

  private Benchmarks() {}

  /** Takes the cycles in a run, the number of runs, the parts, and the chips or none for all. */
  public static void main(String[] args) throws IOException, InterruptedException {
    try {
      if (args.length != 4 || NumberUtils.toLong(args[0]) < 1 || NumberUtils.toInt(args[1]) < 1) {
        throw new InputException("give CYCLES and RUNS as whole numbers above 0");
      }
      Optional<Path> corpus =
          Optional.ofNullable(System.getenv("PINSTEP_CORPUS"))
              .filter(StringUtils::isNotEmpty)
              .map(Path::of);
      if (corpus.isEmpty()) {
        System.err.println("bench: PINSTEP_CORPUS is not set, so the recordings are left out");
      }
      Plan plan = new Plan(Long.parseLong(args[0]), Integer.parseInt(args[1]), corpus);
      List<Measurement> parts =
          Stream.of(StringUtils.split(args[2])).map(name -> part(name, plan)).toList();
      measure(parts, clones(StringUtils.split(args[3])), plan);
    } catch (InputException e) {
      System.err.println("bench: " + e.getMessage());
      System.exit(2);
    }
  }

  private static Measurement part(String name, Plan plan) {
    Function<Plan, Measurement> part = PARTS.get(name);
    if (part == null) {
      throw new InputException(
          "there is no part \"" + name + "\"; PARTS takes " + new TreeSet<>(PARTS.keySet()));
    }
    return part.apply(plan);
  }

  private static List<MeasuredClone> clones(String[] names) {
    Chips chips = Chips.load();
    Stream<Chip> chosen =
        names.length == 0
            ? chips.all().stream().filter(Bench::isBundled)
            : Stream.of(names).map(chips::get);
    return chosen.map(chip -> MeasuredClone.of(chip, chips)).toList();
  }

  private static void measure(List<Measurement> parts, List<MeasuredClone> clones, Plan plan)
      throws IOException, InterruptedException {
    System.out.println("Medians of " + plan.runs() + " runs, with the lowest and the highest.");
    for (Measurement part : parts) {
      for (MeasuredClone clone : clones) {
        System.err.println("bench: " + part.getClass().getSimpleName() + ", " + clone.name());
        part.measure(clone);
      }
      part.tables().forEach(System.out::print);
    }
  }
}
