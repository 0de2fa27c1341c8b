package dev.pinstep.cli.internal.command;

import dev.pinstep.cli.internal.option.Benches;
import dev.pinstep.cli.internal.option.FontOption;
import dev.pinstep.cli.internal.option.OptionValues;
import dev.pinstep.cli.internal.option.ResultsOption;
import dev.pinstep.cli.internal.option.SimulatorOptions;
import dev.pinstep.cli.internal.option.StimulusOptions;
import dev.pinstep.cli.internal.option.WorkOptions;
import dev.pinstep.cli.internal.report.CodeCoverageReport;
import dev.pinstep.cli.internal.report.ConsoleReport;
import dev.pinstep.cli.internal.report.Environment;
import dev.pinstep.cli.internal.report.JsonReport;
import dev.pinstep.cli.internal.report.ProgressBar;
import dev.pinstep.cli.internal.report.Results;
import dev.pinstep.cli.internal.report.Shard;
import dev.pinstep.cli.internal.schedule.Progress;
import dev.pinstep.cli.internal.schedule.Schedule;
import dev.pinstep.model.InputException;
import dev.pinstep.scoreboards.internal.catalogue.Chips;
import dev.pinstep.scoreboards.internal.rules.OscillatorRange;
import dev.pinstep.sim.internal.backend.BuildOptions;
import dev.pinstep.sim.internal.backend.Simulator;
import dev.pinstep.sim.internal.bench.Bench;
import dev.pinstep.sim.internal.run.Job;
import dev.pinstep.sim.internal.run.TestFolder;
import dev.pinstep.sim.internal.run.TestResult;
import java.time.Duration;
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
final class VerifyCommand extends ChipSubcommand {
  private static final int MAX_SEEDS = 100_000;

  @Parameters(
      paramLabel = "BENCH",
      description =
          "A bench file, or a chip's name for its bundled clone. Default: all bundled ones.")
  private List<String> names = new ArrayList<>();

  @Mixin private StimulusOptions stimulus = new StimulusOptions();
  @Mixin private SimulatorOptions simulator = new SimulatorOptions();

  @Mixin private FontOption font = new FontOption();

  @Option(
      names = "--shrink",
      paramLabel = "SECONDS",
      description = "The time for shrinking each failure (default: 5; 0 turns it off).")
  private double shrinkSeconds = (double) Job.DEFAULT_SHRINK_TIME.toSeconds();

  @Option(
      names = "--seeds",
      paramLabel = "N",
      description = "Run the test random with N seeds, counting up from --seed.")
  private int seeds = 1;

  @Mixin private WorkOptions work = new WorkOptions();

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

  @Option(
      names = "--no-hints",
      description = "Do not run a failed test again to find a timing under which it passes.")
  private boolean noHints;

  @Option(names = "--show", description = "Draw each test's last picture in the terminal.")
  private boolean show;

  @Mixin private ResultsOption output = new ResultsOption();

  @Override
  public Integer call() {
    int threads = work.threads();
    Shard part = work.shard();
    OptionValues.requirePercent("--min-coverage", minCoverage);
    OptionValues.requireRange("--seeds", seeds, 1, MAX_SEEDS);
    OptionValues.require(shrinkSeconds >= 0, "--shrink", "0 seconds or more", shrinkSeconds);
    Simulator chosen = simulator.simulator();
    chosen.warmUp();
    Chips chips = chips();
    Map<String, Bench> benches = Benches.find(names, chips);
    benches.replaceAll((name, bench) -> font.applyTo(bench));
    List<Job> jobs = jobs(List.copyOf(benches.values()), chips);

    Function<Job, List<String>> replay = job -> replay(job, benches);
    JsonReport json = new JsonReport(output.folder(), stimulus.seed(), chosen);
    json.replayWith(replay);
    json.add("min_coverage", minCoverage);
    if (!part.equals(Shard.WHOLE)) {
      json.add("shard", part.toString());
      json.add("run", stimulus.fingerprint(jobs));
    }
    ConsoleReport console = new ConsoleReport(out(), show, replay);
    if (!stimulus.isFromFile()) {
      console.hideWarnings();
      jobs.stream()
          .flatMap(
              job ->
                  OscillatorRange.check(job.bench().chip(), job.timebase().oscillator()).stream()
                      .map(
                          found ->
                              job.bench().chip().name()
                                  + ": "
                                  + found.rule()
                                  + ": "
                                  + found.detail()))
          .distinct()
          .forEach(this::warn);
    }
    return run(new Progress(part.of(jobs)), threads, chosen, console, json);
  }

  private List<Job> jobs(List<Bench> benches, Chips chips) {
    Duration shrinkTime = Duration.ofMillis(Math.round(shrinkSeconds * 1000));
    List<Job> tests = stimulus.jobs(benches, chips, shrinkTime, this::warn);
    List<Job> jobs = tests.stream().flatMap(job -> job.withSeeds(seeds).stream()).toList();
    if (seeds > 1 && jobs.size() == tests.size()) {
      throw new InputException(
          "--seeds repeats the test random, which this run leaves out; add it, or drop --seeds");
    }
    return jobs;
  }

  private int run(
      Progress progress, int threads, Simulator chosen, ConsoleReport console, JsonReport json) {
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
      new Schedule(
              chosen, new BuildOptions(withWaves, false, codeCoverage), !noHints, output.folder())
          .run(
              progress,
              threads,
              result -> ending.before(() -> print.accept(result)),
              () -> ending.before(draw));
      if (codeCoverage) {
        CodeCoverageReport.write(progress.results(), output.folder(), out(), json);
      }
      return ending.reach();
    } finally {
      bar.hide();
    }
  }

  private void report(TestResult result, ConsoleReport console) {
    if (scripts) {
      result.verdict().ifPresent(verdict -> folder(result.job()).writeSteps(result.job(), verdict));
    }
    console.test(result);
  }

  private TestFolder folder(Job job) {
    return new TestFolder(output.folder().resolve(job.path()));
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
    words.addAll(font.arguments());
    words.addAll(List.of("--stimulus", folder(job).repro().toString(), "--waves"));
    return words;
  }
}
