package dev.pinstep.cli.internal.command;

import dev.pinstep.cli.internal.option.Benches;
import dev.pinstep.cli.internal.option.OptionValues;
import dev.pinstep.cli.internal.option.ResultsOption;
import dev.pinstep.cli.internal.option.SimulatorOptions;
import dev.pinstep.cli.internal.option.StimulusOptions;
import dev.pinstep.cli.internal.option.WorkOptions;
import dev.pinstep.cli.internal.report.MutationConsole;
import dev.pinstep.cli.internal.report.MutationJson;
import dev.pinstep.cli.internal.report.Shard;
import dev.pinstep.cli.internal.schedule.Schedule;
import dev.pinstep.model.InputException;
import dev.pinstep.scoreboards.internal.catalogue.Chips;
import dev.pinstep.sim.internal.backend.Simulator;
import dev.pinstep.sim.internal.bench.Bench;
import dev.pinstep.sim.internal.mutate.Campaign;
import dev.pinstep.sim.internal.mutate.Fate;
import dev.pinstep.sim.internal.mutate.Mutant;
import dev.pinstep.sim.internal.mutate.Mutations;
import dev.pinstep.sim.internal.mutate.Score;
import dev.pinstep.sim.internal.run.Grade;
import dev.pinstep.sim.internal.run.Job;
import dev.pinstep.sim.internal.run.TestResult;
import dev.pinstep.sim.internal.simulators.Simulators;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code pinstep mutate}. */
@Command(
    name = "mutate",
    sortOptions = false,
    description = "Measure how many injected faults the regression catches.")
final class MutateCommand extends ChipSubcommand {
  private static final int MAX_MUTANTS = 100_000;

  @Parameters(
      paramLabel = "BENCH",
      description = "A bench file, or a chip's name for its bundled clone.")
  private String name = "";

  @Option(names = "--mutants", paramLabel = "N", description = "Faults to plant (default: 200).")
  private int count = 200;

  @Option(
      names = "--only",
      paramLabel = "N",
      split = ",",
      description = "Run only the mutants with these numbers.")
  private List<Integer> only = new ArrayList<>();

  @Option(
      names = "--min-score",
      paramLabel = "PERCENT",
      description = "Fail if fewer of the mutants are caught.")
  private double minScore;

  @Option(
      names = "--proof-seconds",
      paramLabel = "SECONDS",
      description =
          "Processor time to prove one survivor equivalent (default: 10; 0 tries no proof).")
  private int proofSeconds = 10;

  @Mixin private StimulusOptions stimulus = new StimulusOptions();
  @Mixin private SimulatorOptions simulator = new SimulatorOptions();

  @Mixin private WorkOptions work = new WorkOptions();

  @Mixin private ResultsOption output = new ResultsOption();

  @Override
  public Integer call() {
    checkNumbers();
    int threads = work.threads();
    Shard part = work.shard();
    Chips chips = chips();
    Bench bench = Benches.find(name, chips);
    Simulator chosen = simulator.simulator();
    List<Job> jobs =
        stimulus.jobs(List.of(bench), chips, Duration.ZERO, this::warn).stream()
            .filter(job -> job.reasonToSkip().isEmpty())
            .toList();
    if (jobs.isEmpty()) {
      throw new InputException("the bench skips every one of these tests; choose others");
    }
    MutationJson json = new MutationJson(output.folder(), stimulus.seed(), chosen, part);
    json.add("min_score", minScore);
    if (!part.equals(Shard.WHOLE)) {
      json.add("run", stimulus.fingerprint(jobs));
    }
    Mutations mutations =
        Mutations.sample(bench, count, stimulus.seed(), Simulators.defaultCache());
    List<Mutant> mutants = choose(mutations.mutants(), part);
    MutationConsole console = new MutationConsole(out(), bench.name());
    console.start(mutants.size(), jobs.size());
    Campaign campaign = new Campaign(mutations, chosen, Duration.ofSeconds(proofSeconds));

    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      if (!admit(jobs, campaign, pool, console)) {
        return ExitStatus.MISMATCH;
      }
      List<Fate> fates = new ArrayList<>();
      for (Future<Fate> pending :
          mutants.stream().map(mutant -> pool.submit(() -> campaign.judge(mutant))).toList()) {
        Fate fate = Schedule.await(pending);
        fates.add(fate);
        console.mutant(fate);
      }
      Score score = Score.of(fates);
      // Only the merged score says anything of the whole sample.
      double least = part.equals(Shard.WHOLE) ? minScore : 0;
      console.summary(score, least, json.write(mutations, jobs, fates));
      return score.percent() < least ? ExitStatus.MISMATCH : ExitStatus.PASSED;
    } finally {
      pool.shutdownNow();
    }
  }

  /** Tells whether the tests pass with no mutant on, as they would under {@code verify}. */
  private static boolean admit(
      List<Job> jobs, Campaign campaign, ExecutorService pool, MutationConsole console) {
    List<Future<Grade>> grades =
        jobs.stream().map(job -> pool.submit(() -> campaign.admit(job))).toList();
    boolean anyPassed = false;
    for (int i = 0; i < jobs.size(); i++) {
      Job job = jobs.get(i);
      Grade grade = Schedule.await(grades.get(i));
      if (grade.status() == TestResult.Status.FAILED) {
        console.unmutatedFailure(job, String.join("\n  ", grade.explain(job)));
        return false;
      } else if (grade.status() == TestResult.Status.SKIPPED) {
        console.unmutatedSkip(job, grade.lines().get(0));
      }
      anyPassed |= grade.status() == TestResult.Status.PASSED;
    }
    if (!anyPassed) {
      console.nonePassed();
    }
    return anyPassed;
  }

  private void checkNumbers() {
    OptionValues.requireRange("--mutants", count, 1, MAX_MUTANTS);
    OptionValues.requirePercent("--min-score", minScore);
    OptionValues.require(proofSeconds >= 0, "--proof-seconds", "0 or more", proofSeconds);
  }

  private List<Mutant> choose(List<Mutant> all, Shard part) {
    only.forEach(number -> OptionValues.requireRange("--only", number, 1, all.size()));
    return part.of(all).stream()
        .filter(mutant -> only.isEmpty() || only.contains(mutant.number()))
        .toList();
  }
}
