package dev.pinstep.sim.internal.bench;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Bits of a clone's ports, as a bench file names them: <code>{~bus[3:1], 2'b01, flag}</code>.
 *
 * @param text as written
 * @param terms the most significant first
 */
public record Expression(String text, List<Term> terms, Place place) {
  /** One element of a concatenation. */
  public sealed interface Term {}

  /** A port, or a range of its bits. */
  public record Slice(String port, @Nullable Range range, boolean inverted) implements Term {}

  /** Binary digits, the most significant first. */
  public record Constant(String digits) implements Term {}

  /** The indices {@code [left:right]}, in either order. */
  public record Range(int left, int right) {
    /** Returns the indices from right to left. */
    public List<Integer> indices() {
      int step = left < right ? -1 : 1;
      return IntStream.rangeClosed(0, Math.abs(left - right))
          .mapToObj(i -> right + step * i)
          .toList();
    }
  }

  /** Returns the ports that it names, in the order of its terms. */
  public List<String> portNames() {
    return terms.stream()
        .filter(Slice.class::isInstance)
        .map(term -> ((Slice) term).port())
        .toList();
  }

  /** Returns the whole of a port. */
  public static Expression port(String name, Place place) {
    return new Expression(name, List.of(new Slice(name, null, false)), place);
  }
}
