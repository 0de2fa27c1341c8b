package dev.pinstep.benchmarks;

import dev.pinstep.model.Chip;
import dev.pinstep.model.InputException;
import dev.pinstep.model.Pin;
import dev.pinstep.scoreboards.internal.catalogue.Chips;
import dev.pinstep.scoreboards.internal.catalogue.TestCase;
import dev.pinstep.scoreboards.internal.run.Conditions;
import dev.pinstep.scoreboards.internal.run.Device;
import dev.pinstep.scoreboards.internal.run.Verdict;
import dev.pinstep.sim.internal.backend.BuildOptions;
import dev.pinstep.sim.internal.backend.Simulator;
import dev.pinstep.sim.internal.bench.Bench;
import dev.pinstep.sim.internal.board.Board;
import dev.pinstep.sim.internal.run.Clocks;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.lang3.math.NumberUtils;

/** {@code make bench}: measures each bundled clone, and prints a table for it. */
public final class Main {
  private static final Path FOLDER = Path.of("benchmarks/target/runs");
  private static final long WARM_UP_CYCLES = 5_000_000;
  private static final String ROW = "  %-10s %22s %8s %7s %9s %10s %16s%n";

  private final Chips chips = Chips.load();
  private final Path cache = Simulator.defaultCache();
  private final long cycles;
  private final long runs;
  private final String testName;

  private Main(long cycles, long runs, String testName) {
    this.cycles = cycles;
    this.runs = runs;
    this.testName = testName;
  }

  /** Takes the cycles in a run, the number of runs, a test's name, and any chips to keep to. */
  public static void main(String[] args) throws IOException, InterruptedException {
    try {
      if (args.length < 3 || NumberUtils.toLong(args[0]) < 1 || NumberUtils.toLong(args[1]) < 1) {
        throw new InputException("give CYCLES and RUNS as whole numbers above 0, and a TEST");
      }
      new Main(Long.parseLong(args[0]), Long.parseLong(args[1]), args[2])
          .measureAll(Arrays.asList(args).subList(3, args.length));
    } catch (InputException e) {
      System.err.println("bench: " + e.getMessage());
      System.exit(2);
    }
  }

  private void measureAll(List<String> names) throws IOException, InterruptedException {
    List<Chip> chosen =
        names.isEmpty()
            ? chips.all().stream().filter(Bench::isBundled).toList()
            : names.stream().map(chips::get).toList();
    print("%,d cycles a run; median (slowest-fastest) of %d%n", cycles, runs);
    for (Chip chip : chosen) {
      measure(chip);
    }
  }

  private void measure(Chip chip) throws IOException, InterruptedException {
    TestCase test = test(chip);
    Bench bench = Bench.bundled(chip, chips, cache);
    List<Checked> backEnds = List.of(backEnd(bench, "socket"), backEnd(bench, "jna"));
    BareLoop bare = BareLoop.build(bench, backEnds.get(0).board(), FOLDER.resolve(chip.name()));
    Conditions conditions = bench.conditions(new Clocks(bench).forSteps());
    Workload workload;
    try (Device device = backEnds.get(0).start(conditions)) {
      workload = Workload.of(conditions, device, test);
    }

    Map<Checked, List<Checked.Run>> checked = new LinkedHashMap<>();
    for (Checked backEnd : backEnds) {
      backEnd.run(workload, Math.min(cycles, WARM_UP_CYCLES));
    }
    // The contenders take turns, so that a change in the machine's load falls on all of them.
    List<Times> bareTimes = new ArrayList<>();
    for (long i = 0; i < runs; i++) {
      BareLoop.Run alone = bare.run(workload, cycles);
      bareTimes.add(alone.times());
      for (Checked backEnd : backEnds) {
        Checked.Run run = backEnd.run(workload, cycles);
        alone.requireSameEnd(run, chip.pins().outputs());
        checked.computeIfAbsent(backEnd, key -> new ArrayList<>()).add(run);
      }
    }
    report(workload, bareTimes, checked);
  }

  private TestCase test(Chip chip) {
    return chips.tests(chip).stream()
        .filter(test -> test.name().equals(testName))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "there is no test \"%s\"; `pinstep chips %s` lists them"
                        .formatted(testName, chip.name())));
  }

  private Checked backEnd(Bench bench, String transport) {
    Simulator simulator = Simulator.of("verilator", transport, cache);
    Board board = Board.build(bench, simulator, new BuildOptions(false, false), cache);
    return new Checked(transport, board, FOLDER.resolve(bench.name() + "-" + transport + ".log"));
  }

  private void report(
      Workload workload, List<Times> bareTimes, Map<Checked, List<Checked.Run>> checked) {
    Chip chip = workload.conditions().chip();
    Speeds bare = Speeds.of(cycles, bareTimes, Times::wall);
    print(
        "%n%s: %s in a loop, %,d input changes in %,d cycles; load %.1f%n",
        chip.name(),
        testName,
        workload.round().size(),
        workload.roundCycles(),
        ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage());
    print(
        ROW,
        "",
        "million cycles/s",
        "of bare",
        "by CPU",
        "compared",
        "peak heap",
        "idle allocation");
    print("  %-10s %22s%n", "bare loop", bare.describe());
    checked.forEach(
        (backEnd, all) -> {
          List<Times> times = all.stream().map(Checked.Run::times).toList();
          Speeds speeds = Speeds.of(cycles, times, Times::wall);
          Verdict verdict = all.get(0).verdict();
          long bits = chip.pins().outputs().stream().mapToLong(Pin::width).sum();
          print(
              ROW,
              backEnd.name(),
              speeds.describe(),
              speeds.shareOf(bare),
              Speeds.of(cycles, times, Times::cpu)
                  .shareOf(Speeds.of(cycles, bareTimes, Times::cpu)),
              100 * verdict.comparedBits() / (bits * verdict.cycles()) + "%",
              (all.stream().mapToLong(Checked.Run::peakHeap).max().orElseThrow() >> 20) + " MB",
              backEnd.idleAllocation(workload) + " B/Mcycle");
        });
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static void print(String format, Object... values) {
    System.out.printf(Locale.ROOT, format, values);
  }
}
