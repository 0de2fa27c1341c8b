package dev.pinstep.benchmarks;

import java.io.IOException;

/** One way of running a clone. */
@FunctionalInterface
interface Contender {
  /**
   * Repeats a recorded run, and returns the seconds that it took once the simulator had started.
   */
  double seconds(RecordedRun recorded) throws IOException, InterruptedException;
}
