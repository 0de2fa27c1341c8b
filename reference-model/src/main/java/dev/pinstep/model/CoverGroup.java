package dev.pinstep.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Up to 64 points of functional coverage whose effect shows on one pin. A set of points is a mask.
 *
 * <p>A model reports a point through {@link Observer#covered} when its effect is on that pin and
 * known. It counts only if the pin was compared then.
 */
public final class CoverGroup {
  private final String name;
  private final Pin witness;
  private final List<String> points = new ArrayList<>();

  /** Starts an empty group. */
  public CoverGroup(String name, Pin witness) {
    this.name = name;
    this.witness = witness;
  }

  /** Adds a point, and returns its mask. */
  public long point(String description) {
    if (points.size() == Long.SIZE) {
      throw new IllegalStateException(name + " has more than 64 points");
    }
    points.add(description);
    return 1L << (points.size() - 1);
  }

  /** Adds a point for each value, which takes the place of {@code %s}. */
  public long[] each(String format, Object... values) {
    return Stream.of(values).mapToLong(value -> point(format.formatted(value))).toArray();
  }

  /** Adds a point for each number from the first to the last. */
  public long[] range(String format, int first, int last) {
    return each(format, IntStream.rangeClosed(first, last).boxed().toArray());
  }

  /** Adds a point for each pair of values, which take the place of two {@code %s}. */
  public long[][] cross(String format, List<?> rows, List<?> columns) {
    return rows.stream()
        .map(
            row ->
                columns.stream()
                    .mapToLong(column -> point(format.formatted(row, column)))
                    .toArray())
        .toArray(long[][]::new);
  }

  /** Returns the group's name. */
  public String name() {
    return name;
  }

  /** Returns the pin on which the points show. */
  public Pin witness() {
    return witness;
  }

  /** Returns the points' descriptions, that of bit 0 first. */
  public List<String> points() {
    return List.copyOf(points);
  }
}
