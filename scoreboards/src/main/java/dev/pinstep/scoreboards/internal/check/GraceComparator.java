package dev.pinstep.scoreboards.internal.check;

import dev.pinstep.model.Outputs;
import dev.pinstep.model.Pin;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Compares one output of a clone that has a timing of its own. The clone may lag behind each change
 * of the expectation by the grace, and a pin to the panel may also lead by as much.
 */
final class GraceComparator {
  final Pin pin;
  private final long[] mask;
  private final int firstWord;
  private final int lastWord;
  private final long grace;
  private final ComparedBits comparedBits;
  private final Outputs standing;
  private long changedAt = Long.MIN_VALUE / 2;
  private long agreedSince = -1;

  /** A difference that the next change of the expectation may yet excuse. */
  private @Nullable Failure lead;

  GraceComparator(Pin pin, long grace, int words, ComparedBits comparedBits) {
    this.pin = pin;
    this.grace = grace;
    this.comparedBits = comparedBits;
    standing = new Outputs(words);
    mask = new long[words];
    int end = pin.outputBit() + (pin.width() * (pin.direction() == Pin.Direction.BOTH ? 2 : 1));
    for (int bit = pin.outputBit(); bit < end; bit++) {
      mask[bit / Long.SIZE] |= 1L << bit;
    }
    firstWord = pin.outputBit() / Long.SIZE;
    lastWord = (end - 1) / Long.SIZE;
  }

  /** Returns the cycle in which the expectation last changed. */
  long changedAt() {
    return changedAt;
  }

  /** Tells whether the clone contradicts a known bit. */
  boolean contradicts(Outputs expected, Outputs clone) {
    long wrong = 0;
    for (int word = firstWord; word <= lastWord; word++) {
      int from = word * Long.SIZE;
      long differs =
          (expected.value(from, Long.SIZE) ^ clone.value(from, Long.SIZE))
              | clone.unknown(from, Long.SIZE);
      wrong |= differs & ~expected.unknown(from, Long.SIZE) & mask[word];
    }
    return wrong != 0;
  }

  /**
   * Compares from a cycle on.
   *
   * @param explain makes the failure that a difference in this cycle would be
   * @return the cycle by which the outputs have to be compared again, or the present one if they
   *     have failed
   */
  long compare(long cycle, Outputs expected, Outputs clone, Supplier<Failure> explain) {
    if (lead != null && cycle >= lead.cycle() + grace) {
      return cycle;
    }
    if (hasChanged(expected)) {
      count(cycle);
      standing.set(expected);
      changedAt = cycle;
      lead = null;
    }
    if (!contradicts(expected, clone)) {
      agreedSince = agreedSince < 0 ? cycle : agreedSince;
      return lead == null ? Long.MAX_VALUE : lead.cycle() + grace;
    }
    count(cycle);
    agreedSince = -1;
    if (cycle < changedAt + grace) {
      return changedAt + grace;
    }
    lead = lead == null ? explain.get() : lead;
    return pin.role() == Pin.Role.PANEL ? lead.cycle() + grace : cycle;
  }

  /** Returns the failure, once {@link #compare} has found it. */
  Failure failure() {
    return Objects.requireNonNull(lead);
  }

  /** Tells whether the outputs agreed when last compared. */
  boolean agrees() {
    return agreedSince >= 0;
  }

  private boolean hasChanged(Outputs expected) {
    long changed = 0;
    for (int word = firstWord; word <= lastWord; word++) {
      int from = word * Long.SIZE;
      changed |= (standing.value(from, Long.SIZE) ^ expected.value(from, Long.SIZE)) & mask[word];
      changed |=
          (standing.unknown(from, Long.SIZE) ^ expected.unknown(from, Long.SIZE)) & mask[word];
    }
    return changed != 0;
  }

  /** Counts the bits that have agreed before a cycle. */
  void count(long cycle) {
    if (agreedSince >= 0 && cycle > agreedSince) {
      comparedBits.add(pin, standing, agreedSince, cycle);
      agreedSince = cycle;
    }
  }
}
