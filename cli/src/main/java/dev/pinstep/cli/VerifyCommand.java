package dev.pinstep.cli;

import dev.pinstep.cli.report.BenchCoverage;
import dev.pinstep.cli.report.CodeCoverageReport;
import dev.pinstep.cli.report.ConsoleReport;
import dev.pinstep.cli.report.JsonReport;
import dev.pinstep.model.InputException;
import dev.pinstep.scoreboards.Chips;
import dev.pinstep.scoreboards.internal.files.FileErrors;
import dev.pinstep.scoreboards.run.Verdict;
import dev.pinstep.scoreboards.script.ScriptWriter;
import dev.pinstep.sim.backend.BuildOptions;
import dev.pinstep.sim.backend.Simulator;
import dev.pinstep.sim.bench.Bench;
import dev.pinstep.sim.run.Job;
import dev.pinstep.sim.run.TestFolder;
import dev.pinstep.sim.run.TestResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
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

  @Option(
      names = "--scripts",
      description = "Write each test's steps to run.stim, which --stimulus replays.")
  private boolean scripts;

  @Option(
      names = "--min-coverage",
      paramLabel = "PERCENT",
      description = "Fail if a bench's functional coverage is lower.")
  private double minCoverage;

  @Option(
      names = "--code-coverage",
      description = "Measure the clone's line and toggle coverage, on Verilator.")
  private boolean codeCoverage;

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
    if (!(minCoverage >= 0 && minCoverage <= 100)) {
      throw new InputException("--min-coverage must be from 0 to 100, not " + minCoverage);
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
    BuildOptions build = new BuildOptions(waves, false, codeCoverage);
    List<TestResult> results =
        new Schedule(chosen, build, folder).run(jobs, threads, result -> report(result, console));
    boolean covered = console.coverage(BenchCoverage.of(results), minCoverage);
    if (codeCoverage) {
      CodeCoverageReport.write(results, folder, out(), json);
    }
    console.summary(results, json.write(results));
    return Math.max(ExitStatus.of(results), covered ? ExitStatus.PASSED : ExitStatus.MISMATCH);
  }

  private void report(TestResult result, ConsoleReport console) {
    if (scripts) {
      result.verdict().ifPresent(verdict -> writeScript(result.job(), verdict));
    }
    console.test(result);
  }

  /**
   * The stimulus may be the very file that is being replaced, so the new one is written beside it.
   */
  private void writeScript(Job job, Verdict verdict) {
    Path file = folder.resolve(job.path()).resolve("run.stim");
    Path draft = file.resolveSibling("run.stim.part");
    try (ScriptWriter script =
        new ScriptWriter(draft, job.bench().chip(), job.timebase(), job.path())) {
      verdict.evidence().steps(job.scenario().stimulus(), script::write);
      script.end();
    }
    try {
      Files.move(draft, file, StandardCopyOption.REPLACE_EXISTING);
    } catch (IOException e) {
      throw FileErrors.cannotWrite(file, e);
    }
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
