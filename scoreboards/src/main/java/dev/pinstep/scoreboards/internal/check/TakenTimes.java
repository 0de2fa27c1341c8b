package dev.pinstep.scoreboards.internal.check;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The free timing that was taken from a clone: for each wording, the range of each of its values.
 */
public final class TakenTimes {
  private final Map<String, long[]> ranges = new LinkedHashMap<>();

  /** Starts with none. */
  public TakenTimes() {}

  /** Widens the ranges of a wording, which has a {@code %s} for each value. */
  public void add(String wording, long... values) {
    long[] range = ranges.get(wording);
    if (range == null) {
      ranges.put(
          wording, Arrays.stream(values).flatMap(value -> LongStream.of(value, value)).toArray());
      return;
    }
    for (int i = 0; i < values.length; i++) {
      range[2 * i] = Math.min(range[2 * i], values[i]);
      range[2 * i + 1] = Math.max(range[2 * i + 1], values[i]);
    }
  }

  /** Returns, by wording, the least and the greatest of its first value, then of its second. */
  public Map<String, long[]> ranges() {
    return Collections.unmodifiableMap(ranges);
  }

  /** Returns a phrase for each, such as "scan begins 0 to 7T after the press". */
  public List<String> phrases() {
    return ranges.entrySet().stream().map(each -> phrase(each.getKey(), each.getValue())).toList();
  }

  private static String phrase(String wording, long[] range) {
    return wording.formatted(
        IntStream.range(0, range.length / 2)
            .mapToObj(
                i ->
                    range[2 * i]
                        + (range[2 * i] == range[2 * i + 1] ? "" : " to " + range[2 * i + 1]))
            .toArray());
  }

  /** Widens the ranges of a wording by one that {@link #ranges} gave for another run. */
  public void join(String wording, long[] range) {
    add(wording, IntStream.range(0, range.length / 2).mapToLong(i -> range[2 * i]).toArray());
    add(wording, IntStream.range(0, range.length / 2).mapToLong(i -> range[2 * i + 1]).toArray());
  }
}
