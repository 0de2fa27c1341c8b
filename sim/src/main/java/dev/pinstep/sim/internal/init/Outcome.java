package dev.pinstep.sim.internal.init;

import java.util.List;

/**
 * What came of trying a bench file on some of its chip's tests.
 *
 * @param passed whether all of those passed
 * @param lines a headline, and then any details
 */
public record Outcome(boolean passed, List<String> lines) {
  static final Outcome UNTRIED = new Outcome(false, List.of("not tried yet"));

  /** Returns the lines without control characters, to stand in comments. */
  List<String> comment() {
    return ((passed ? "" : Setting.OPEN) + String.join("\n  ", lines))
        .lines()
        .map(line -> line.replaceAll("\\p{Cc}", " ").stripTrailing())
        .toList();
  }
}
