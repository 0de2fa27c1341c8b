package dev.pinstep.scoreboards.internal.check;

import dev.pinstep.model.Model;
import dev.pinstep.model.Observer;
import dev.pinstep.scoreboards.internal.predict.OutputMonitor;
import org.jspecify.annotations.Nullable;

/** One way of holding a clone to the model. It may listen to what the model sees. */
interface Checker extends Observer {
  /** Returns the earliest that any pin is compared, in cycles after the model. It is 0 or less. */
  int leastLag();

  /** Judges the clone's cycles before {@code end}, as far as the model has been run. */
  @Nullable Failure check(long end, Model model);

  /** Is told that a glass has marked a frame. */
  default void marked(OutputMonitor monitor, long cycle, long wholeSince) {}

  /** Tells whether the clone has shown the present data for long enough to be judged. */
  default boolean hasSeenEnough() {
    return true;
  }

  /** Tells whether a dot that the model has on was compared. */
  boolean comparedLitDot();

  /** Brings the count of compared bits up to date. */
  void count();
}
