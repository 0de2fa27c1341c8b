package dev.pinstep.cli.internal.command;

import dev.pinstep.cli.internal.option.Benches;
import dev.pinstep.cli.internal.option.SimulatorOptions;
import dev.pinstep.cli.internal.option.StimulusOptions;
import dev.pinstep.model.InputException;
import dev.pinstep.model.internal.Units;
import dev.pinstep.scoreboards.internal.catalogue.Chips;
import dev.pinstep.sim.internal.bench.Bench;
import dev.pinstep.sim.internal.board.BoardSources;
import dev.pinstep.sim.internal.run.Job;
import dev.pinstep.sim.internal.simulators.Simulators;
import dev.pinstep.sim.internal.vectors.Export;
import dev.pinstep.sim.internal.vectors.Exported;
import dev.pinstep.sim.internal.vectors.Format;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.lang3.EnumUtils;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code pinstep vectors}. */
@Command(
    name = "vectors",
    sortOptions = false,
    description = "Write stimulus and expected outputs, with a self-checking Verilog test bench.")
final class VectorsCommand extends ChipSubcommand {
  @Parameters(
      paramLabel = "BENCH",
      description = "A bench file, or a chip's name for its bundled clone.")
  private String name = "";

  @Mixin private StimulusOptions stimulus = new StimulusOptions();

  @Option(
      names = "--format",
      paramLabel = "KIND",
      split = ",",
      description = "The files to write: mem, csv, vcd (default: all).")
  private List<String> kinds = new ArrayList<>();

  @Option(
      names = "--sim",
      paramLabel = "SIM",
      description =
          "The simulator that reads the clone's ports: verilator or icarus (default: the variable SIM, or verilator).")
  private String sim = SimulatorOptions.defaultName();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "A new or empty folder, or an earlier export (default: pinstep-vectors).")
  private Path folder = Path.of("pinstep-vectors");

  @Override
  public Integer call() {
    Export export = new Export(folder, formats());
    Chips chips = chips();
    Bench bench = Benches.find(name, chips);
    List<Job> jobs = stimulus.jobs(List.of(bench), chips, Duration.ZERO, this::warn);
    Path cache = Simulators.defaultCache();
    BoardSources board = BoardSources.of(bench, Simulators.of(sim, "socket", cache), cache);
    export.write(board, jobs, this::print).forEach(this::warn);
    jobs.forEach(job -> noteUnjudged(job.scenario().stimulus()));
    out().printf("%nTo run them, see %s%n", folder.resolve("README.md"));
    return ExitStatus.PASSED;
  }

  private Set<Format> formats() {
    Set<Format> formats = EnumSet.noneOf(Format.class);
    for (String kind : kinds) {
      if (!EnumUtils.isValidEnumIgnoreCase(Format.class, kind)) {
        throw new InputException("there is no format \"" + kind + "\"; use mem, csv or vcd");
      }
      formats.add(EnumUtils.getEnumIgnoreCase(Format.class, kind));
    }
    return formats.isEmpty() ? EnumSet.allOf(Format.class) : formats;
  }

  private void print(Exported test) {
    String figures =
        "%11s cycles %11s rows".formatted(Units.count(test.cycles()), Units.count(test.changes()));
    String label = test.leftOut().isPresent() ? "SKIP " : "WROTE";
    out().printf("%s %-28s %s%n", label, test.job().path(), test.leftOut().orElse(figures));
    out().flush();
  }
}
