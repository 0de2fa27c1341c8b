package dev.pinstep.scoreboards.internal.conditions;

import dev.pinstep.model.Pin;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * How a clone's pins lag behind the model's.
 *
 * @param usual the latency of every pin not named in {@code pins}
 * @param pins the latency of single pins, by name
 * @param minPulse the fewest cycles for which generated stimulus holds a bus level
 */
public record Timing(Latency usual, Map<String, Latency> pins, int minPulse) {
  /** The timing of a clone that is one rank of registers. */
  public static final Timing IMMEDIATE = new Timing(new Latency(0, 0, 0), Map.of(), 1);

  /**
   * The latency of a pin, in cycles.
   *
   * @param input register stages before the logic. For an output, those before the logic that
   *     drives it, which makes it early or late by the difference from the usual.
   * @param output register stages after the logic
   * @param settle cycles left uncompared after each expected change
   */
  public record Latency(int input, int output, int settle) {}

  /** Returns a pin's latency. */
  public Latency of(Pin pin) {
    return pins.getOrDefault(pin.name(), usual);
  }

  /** Returns how many cycles after the model an output of the clone changes; it can be negative. */
  public int lag(Pin output) {
    return of(output).input - usual.input + of(output).output;
  }

  /**
   * Returns how many cycles after the pin an input reaches the model. A bus that goes both ways has
   * the usual delay, since its own timing describes its output side.
   */
  public int delay(Pin input) {
    return input.isOutput() ? usual.input : of(input).input;
  }

  /** Returns the most cycles from a change of any input to a settled output. */
  public int longest() {
    List<Latency> all = Stream.concat(Stream.of(usual), pins.values().stream()).toList();
    return all.stream().mapToInt(Latency::input).max().orElseThrow()
        + all.stream().mapToInt(latency -> latency.output + latency.settle).max().orElseThrow();
  }
}
