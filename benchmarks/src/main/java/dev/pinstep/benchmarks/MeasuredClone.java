package dev.pinstep.benchmarks;

import dev.pinstep.model.Chip;
import dev.pinstep.scoreboards.internal.catalogue.Chips;
import dev.pinstep.scoreboards.internal.catalogue.TestCase;
import dev.pinstep.scoreboards.internal.conditions.Conditions;
import dev.pinstep.scoreboards.internal.drive.Device;
import dev.pinstep.sim.internal.backend.BuildOptions;
import dev.pinstep.sim.internal.bench.Bench;
import dev.pinstep.sim.internal.board.Board;
import dev.pinstep.sim.internal.simulators.Simulators;
import java.nio.file.Path;
import java.util.List;

/** A bundled clone, and the folder in which it is measured. */
record MeasuredClone(Bench bench, List<TestCase> tests, Path folder) {
  static final Path CACHE = Simulators.defaultCache();

  static MeasuredClone of(Chip chip, Chips chips) {
    return new MeasuredClone(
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
        bench, Simulators.of(sim, transport, CACHE), new BuildOptions(false, false), CACHE);
  }

  Device start(Board board, Conditions conditions) {
    return board.start(conditions.timebase(), 1, folder.resolve("simulator.log"), null);
  }

  RecordedRun record(Conditions conditions, TestCase test) {
    try (Device device = start(board("verilator", "socket"), conditions)) {
      return RecordedRun.of(conditions, test, device);
    }
  }
}
