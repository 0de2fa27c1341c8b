package dev.pinstep.cli;

import dev.pinstep.cli.internal.report.CodeCoverageReport;
import dev.pinstep.cli.internal.report.ConsoleReport;
import dev.pinstep.cli.internal.report.Environment;
import dev.pinstep.cli.internal.report.JsonReport;
import dev.pinstep.cli.internal.report.ProgressBar;
import dev.pinstep.cli.internal.report.Results;
import dev.pinstep.cli.internal.report.Shard;
import dev.pinstep.model.InputException;
import dev.pinstep.scoreboards.internal.catalogue.Chips;
import dev.pinstep.scoreboards.internal.files.FileErrors;
import dev.pinstep.scoreboards.internal.run.Verdict;
import dev.pinstep.scoreboards.internal.script.ScriptWriter;
import dev.pinstep.sim.internal.backend.BuildOptions;
import dev.pinstep.sim.internal.backend.Simulator;
import dev.pinstep.sim.internal.bench.Bench;
import dev.pinstep.sim.internal.run.Job;
import dev.pinstep.sim.internal.run.TestFolder;
import dev.pinstep.sim.internal.run.TestResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntSupplier;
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
  private static final int MAX_SEEDS = 100_000;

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
      names = "--seeds",
      paramLabel = "N",
      description = "Run the test random with N seeds, counting up from --seed.")
  private int seeds = 1;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Run every Nth test, starting with number I. `merge` joins the results.")
  private String shard = Shard.WHOLE.toString();

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "Tests to run at once (default: one a core).")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--waves",
      negatable = true,
      description = "Write each test's signals to waves.vcd (default: WAVES).")
  private @Nullable Boolean waves;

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
    if (seeds < 1 || seeds > MAX_SEEDS) {
      throw new InputException("--seeds must be from 1 to " + MAX_SEEDS + ", not " + seeds);
    }
    Shard part = Shard.parse(shard);
    Chips chips = chips();
    Map<String, Bench> benches = Benches.find(names, chips);
    Path ownFont = font;
    if (ownFont != null) {
      benches.replaceAll((name, bench) -> bench.withFont(ownFont));
    }
    Simulator chosen = simulator.simulator();
    List<Job> jobs = jobs(List.copyOf(benches.values()), chips);

    Function<Job, List<String>> replay = job -> replay(job, benches);
    JsonReport json = new JsonReport(folder, stimulus.seed(), chosen);
    json.replayWith(replay);
    json.add("min_coverage", minCoverage);
    if (!part.equals(Shard.WHOLE)) {
      json.add("shard", part.toString());
      json.add("run", stimulus.fingerprint(jobs));
    }
    ConsoleReport console = new ConsoleReport(out(), show, replay);
    if (!stimulus.isFromFile()) {
      console.hideWarnings();
    }
    return run(new Progress(part.of(jobs)), chosen, console, json);
  }

  private List<Job> jobs(List<Bench> benches, Chips chips) {
    List<Job> tests = stimulus.jobs(benches, chips, line -> err().println("warning: " + line));
    List<Job> jobs = tests.stream().flatMap(job -> job.withSeeds(seeds).stream()).toList();
    if (seeds > 1 && jobs.size() == tests.size()) {
      throw new InputException(
          "--seeds repeats the test random, which this run leaves out; add it, or drop --seeds");
    }
    return jobs;
  }

  private int run(Progress progress, Simulator chosen, ConsoleReport console, JsonReport json) {
    ProgressBar bar = new ProgressBar(out());
    IntSupplier conclude =
        () -> {
          bar.hide();
          Results results = json.publish(progress.results());
          console.summary(results);
          return ExitStatus.of(results);
        };
    Consumer<TestResult> print =
        result -> {
          bar.hide();
          report(result, console);
        };
    int total = progress.jobs().size();
    Runnable draw = () -> bar.show(progress.done(), total, progress.cycles(), System.nanoTime());
    boolean withWaves = waves != null ? waves : Environment.isOn("WAVES");
    try (Ending ending = new Ending(conclude)) {
      new Schedule(chosen, new BuildOptions(withWaves, false, codeCoverage), folder)
          .run(
              progress,
              threads,
              result -> ending.before(() -> print.accept(result)),
              () -> ending.before(draw));
      if (codeCoverage) {
        CodeCoverageReport.write(progress.results(), folder, out(), json);
      }
      return ending.reach();
    } finally {
      bar.hide();
    }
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
    words.addAll(stimulus.arguments(job));
    if (font != null) {
      words.addAll(List.of("--font", font.toString()));
    }
    Path repro = new TestFolder(folder.resolve(job.path())).repro();
    words.addAll(List.of("--stimulus", repro.toString(), "--waves"));
    return words;
  }
}
