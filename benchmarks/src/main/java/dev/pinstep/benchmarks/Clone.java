package dev.pinstep.benchmarks;

import dev.pinstep.model.Chip;
import dev.pinstep.scoreboards.internal.catalogue.Chips;
import dev.pinstep.scoreboards.internal.catalogue.TestCase;
import dev.pinstep.scoreboards.internal.run.Conditions;
import dev.pinstep.scoreboards.internal.run.Device;
import dev.pinstep.sim.internal.backend.BuildOptions;
import dev.pinstep.sim.internal.backend.Simulator;
import dev.pinstep.sim.internal.bench.Bench;
import dev.pinstep.sim.internal.board.Board;
import java.nio.file.Path;
import java.util.List;

/** A bundled clone, and the folder in which it is measured. */
record Clone(Bench bench, List<TestCase> tests, Path folder) {
  static final Path CACHE = Simulator.defaultCache();

  static Clone of(Chip chip, Chips chips) {
    return new Clone(
        Bench.bundled(chip, chips, CACHE),
        chips.tests(chip),
        Path.of("benchmarks/target/runs", chip.name()).toAbsolutePath());
  }

  String name() {
    return bench.name();
  }

  TestCase test(String name) {
    return tests.stream().filter(test -> test.name().equals(name)).findFirst().orElseThrow();
  }

  Board board(String sim, String transport) {
    return Board.build(
        bench, Simulator.of(sim, transport, CACHE), new BuildOptions(false, false), CACHE);
  }

  Device start(Board board, Conditions conditions) {
    return board.start(conditions.timebase(), 1, folder.resolve("simulator.log"), null);
  }

  Take take(Conditions conditions, TestCase test) {
    try (Device device = start(board("verilator", "socket"), conditions)) {
      return Take.of(conditions, test, device);
    }
  }
}
