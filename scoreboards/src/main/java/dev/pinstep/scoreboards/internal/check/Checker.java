package dev.pinstep.scoreboards.internal.check;

import dev.pinstep.model.Observer;
import org.jspecify.annotations.Nullable;

/** One way of holding a clone to the model, which it runs and listens to. */
interface Checker extends Observer {
  /** Checks the clone's cycles before {@code end}. After a failure it only goes on predicting. */
  @Nullable Failure check(long end, boolean failed);

  /** Lets the model jump to a cycle, as if its outputs had stood still until then. */
  default void skipTo(long until) {}

  /** Tells whether the clone has shown a whole frame of the present data, or a whole period. */
  default boolean hasShown(boolean wholePeriod) {
    return true;
  }

  /** Returns where the model last took its phase from the clone. */
  default Scoreboard.@Nullable Lock lock() {
    return null;
  }

  /** Tells whether a dot that the model has on was compared. */
  boolean comparedLitDot();

  /** Brings the count of compared bits up to date. */
  void count();
}
