package dev.pinstep.scoreboards.internal.check;

import dev.pinstep.model.Origin;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The first thing that went wrong in a test.
 *
 * @param cycle the cycle in which the clone showed it
 * @param differences the pins that contradict the model in that cycle, if it is that kind of
 *     failure
 * @param message what went wrong, if it is another kind
 * @param origin what a follower said of it, since no replay has the clone to follow
 */
public record Failure(
    long cycle, List<Difference> differences, String message, Optional<Origin> origin) {

  /** Makes a failure that a replay has to explain. */
  public Failure(long cycle, List<Difference> differences, String message) {
    this(cycle, differences, message, Optional.empty());
  }

  /** Returns a failure that is no difference between pins. */
  public static Failure of(long cycle, String message) {
    return new Failure(cycle, List.of(), message);
  }

  /** Returns the earlier of two failures, or both in one if they are pins in the same cycle. */
  static @Nullable Failure first(@Nullable Failure one, @Nullable Failure other) {
    if (one == null || other == null) {
      return one == null ? other : one;
    } else if (one.cycle != other.cycle) {
      return one.cycle < other.cycle ? one : other;
    }
    if (one.origin.isPresent() || other.origin.isPresent()) {
      return one.origin.isPresent() ? one : other;
    }
    List<Difference> both =
        Stream.concat(one.differences.stream(), other.differences.stream()).toList();
    return new Failure(one.cycle, both, both.isEmpty() ? one.message : "");
  }
}
