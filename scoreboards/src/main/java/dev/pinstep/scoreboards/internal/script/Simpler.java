package dev.pinstep.scoreboards.internal.script;

import dev.pinstep.model.Bits;
import dev.pinstep.model.Picture;
import dev.pinstep.model.Span;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * The values that are simpler than an argument of a step, the boldest first. Each is smaller or
 * shorter, or has fewer bits set, so simplifying again and again comes to an end.
 */
final class Simpler {
  private Simpler() {}

  /** Returns the values simpler than one, for a parameter whose numbers start at {@code least}. */
  static Stream<?> than(Object value, long least) {
    if (value instanceof Integer number) {
      return towards(least, number).mapToObj(each -> (int) each);
    } else if (value instanceof Span span) {
      return towards(1, span.amount()).mapToObj(each -> new Span(each, span.unit()));
    } else if (value instanceof Enum<?> choice) {
      return Arrays.stream(choice.getDeclaringClass().getEnumConstants())
          .takeWhile(each -> !each.equals(choice));
    } else if (value instanceof String text) {
      return shorter(text.length()).mapToObj(length -> text.substring(0, length));
    } else if (value instanceof byte[] bytes) {
      return bytes(bytes);
    } else if (value instanceof Bits bits) {
      return bits(bits);
    } else if (value instanceof Picture picture) {
      Picture blank = Picture.blank(picture.width(), picture.height());
      return picture.equals(blank) ? Stream.empty() : Stream.of(blank);
    }
    return Stream.empty();
  }

  /** The least but one is there for numbers that have to be even. */
  private static LongStream towards(long least, long number) {
    return LongStream.of(least, least + 1, least + (number - least) / 2)
        .filter(each -> each < number)
        .distinct();
  }

  private static IntStream shorter(int length) {
    return towards(1, length).mapToInt(Math::toIntExact);
  }

  private static Stream<byte[]> bytes(byte[] bytes) {
    byte[] zeros = new byte[bytes.length];
    return Stream.concat(
        shorter(bytes.length).mapToObj(length -> Arrays.copyOf(bytes, length)),
        Arrays.equals(bytes, zeros) ? Stream.empty() : Stream.of(zeros));
  }

  private static Stream<Bits> bits(Bits bits) {
    int length = bits.length();
    return Stream.of(
            Bits.EMPTY,
            Bits.of(length, i -> false),
            bits.slice(0, length / 2),
            Bits.of(length, i -> i < length / 2 && bits.get(i)),
            Bits.of(length, i -> i >= length / 2 && bits.get(i)))
        .filter(each -> !each.equals(bits))
        .distinct();
  }
}
