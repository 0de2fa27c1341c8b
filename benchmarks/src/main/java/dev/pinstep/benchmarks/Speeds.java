package dev.pinstep.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** The speeds of some runs, in cycles a second, slowest first. */
record Speeds(List<Double> sorted) {
  static Speeds of(long cycles, List<Times> runs, ToDoubleFunction<Times> clock) {
    return new Speeds(
        runs.stream().map(run -> cycles / clock.applyAsDouble(run)).sorted().toList());
  }

  double median() {
    return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
  }

  String shareOf(Speeds other) {
    return Math.round(100 * median() / other.median()) + "%";
  }

  /** Returns the median and the range, in millions. */
  String describe() {
    return String.format(
        Locale.ROOT,
        "%.2f (%.2f-%.2f)",
        median() / 1e6,
        sorted.get(0) / 1e6,
        sorted.get(sorted.size() - 1) / 1e6);
  }
}
