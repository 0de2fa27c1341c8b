package dev.pinstep.sim.internal.board;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pinstep.model.Timebase;
import dev.pinstep.sim.internal.backend.Build;
import dev.pinstep.sim.internal.backend.BuildOptions;
import dev.pinstep.sim.internal.backend.Design;
import dev.pinstep.sim.internal.backend.RunOptions;
import dev.pinstep.sim.internal.backend.Simulator;
import dev.pinstep.sim.internal.backend.Sources;
import dev.pinstep.sim.internal.bench.Bench;
import dev.pinstep.sim.internal.bench.Hardware;
import dev.pinstep.sim.internal.bench.Resources;
import dev.pinstep.sim.internal.codecoverage.RunCounts;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A clone on its generated board, compiled and ready to be powered on any number of times. */
public final class Board {
  private static final String FONT = "font.mem";

  private final Bench bench;
  private final String verilog;
  private final Build build;
  private final BuildOptions options;
  private final Map<String, Path> dataFiles;

  private Board(
      Bench bench, String verilog, Build build, BuildOptions options, Map<String, Path> dataFiles) {
    this.bench = bench;
    this.verilog = verilog;
    this.build = build;
    this.options = options;
    this.dataFiles = dataFiles;
  }

  /**
   * Checks a bench against its clone's ports, generates the board and compiles both.
   *
   * @throws dev.pinstep.model.InputException if the bench does not fit the clone
   * @throws dev.pinstep.sim.SimulatorException if the clone does not compile
   */
  public static Board build(
      Bench bench, Simulator simulator, BuildOptions options, Path cacheFolder) {
    Sources clone = bench.hardware().sources(simulator.name());
    BoardSources board = BoardSources.of(bench, simulator, cacheFolder);
    String verilog = board.verilog();

    List<Path> files = new ArrayList<>(clone.files());
    board.parts().ifPresent(files::add);
    Sources all =
        new Sources(files, clone.includeFolders(), clone.defines(), clone.extraArguments());
    int outputBits = bench.chip().pins().outputBits();
    Design design = new Design(all, verilog, Long.SIZE, outputBits, board.probedBits());
    return new Board(
        bench, verilog, simulator.build(design, options), options, dataFiles(bench, cacheFolder));
  }

  /**
   * Powers on a fresh copy. Any number of threads may do so at once.
   *
   * @param seed chooses the noise that stands for X in a two-state simulator
   * @param log receives what the simulator prints
   * @param waves the VCD file to write, if any; needs {@link BuildOptions#waves}
   */
  public RunningBoard start(Timebase timebase, long seed, Path log, @Nullable Path waves) {
    return start(timebase, seed, log, waves, List.of());
  }

  /** Powers on a fresh copy, with arguments for the clone's {@code $value$plusargs}. */
  public RunningBoard start(
      Timebase timebase, long seed, Path log, @Nullable Path waves, List<String> plusArguments) {
    List<String> arguments = new ArrayList<>(plusArguments);
    arguments.addAll(oscillatorArguments(timebase));
    RunOptions run =
        new RunOptions(
            seed,
            arguments,
            dataFiles,
            dataFolders(bench),
            log,
            waves,
            bench.hardware().patience(),
            timebase.picoseconds(1));
    if (options.codeCoverage()) {
      run = run.with(new RunCounts(log).prepare(bench.conditions(timebase).resetCycles()));
    }
    return new RunningBoard(build.start(run), bench.chip().pins().idle());
  }

  /** Returns the plusargs that set the period of a board's oscillator. */
  public static List<String> oscillatorArguments(Timebase timebase) {
    return List.of(
        "+board_whole=" + (timebase.clock() / timebase.oscillator()),
        "+board_numerator=" + (timebase.clock() % timebase.oscillator()),
        "+board_denominator=" + timebase.oscillator());
  }

  /** Returns the generated Verilog. */
  public String verilog() {
    return verilog;
  }

  /** Returns what the simulator made of it. */
  public Build build() {
    return build;
  }

  /** Returns the file for each name under which the clone may ask for its font or other data. */
  public static Map<String, Path> dataFiles(Bench bench, Path cacheFolder) {
    Map<String, Path> files = new HashMap<>(bench.hardware().memoryFiles());
    if (!bench.hardware().fontNames().isEmpty()) {
      byte[] rows = bench.font().toMemoryFile().getBytes(UTF_8);
      Path font = Resources.unpack(Map.of(FONT, rows), cacheFolder).resolve(FONT);
      bench.hardware().fontNames().forEach(name -> files.put(name, font));
    }
    return Map.copyOf(files);
  }

  /** Returns the folders in which any other name is looked for, in order. */
  public static List<Path> dataFolders(Bench bench) {
    Hardware hardware = bench.hardware();
    Stream<Path> beside =
        Stream.concat(hardware.files().stream(), Stream.of(bench.file().toAbsolutePath()))
            .map(Path::getParent);
    return Stream.concat(beside, hardware.includes().stream()).distinct().toList();
  }
}
