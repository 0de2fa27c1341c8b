package dev.pinstep.cli.internal.command;

import dev.pinstep.cli.internal.merge.MutantShards;
import dev.pinstep.cli.internal.merge.TestShards;
import dev.pinstep.cli.internal.option.OptionValues;
import dev.pinstep.cli.internal.option.ResultsOption;
import dev.pinstep.cli.internal.report.ConsoleReport;
import dev.pinstep.cli.internal.report.MutationConsole;
import dev.pinstep.cli.internal.report.MutationJson;
import dev.pinstep.cli.internal.report.Results;
import dev.pinstep.cli.internal.report.ResultsFolder;
import dev.pinstep.model.InputException;
import dev.pinstep.scoreboards.internal.files.FileErrors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code pinstep merge}. */
@Command(name = "merge", sortOptions = false, description = "Join the results of shards.")
final class MergeCommand extends Subcommand {
  @Parameters(paramLabel = "DIR", arity = "1..*", description = "The --out folder of each shard.")
  private List<Path> shards = new ArrayList<>();

  @Option(
      names = "--min-coverage",
      paramLabel = "PERCENT",
      description = "Fail if a bench's functional coverage is lower (default: the shards').")
  private @Nullable Double minCoverage;

  @Option(
      names = "--min-score",
      paramLabel = "PERCENT",
      description = "Fail if fewer of the mutants are caught (default: the shards').")
  private @Nullable Double minScore;

  @Mixin private ResultsOption output = new ResultsOption();

  @Override
  public Integer call() {
    shards.forEach(this::check);
    TestShards tests = new TestShards(shards);
    MutantShards mutants = new MutantShards(shards);
    OptionalDouble coverageGate = gate("--min-coverage", minCoverage, tests.isEmpty(), "verify");
    OptionalDouble scoreGate = gate("--min-score", minScore, mutants.isEmpty(), "mutate");
    return Math.max(
        tests.isEmpty() ? ExitStatus.PASSED : merge(tests, coverageGate),
        mutants.isEmpty() ? ExitStatus.PASSED : merge(mutants, scoreGate));
  }

  private int merge(TestShards tests, OptionalDouble gate) {
    if (tests.hasCodeCoverage()) {
      warn("code coverage is not merged; it stays in each shard's folder");
    }
    Results results = tests.write(output.folder(), gate);
    ConsoleReport console = new ConsoleReport(out(), false, job -> List.of());
    console.failures(results);
    console.summary(results);
    return ExitStatus.of(results);
  }

  private int merge(MutantShards mutants, OptionalDouble gate) {
    double least = gate.orElseGet(mutants::minScore);
    new MutationConsole(out(), "").summary(mutants.score(), least, mutants.write(output.folder()));
    return mutants.score().percent() < least ? ExitStatus.MISMATCH : ExitStatus.PASSED;
  }

  private void check(Path shard) {
    if (!Files.exists(shard.resolve(ResultsFolder.JSON))
        && !Files.exists(shard.resolve(MutationJson.FILE))) {
      throw new InputException(
          "%s holds no results.json or mutants.json; give the --out folders of finished shards"
              .formatted(shard));
    }
    Path folder = output.folder();
    try {
      if (Files.exists(folder) && Files.isSameFile(shard, folder)) {
        throw new InputException(
            "--out " + folder + " is one of the shards, which would be lost; name another folder");
      }
    } catch (IOException e) {
      throw FileErrors.cannotRead(shard, e);
    }
  }

  private static OptionalDouble gate(
      String option, @Nullable Double percent, boolean nothingToJudge, String command) {
    if (percent == null) {
      return OptionalDouble.empty();
    }
    OptionValues.requirePercent(option, percent);
    if (nothingToJudge) {
      throw new InputException(
          "%s needs shards of `pinstep %s`, and these folders hold none"
              .formatted(option, command));
    }
    return OptionalDouble.of(percent);
  }
}
