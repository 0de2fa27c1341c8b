package dev.pinstep.cli.internal.option;

import dev.pinstep.cli.internal.report.Shard;
import picocli.CommandLine.Option;

/** The options that spread a run's tests or mutants over machines and cores. */
public final class WorkOptions {
  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description =
          "Run every Nth test or mutant, starting with number I. `merge` joins the results.")
  private String shard = Shard.WHOLE.toString();

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "Tests or mutants to run at once (default: one a core).")
  private int threads = Runtime.getRuntime().availableProcessors();

  /** Returns the part of the work that this run does. */
  public Shard shard() {
    return Shard.parse(shard);
  }

  /** Returns how many tests or mutants may run at once. */
  public int threads() {
    OptionValues.require(threads >= 1, "--jobs", "1 or more", threads);
    return threads;
  }
}
