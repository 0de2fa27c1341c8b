package dev.pinstep.benchmarks;

import dev.pinstep.model.Pin;
import dev.pinstep.sim.internal.board.Board;
import dev.pinstep.sim.internal.board.BoardSources;
import dev.pinstep.sim.internal.simulators.Simulators;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A program that runs a board without Pinstep. It reads {@code inputs.hex}, prints {@code running},
 * plays the file, and prints {@code outputs} with the board's last outputs in binary.
 */
record Baseline(Path folder, List<String> command) implements Contender {
  private static final Path SOURCES = Path.of("benchmarks").toAbsolutePath();
  private static final String PYTHON =
      Path.of("target/venv-verilator/bin/python").toAbsolutePath().toString();
  private static final String BOARD = "pinstep_board.v";
  private static final String LAST_LINE = "outputs ";

  /** Builds a C++ loop around the Verilated board. */
  static Baseline bareLoop(MeasuredClone clone) throws IOException, InterruptedException {
    Path folder = prepare(clone, "bare");
    Path log = clone.board("verilator", "socket").build().log().toAbsolutePath();
    Program.run(folder, List.of(SOURCES.resolve("bare/build.sh").toString(), log.toString(), "."));
    return new Baseline(folder, List.of(folder.resolve("loop").toString()));
  }

  /** Builds a Verilog test bench around the board, for Icarus. */
  static Baseline plainBench(MeasuredClone clone) throws IOException, InterruptedException {
    Path folder = prepare(clone, "icarus");
    List<String> build =
        new ArrayList<>(List.of("iverilog", "-g2012", "-o", "bench.vvp", "-s", "plain_bench"));
    build.add("-Pplain_bench.OUTPUT_BITS=" + clone.bench().chip().pins().outputBits());
    build.addAll(sources(clone, "icarus", folder));
    build.add(SOURCES.resolve("icarus/plain_bench.v").toString());
    Program.run(folder, build);
    return new Baseline(folder, List.of("vvp", "-n", "bench.vvp"));
  }

  /** Builds the board with cocotb's runner, for one of the tests in {@code board_tests.py}. */
  static Baseline cocotb(MeasuredClone clone, String sim, String test)
      throws IOException, InterruptedException {
    Path folder = prepare(clone, "cocotb-" + sim);
    String runner = SOURCES.resolve("cocotb/run.py").toString();
    List<String> build = new ArrayList<>(List.of(PYTHON, runner, sim, "build"));
    build.addAll(sources(clone, sim, folder));
    Program.run(folder, build);
    String ports =
        clone.bench().chip().pins().outputs().stream()
            .map(Pin::name)
            .collect(Collectors.joining(","));
    return new Baseline(folder, List.of(PYTHON, runner, sim, test, "+ports=" + ports));
  }

  /** Makes a folder with the files that the clone reads. */
  private static Path prepare(MeasuredClone clone, String name) throws IOException {
    Path folder = Files.createDirectories(clone.folder().resolve(name));
    for (Map.Entry<String, Path> file :
        Board.dataFiles(clone.bench(), MeasuredClone.CACHE).entrySet()) {
      Files.write(folder.resolve(file.getKey()), Files.readAllBytes(file.getValue()));
    }
    return folder;
  }

  private static List<String> sources(MeasuredClone clone, String sim, Path folder)
      throws IOException {
    BoardSources board =
        BoardSources.of(
            clone.bench(), Simulators.of(sim, "socket", MeasuredClone.CACHE), MeasuredClone.CACHE);
    Path top = folder.resolve(BOARD);
    // An untouched file spares the build.
    if (!Files.exists(top) || !Files.readString(top).equals(board.verilog())) {
      Files.writeString(top, board.verilog());
    }
    return Stream.of(
            clone.bench().hardware().files().stream(), board.parts().stream(), Stream.of(top))
        .flatMap(files -> files)
        .map(Path::toString)
        .toList();
  }

  @Override
  public double seconds(RecordedRun recorded) throws IOException, InterruptedException {
    recorded
        .sequence()
        .write(folder.resolve("inputs.hex"), recorded.conditions().chip().pins().idle());
    List<String> words = new ArrayList<>(command);
    words.add("+entries=" + recorded.sequence().size());
    words.addAll(Board.oscillatorArguments(recorded.conditions().timebase()));
    Program.Output output = Program.run(folder, words);
    Program.Line last = output.line(LAST_LINE);
    recorded.requireSameEnd(folder.toString(), last.text().substring(LAST_LINE.length()));
    return last.seconds() - output.line("running").seconds();
  }
}
