package dev.pinstep.scoreboards.internal.chips.random;

import dev.pinstep.model.Bits;
import dev.pinstep.model.Picture;
import dev.pinstep.model.Span;
import dev.pinstep.scoreboards.internal.chips.patterns.Patterns;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;

/** Random choices. It calls only methods of {@link Random} whose sequence the platform fixes. */
public final class RandomChoices {
  private final Random random;

  /** Makes choices that come from a generator. */
  public RandomChoices(Random random) {
    this.random = random;
  }

  /** Returns any number from {@code least} to {@code most}, each as likely as the others. */
  public int between(int least, int most) {
    return least + random.nextInt(most - least + 1);
  }

  /** Returns a number in a range, and one of its two ends once in four. */
  public int edgy(int least, int most) {
    if (oneIn(4)) {
      return flip() ? least : most;
    }
    return between(least, most);
  }

  /** Returns true once in so many times. */
  public boolean oneIn(int times) {
    return random.nextInt(times) == 0;
  }

  /** Returns true or false, each as likely as the other. */
  public boolean flip() {
    return random.nextBoolean();
  }

  /** Returns one of some values. */
  public <T> T pick(T[] values) {
    return values[random.nextInt(values.length)];
  }

  /** Returns noise, or now and then bits that are all alike. */
  public Bits bits(int length) {
    if (oneIn(8)) {
      boolean level = flip();
      return Bits.of(length, i -> level);
    }
    return Bits.of(length, i -> flip());
  }

  /** Returns a picture of {@link #bits}. */
  public Picture picture(int width, int height) {
    Bits dots = bits(width * height);
    return Picture.of(width, height, (x, y) -> Patterns.dot(dots.get(y * width + x)));
  }

  /** Returns bytes of noise. */
  public byte[] bytes(int count) {
    byte[] bytes = new byte[count];
    random.nextBytes(bytes);
    return bytes;
  }

  /** Returns up to so many ticks, or a few cycles so that steps fall anywhere within a tick. */
  public Span time(int mostTicks) {
    return oneIn(4) ? Span.cycles(between(1, 7)) : Span.ticks(between(1, mostTicks));
  }

  /**
   * Returns a supplier that gives all the values in a random order, and then starts another round.
   * Unlike {@link #pick}, it cannot leave a value out for long.
   */
  public <T> Supplier<T> inRounds(List<T> values) {
    List<T> left = new ArrayList<>();
    return () -> {
      if (left.isEmpty()) {
        left.addAll(values);
      }
      return left.remove(random.nextInt(left.size()));
    };
  }
}
