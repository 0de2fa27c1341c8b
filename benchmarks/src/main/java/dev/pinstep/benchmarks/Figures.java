package dev.pinstep.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The figures of several runs. */
final class Figures {
  private static final MathContext DIGITS = new MathContext(3);

  private final List<Double> sorted = new ArrayList<>();

  void add(double figure) {
    sorted.add(figure);
    Collections.sort(sorted);
  }

  double median() {
    return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
  }

  /** Returns the median and the range, in some unit. */
  String in(double unit) {
    return "%s (%s–%s)"
        .formatted(
            round(median() / unit),
            round(sorted.get(0) / unit),
            round(sorted.get(sorted.size() - 1) / unit));
  }

  String shareOf(Figures other) {
    return percent(median() / other.median());
  }

  String times(Figures other) {
    return round(median() / other.median()) + "×";
  }

  static String percent(double share) {
    return Math.round(100 * share) + "%";
  }

  static String round(double figure) {
    return BigDecimal.valueOf(figure).round(DIGITS).toPlainString();
  }
}
