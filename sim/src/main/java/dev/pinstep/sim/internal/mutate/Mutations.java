package dev.pinstep.sim.internal.mutate;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pinstep.model.InputException;
import dev.pinstep.sim.SimulatorException;
import dev.pinstep.sim.internal.bench.Bench;
import dev.pinstep.sim.internal.bench.Resources;
import dev.pinstep.sim.internal.tools.Yosys;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/** A clone as Yosys reads it, and a seeded sample of the faults that it could have. Immutable. */
public final class Mutations {
  private static final String NETLIST = "pinstep_clone.il";
  private static final String TOP = "pinstep_mutants";
  private static final String VERILOG = TOP + ".v";
  private static final Duration PATIENCE = Duration.ofMinutes(30);

  /** Yosys is asked for this many more than twice the faults wanted, since some are of no use. */
  private static final int SPARE = 50;

  private final Bench bench;
  private final Yosys yosys;
  private final Path cacheFolder;
  private final byte[] netlist;
  private final Map<String, Cell> cells;
  private final List<Mutant> mutants;

  private Mutations(Bench bench, int count, long seed, Path cacheFolder, Scratch scratch)
      throws IOException {
    this.bench = bench;
    this.cacheFolder = cacheFolder;
    yosys = new Yosys(cacheFolder);
    YosysFolder yosysFolder = new YosysFolder(bench, scratch, cacheFolder);
    int yosysSeed = 1 + new Random(seed).nextInt(Integer.MAX_VALUE);
    elaborate(
        yosysFolder,
        Scripts.fill("sample.ys", Map.of("count", 2 * count + SPARE, "seed", yosysSeed)));
    netlist = Files.readAllBytes(yosysFolder.folder().resolve(NETLIST));
    cells = Cell.read(new String(netlist, UTF_8));
    byte[] list = Files.readAllBytes(yosysFolder.folder().resolve("pinstep_sample.txt"));
    Path home = bench.file().toAbsolutePath().resolveSibling(".").toRealPath();
    mutants =
        new Sample(cells, yosysFolder::restore, home)
            .read(new String(list, UTF_8).lines().toList(), count);
    if (mutants.isEmpty()) {
      throw new InputException(
          "Yosys finds no logic to mutate in %s. Check the bench's top and sources."
              .formatted(bench.hardware().top()));
    }
  }

  /**
   * Reads a bench's clone and samples faults: so many, or all if it has fewer.
   *
   * @throws InputException if Yosys is missing or cannot read the clone
   */
  public static Mutations sample(Bench bench, int count, long seed, Path cacheFolder) {
    try (Scratch scratch = Scratch.create()) {
      return new Mutations(bench, count, seed, cacheFolder, scratch);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the sample, in the order of its numbers. */
  public List<Mutant> mutants() {
    return List.copyOf(mutants);
  }

  /** Returns the version of Yosys, on which the sample depends. */
  public String yosysVersion() {
    return yosys.version();
  }

  /** Returns the bench with a netlist that holds all the mutants; see {@link #select}. */
  Bench plant() {
    try (Scratch scratch = Scratch.create()) {
      Yosys.Outcome outcome = run(scratch, "plant.ys", Map.of());
      if (!outcome.succeeded()) {
        throw new SimulatorException("Yosys could not plant the faults:\n" + errors(outcome));
      }
      String module = Files.readString(scratch.resolve(VERILOG), ISO_8859_1);
      String text =
          StringUtils.substringBeforeLast(module, "endmodule") + Scripts.text("selector.vh");
      Path folder = Resources.unpack(Map.of(VERILOG, text.getBytes(ISO_8859_1)), cacheFolder);
      return bench.withNetlist(TOP, List.of(folder.resolve(VERILOG)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the simulator's arguments that switch on the mutant of a number, or with 0 none. */
  static List<String> select(int number) {
    return List.of("+mutant=" + number);
  }

  /** Returns the bench whose clone was read. */
  public Bench bench() {
    return bench;
  }

  List<Cell> cells() {
    return List.copyOf(cells.values());
  }

  Yosys yosys() {
    return yosys;
  }

  /** Returns the width of a mutant's number. */
  int numberBits() {
    return Integer.SIZE - Integer.numberOfLeadingZeros(mutants.size());
  }

  /** Fills in a script, also with the faults, and runs it beside the unmutated netlist. */
  Yosys.Outcome run(Scratch scratch, String script, Map<String, ?> values) throws IOException {
    Map<String, Object> all = new HashMap<>(values);
    all.put("bits", numberBits());
    all.put("faults", mutants.stream().map(each -> each.number() + " " + each.options()).toList());
    Files.write(scratch.resolve(NETLIST), netlist);
    return yosys.run(scratch.folder(), Scripts.fill(script, all), PATIENCE);
  }

  /** As in the simulators, a {@code .v} file may be SystemVerilog or use its keywords as names. */
  private void elaborate(YosysFolder yosysFolder, String script) throws IOException {
    Yosys.Outcome outcome =
        yosys.run(yosysFolder.folder(), yosysFolder.commands(true) + script, PATIENCE);
    if (!outcome.succeeded()
        && !yosys
            .run(yosysFolder.folder(), yosysFolder.commands(false) + script, PATIENCE)
            .succeeded()) {
      throw new InputException(
          "Yosys cannot read the clone:\n%s\nmutate needs synthesisable Verilog that Yosys %s reads. Put what is only for simulation in `ifndef SYNTHESIS."
              .formatted(yosysFolder.restore(errors(outcome)), yosys.version()));
    }
  }

  private static String errors(Yosys.Outcome outcome) {
    boolean marked = outcome.output().contains("ERROR");
    return outcome
        .output()
        .lines()
        .filter(line -> !marked || line.contains("ERROR"))
        .map(line -> "  " + line)
        .collect(Collectors.joining("\n"));
  }
}
