package dev.pinstep.cli;

import dev.pinstep.cli.internal.report.MutationConsole;
import dev.pinstep.cli.internal.report.MutationJson;
import dev.pinstep.cli.internal.report.Shard;
import dev.pinstep.model.InputException;
import dev.pinstep.scoreboards.internal.catalogue.Chips;
import dev.pinstep.sim.internal.backend.Simulator;
import dev.pinstep.sim.internal.bench.Bench;
import dev.pinstep.sim.internal.mutate.Campaign;
import dev.pinstep.sim.internal.mutate.Fate;
import dev.pinstep.sim.internal.mutate.Mutant;
import dev.pinstep.sim.internal.mutate.Mutations;
import dev.pinstep.sim.internal.mutate.Score;
import dev.pinstep.sim.internal.run.Job;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
final class MutateCommand extends Subcommand {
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
      names = "--shard",
      paramLabel = "I/N",
      description = "Run every Nth mutant, starting with number I.")
  private String shard = "1/1";

  @Option(
      names = "--min-score",
      paramLabel = "PCT",
      description = "Exit with status 1 if fewer per cent are caught.")
  private double minScore;

  @Option(
      names = "--proof-seconds",
      paramLabel = "N",
      description =
          "Processor time to prove one survivor equivalent (default: 10; 0 tries no proof).")
  private int proofSeconds = 10;

  @Mixin private StimulusOptions stimulus = new StimulusOptions();
  @Mixin private SimulatorOptions simulator = new SimulatorOptions();

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "Mutants to run at once (default: one a core).")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where mutants.json goes (default: pinstep-out).")
  private Path folder = Path.of("pinstep-out");

  @Override
  public Integer call() {
    checkNumbers();
    Shard part = Shard.parse(shard);
    Chips chips = chips();
    Bench bench = Benches.find(name, chips);
    Simulator chosen = simulator.simulator();
    List<Job> jobs =
        stimulus.jobs(List.of(bench), chips, line -> err().println("warning: " + line)).stream()
            .filter(job -> job.reasonToSkip().isEmpty())
            .toList();
    if (jobs.isEmpty()) {
      throw new InputException("the bench skips every one of these tests; choose others");
    }
    MutationJson json = new MutationJson(folder, stimulus.seed(), chosen, part);
    json.add("min_score", minScore);
    if (!part.equals(Shard.WHOLE)) {
      json.add("run", stimulus.fingerprint(jobs));
    }
    Mutations mutations = Mutations.sample(bench, count, stimulus.seed(), Simulator.defaultCache());
    List<Mutant> mutants = choose(mutations.mutants(), part);
    MutationConsole console = new MutationConsole(out(), bench.name());
    console.start(mutants.size(), jobs.size());
    Campaign campaign = new Campaign(mutations, chosen, Duration.ofSeconds(proofSeconds));

    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      List<Future<Optional<String>>> failures =
          jobs.stream().map(job -> pool.submit(() -> campaign.admit(job))).toList();
      for (int i = 0; i < jobs.size(); i++) {
        Optional<String> failure = Schedule.await(failures.get(i));
        if (failure.isPresent()) {
          console.unmutatedFailure(jobs.get(i), failure.get());
          return ExitStatus.MISMATCH;
        }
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

  private void checkNumbers() {
    require(count >= 1 && count <= MAX_MUTANTS, "--mutants", "from 1 to " + MAX_MUTANTS, count);
    require(threads >= 1, "--jobs", "1 or more", threads);
    require(minScore >= 0 && minScore <= 100, "--min-score", "from 0 to 100", minScore);
    require(proofSeconds >= 0, "--proof-seconds", "0 or more", proofSeconds);
  }

  private List<Mutant> choose(List<Mutant> all, Shard part) {
    for (int number : only) {
      require(number >= 1 && number <= all.size(), "--only", "from 1 to " + all.size(), number);
    }
    return part.of(all).stream()
        .filter(mutant -> only.isEmpty() || only.contains(mutant.number()))
        .toList();
  }

  private static void require(boolean holds, String option, String range, Object value) {
    if (!holds) {
      throw new InputException("%s must be %s, not %s".formatted(option, range, value));
    }
  }
}
