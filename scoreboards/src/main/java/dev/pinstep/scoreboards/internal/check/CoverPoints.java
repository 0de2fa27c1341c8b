package dev.pinstep.scoreboards.internal.check;

import dev.pinstep.model.CoverGroup;
import dev.pinstep.model.Pin;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;

/** A set of points of coverage, kept as one mask for each group. */
public final class CoverPoints {
  private CoverGroup[] groups = {};
  private long[] masks = {};

  /** Adds points, and tells whether any is new. */
  boolean add(CoverGroup group, long points) {
    if (points == 0) {
      return false;
    }
    int index = 0;
    while (index < groups.length && !groups[index].equals(group)) {
      index++;
    }
    if (index == groups.length) {
      groups = ArrayUtils.add(groups, group);
      masks = ArrayUtils.add(masks, 0);
    }
    long before = masks[index];
    masks[index] |= points;
    return masks[index] != before;
  }

  /** Adds the points of another set whose pins were compared. */
  void takeFrom(CoverPoints other, Predicate<Pin> compared) {
    for (int i = 0; i < other.groups.length; i++) {
      add(other.groups[i], compared.test(other.groups[i].witness()) ? other.masks[i] : 0);
    }
  }

  Set<String> names() {
    Set<String> names = new LinkedHashSet<>();
    for (int i = 0; i < groups.length; i++) {
      long mask = masks[i];
      List<String> all = names(groups[i]);
      IntStream.range(0, all.size())
          .filter(bit -> ((mask >>> bit) & 1) != 0)
          .forEach(bit -> names.add(all.get(bit)));
    }
    return names;
  }

  /** Returns the names of a group's points, each as "group: description". */
  public static List<String> names(CoverGroup group) {
    return group.points().stream().map(point -> group.name() + ": " + point).toList();
  }
}
