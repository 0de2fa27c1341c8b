package dev.pinstep.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pinstep.model.Pin;
import dev.pinstep.model.Timebase;
import dev.pinstep.scoreboards.internal.run.PowerOn;
import dev.pinstep.sim.internal.bench.Bench;
import dev.pinstep.sim.internal.board.Board;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The same board in a C++ loop, with nothing attached. */
record BareLoop(Path folder) {
  private static final Path SCRIPT = Path.of("benchmarks/bare/build.sh").toAbsolutePath();

  /** Pins that the model knows less often than this may hold noise, which differs between runs. */
  private static final double KNOWN = 0.99;

  /** A run, and the board's outputs at its end. */
  record Run(Times times, BigInteger last) {
    /** Shows that the loop really ran the workload: it must end where a checked run did. */
    void requireSameEnd(Checked.Run checked, List<Pin> outputs) {
      for (Pin pin : outputs) {
        if (pin.direction() != Pin.Direction.BOTH
            && checked.verdict().shares().getOrDefault(pin.name(), 0.0) > KNOWN) {
          for (int bit = pin.outputBit(); bit < pin.outputBit() + pin.width(); bit++) {
            if (last.testBit(bit) != (checked.last().value(bit, 1) == 1)) {
              throw new IllegalStateException("the bare loop ended with another " + pin.name());
            }
          }
        }
      }
    }
  }

  /** Builds the loop in a folder, with the files that the clone reads beside it. */
  static BareLoop build(Bench bench, Board board, Path folder)
      throws IOException, InterruptedException {
    Files.createDirectories(folder);
    for (String name : bench.hardware().fontNames()) {
      Files.writeString(folder.resolve(name), bench.font().toMemoryFile());
    }
    for (Map.Entry<String, Path> file : bench.hardware().memoryFiles().entrySet()) {
      Files.copy(
          file.getValue(), folder.resolve(file.getKey()), StandardCopyOption.REPLACE_EXISTING);
    }
    BareLoop loop = new BareLoop(folder.toAbsolutePath());
    loop.execute(SCRIPT.toString(), board.build().log().toAbsolutePath().toString(), ".");
    return loop;
  }

  Run run(Workload workload, long cycles) throws IOException, InterruptedException {
    long idle = workload.conditions().chip().pins().idle();
    Files.write(
        folder.resolve("holds.txt"),
        Stream.concat(workload.powerOn().stream(), workload.round().stream())
            .map(hold -> Long.toUnsignedString(hold.inputs() ^ idle) + " " + hold.cycles())
            .toList());
    Timebase timebase = workload.conditions().timebase();
    String printed =
        execute(
            folder.resolve("loop").toString(),
            "holds.txt",
            Integer.toString(workload.powerOn().size()),
            Long.toString(PowerOn.length(workload.conditions()) + cycles),
            "+board_whole=" + timebase.clock() / timebase.oscillator(),
            "+board_numerator=" + timebase.clock() % timebase.oscillator(),
            "+board_denominator=" + timebase.oscillator());
    String[] words = printed.strip().split(" ", 3);
    Times times = new Times(Double.parseDouble(words[0]), Double.parseDouble(words[1]));
    return new Run(times, new BigInteger(words[2], 16));
  }

  private String execute(String... command) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(command[0] + " failed:\n" + printed);
    }
    return printed;
  }
}
