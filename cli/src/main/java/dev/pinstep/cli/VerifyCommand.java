package dev.pinstep.cli;

import dev.pinstep.cli.report.ConsoleReport;
import dev.pinstep.cli.report.JsonReport;
import dev.pinstep.model.InputException;
import dev.pinstep.scoreboards.Chips;
import dev.pinstep.sim.backend.Simulator;
import dev.pinstep.sim.bench.Bench;
import dev.pinstep.sim.run.Job;
import dev.pinstep.sim.run.TestFolder;
import dev.pinstep.sim.run.TestResult;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code pinstep verify}. */
@Command(
    name = "verify",
    sortOptions = false,
    description = "Run a chip's regression, or the given stimulus, against clones.")
final class VerifyCommand extends Subcommand {
  @Parameters(
      paramLabel = "BENCH",
      description =
          "A bench file, or a chip's name for its bundled clone. Default: all bundled ones.")
  private List<String> names = new ArrayList<>();

  @Mixin private StimulusOptions stimulus = new StimulusOptions();
  @Mixin private SimulatorOptions simulator = new SimulatorOptions();

  @Option(
      names = "--font",
      paramLabel = "FILE",
      description = "Replace the font in model and clone.")
  private @Nullable Path font;

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "Tests to run at once (default: one a core).")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(names = "--waves", description = "Write each test's signals to waves.vcd.")
  private boolean waves;

  @Option(names = "--show", description = "Draw each test's last picture in the terminal.")
  private boolean show;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where results go (default: pinstep-out).")
  private Path folder = Path.of("pinstep-out");

  @Override
  public Integer call() {
    if (threads < 1) {
      throw new InputException("--jobs must be 1 or more, not " + threads);
    }
    Chips chips = chips();
    Map<String, Bench> benches = Benches.find(names, chips);
    Path ownFont = font;
    if (ownFont != null) {
      benches.replaceAll((name, bench) -> bench.withFont(ownFont));
    }
    Simulator chosen = simulator.simulator();
    List<Job> jobs =
        stimulus.jobs(
            List.copyOf(benches.values()), chips, line -> err().println("warning: " + line));

    ConsoleReport console = new ConsoleReport(out(), show, job -> replay(job, benches));
    JsonReport json = new JsonReport(folder, stimulus.seed(), chosen);
    List<TestResult> results =
        new Schedule(chosen, waves, folder).run(jobs, threads, console::test);
    console.summary(results, json.write(results));
    return ExitStatus.of(results);
  }

  /** Returns the command that replays a failed job. */
  private List<String> replay(Job job, Map<String, Bench> benches) {
    List<String> words = new ArrayList<>(List.of("pinstep", "verify"));
    benches.forEach(
        (name, bench) -> {
          if (bench.equals(job.bench())) {
            words.add(name);
          }
        });
    words.addAll(pluginArguments());
    words.addAll(simulator.arguments());
    words.addAll(stimulus.arguments());
    if (font != null) {
      words.addAll(List.of("--font", font.toString()));
    }
    Path repro = new TestFolder(folder.resolve(job.path())).repro();
    words.addAll(List.of("--stimulus", repro.toString(), "--waves"));
    return words;
  }
}
