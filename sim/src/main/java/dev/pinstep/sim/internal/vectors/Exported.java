package dev.pinstep.sim.internal.vectors;

import dev.pinstep.sim.internal.run.Job;
import java.util.Optional;

/**
 * What was written for a job.
 *
 * @param leftOut why nothing was, if so
 * @param changes the rows of its files
 * @param careBits the ones in the care mask, over all cycles
 */
public record Exported(
    Job job, Optional<String> leftOut, long cycles, long changes, long careBits) {

  static Exported nothing(Job job, String reason) {
    return new Exported(job, Optional.of(reason), 0, 0, 0);
  }
}
