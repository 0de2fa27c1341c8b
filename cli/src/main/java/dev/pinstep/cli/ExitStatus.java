package dev.pinstep.cli;

import dev.pinstep.sim.run.TestResult;
import java.util.List;

/** The exit statuses of every command. */
final class ExitStatus {
  static final int PASSED = 0;
  static final int MISMATCH = 1;
  static final int WRONG_INPUT = 2;
  static final int SIMULATOR = 3;

  private ExitStatus() {}

  /** Returns the status of a run: that of its worst result. */
  static int of(List<TestResult> results) {
    return results.stream()
        .mapToInt(
            result ->
                switch (result.status()) {
                  case PASSED, SKIPPED -> PASSED;
                  case FAILED -> MISMATCH;
                  case ERROR -> SIMULATOR;
                })
        .max()
        .orElse(PASSED);
  }
}
