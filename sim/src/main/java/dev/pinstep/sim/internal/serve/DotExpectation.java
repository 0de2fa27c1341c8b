package dev.pinstep.sim.internal.serve;

import dev.pinstep.model.Picture;
import dev.pinstep.model.Picture.Dot;
import dev.pinstep.model.Setup;
import dev.pinstep.scoreboards.internal.conditions.Conditions;
import dev.pinstep.scoreboards.internal.run.Verdict;
import java.util.Locale;
import java.util.Optional;

/** Dots that a script expects at a place of the clone's panel. Unknown ones match anything. */
record DotExpectation(int left, int top, Picture dots) {
  /** Describes the first dot that is wrong, but for those that the bench has made unknown. */
  Optional<String> complaint(Conditions conditions, Verdict verdict) {
    boolean lenient =
        !conditions.waived().isEmpty()
            || !conditions.font().isComplete()
            || conditions.phase() != Setup.Phase.FIXED;
    for (int y = top; y < top + dots.height(); y++) {
      for (int x = left; x < left + dots.width(); x++) {
        Dot wanted = dots.dot(x - left, y - top);
        Dot shown = dot(verdict.picture(), x, y);
        boolean excused = lenient && dot(verdict.expectedPicture(), x, y) == Dot.UNKNOWN;
        if (wanted != Dot.UNKNOWN && wanted != shown && !excused) {
          return Optional.of(
              "the dot in column %d, row %d: the test expects it %s, but it is %s"
                  .formatted(x, y, word(wanted), word(shown)));
        }
      }
    }
    return Optional.empty();
  }

  private static Dot dot(Picture picture, int x, int y) {
    return x < picture.width() && y < picture.height() ? picture.dot(x, y) : Dot.UNKNOWN;
  }

  private static String word(Dot dot) {
    return dot == Dot.UNKNOWN ? "neither on nor off" : dot.name().toLowerCase(Locale.ROOT);
  }
}
