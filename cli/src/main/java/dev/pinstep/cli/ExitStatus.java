package dev.pinstep.cli;

import dev.pinstep.cli.report.Results;
import dev.pinstep.sim.run.TestResult;
import java.util.List;
import java.util.stream.Stream;

/** The exit statuses of every command. */
final class ExitStatus {
  static final int PASSED = 0;
  static final int MISMATCH = 1;
  static final int WRONG_INPUT = 2;
  static final int SIMULATOR = 3;

  private ExitStatus() {}

  /** Returns the status of a run: that of its worst result. */
  static int of(List<TestResult> results) {
    return worst(results.stream().map(TestResult::status));
  }

  /** Returns the status of a run that may have a coverage gate too. */
  static int of(Results results) {
    return Math.max(
        worst(results.tests().stream().map(Results.Test::status)),
        results.isCovered() ? PASSED : MISMATCH);
  }

  private static int worst(Stream<TestResult.Status> statuses) {
    return statuses
        .mapToInt(
            status ->
                switch (status) {
                  case PASSED, SKIPPED -> PASSED;
                  case FAILED -> MISMATCH;
                  case ERROR -> SIMULATOR;
                })
        .max()
        .orElse(PASSED);
  }
}
