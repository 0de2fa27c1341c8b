package dev.pinstep.sim.internal.codecoverage;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * Something that Verilator counts. All instances of a module share it, whatever their parameters.
 *
 * @param toggle whether it is a bit of a signal, rather than a block or branch
 * @param label the bit's name, or the kind of block
 * @param span the lines of the block, such as {@code 14-16,19}, or empty
 */
record Point(String file, int line, String column, boolean toggle, String label, String span) {
  /** Reads a point's key: for each field U+0001, a name, U+0002 and a value. */
  static Point parse(String key) {
    Map<String, String> fields = new HashMap<>();
    for (String field : StringUtils.split(key, '\u0001')) {
      fields.put(
          StringUtils.substringBefore(field, "\u0002"),
          StringUtils.substringAfter(field, "\u0002"));
    }
    return new Point(
        fields.getOrDefault("f", ""),
        Integer.parseInt(fields.getOrDefault("l", "")),
        fields.getOrDefault("n", ""),
        fields.getOrDefault("page", "").startsWith("v_toggle"),
        // A current Verilator counts a bit's rises and falls apart.
        fields.getOrDefault("o", "").replaceFirst(":[01]->[01]$", ""),
        fields.getOrDefault("S", ""));
  }

  /** Returns the lines that depend on this point. */
  IntStream lines() {
    return IntStream.concat(
        IntStream.of(line), Stream.of(StringUtils.split(span, ',')).flatMapToInt(Point::range));
  }

  private static IntStream range(String text) {
    String[] ends = StringUtils.split(text, '-');
    return IntStream.rangeClosed(
        Integer.parseInt(ends[0]), Integer.parseInt(ends[ends.length - 1]));
  }
}
