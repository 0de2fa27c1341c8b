package dev.pinstep.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Why a model gave a pin its value.
 *
 * @param moment where the scan stood, such as "frame 2, COM10, first half"; may be empty
 * @param source the data behind the value, such as "the dot is D730"; may be empty
 * @param write the transfer that last wrote that data
 * @param meanings what some values of the pin would mean, such as 0 for "dot on"
 * @param assumptions what the value rests on, beyond those that always hold for the pin
 */
public record Origin(
    String moment,
    String source,
    Optional<Write> write,
    Map<Integer, String> meanings,
    List<Assumption> assumptions) {

  /** A transfer, by the cycle in which the chip took it and in the datasheet's words. */
  public record Write(long cycle, String description) {}

  /** Returns an origin that names only the moment. */
  public static Origin at(String moment) {
    return new Origin(moment, "", Optional.empty(), Map.of(), List.of());
  }

  /** Returns this origin with the data behind the value, and its last write if there was one. */
  public Origin from(String data, @Nullable Write lastWrite) {
    return new Origin(moment, data, Optional.ofNullable(lastWrite), meanings, assumptions);
  }

  /** Returns this origin with meanings for the pin's values. */
  public Origin meaning(Map<Integer, String> values) {
    return new Origin(moment, source, write, values, assumptions);
  }

  /** Returns this origin with one more assumption. */
  public Origin assuming(Assumption assumption) {
    List<Assumption> all = Stream.concat(assumptions.stream(), Stream.of(assumption)).toList();
    return new Origin(moment, source, write, meanings, all);
  }
}
