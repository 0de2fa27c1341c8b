package dev.pinstep.cli.internal.command;

import dev.pinstep.cli.internal.report.Results;
import dev.pinstep.sim.internal.run.TestResult;

/** The exit statuses of every command. */
public final class ExitStatus {
  static final int PASSED = 0;
  static final int MISMATCH = 1;

  /** The command line or a file that it names is wrong. */
  public static final int WRONG_INPUT = 2;

  /** The clone did not build, its simulator ended or hung, or Pinstep itself failed. */
  public static final int SIMULATOR = 3;

  private ExitStatus() {}

  /**
   * Returns the status of a run: the worst of its tests' and its coverage gate's. One test has to
   * pass, if any ran.
   */
  static int of(Results results) {
    int gate = results.isCovered() && !results.showsNothing() ? PASSED : MISMATCH;
    return results.tests().stream().mapToInt(test -> of(test.status())).reduce(gate, Math::max);
  }

  static int of(TestResult.Status status) {
    return switch (status) {
      case PASSED, SKIPPED -> PASSED;
      case FAILED -> MISMATCH;
      case ERROR -> SIMULATOR;
    };
  }
}
