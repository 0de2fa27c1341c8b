package dev.pinstep.scoreboards.internal.run;

import dev.pinstep.model.Chip;
import dev.pinstep.scoreboards.internal.check.CoverPoints;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The functional coverage of some runs of one chip.
 *
 * @param points all the chip's points, each as "group: description"
 * @param missed those whose effect reached no compared pin
 */
public record Coverage(List<String> points, List<String> missed) {
  /** Joins the points that some runs covered. */
  public static Coverage of(Chip chip, Stream<Verdict> runs) {
    Set<String> covered = runs.flatMap(run -> run.covered().stream()).collect(Collectors.toSet());
    List<String> points =
        chip.coverGroups().stream().flatMap(group -> CoverPoints.names(group).stream()).toList();
    return new Coverage(points, points.stream().filter(point -> !covered.contains(point)).toList());
  }

  /** Returns the share that was covered, in per cent. A chip with no points has 100. */
  public double percent() {
    return points.isEmpty() ? 100 : 100.0 * (points.size() - missed.size()) / points.size();
  }
}
