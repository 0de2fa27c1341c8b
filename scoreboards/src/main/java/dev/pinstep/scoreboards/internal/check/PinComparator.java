package dev.pinstep.scoreboards.internal.check;

import dev.pinstep.model.Outputs;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Trace;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Compares the pins that share one latency: an XOR and a mask for each change on either side. */
public final class PinComparator {
  private final List<Pin> pins;
  private final int lag;
  private final int settle;
  private final ComparedBits comparedBits;
  private final long[] mask;

  /** The enables of the pins that go both ways. They all lie in word 0. */
  private final long enables;

  /**
   * The expectation that the count of compared bits has been kept up to, and the cycles that it has
   * stood for.
   */
  private final Outputs standing;

  private final long[] standingValue;
  private final long[] standingUnknown;
  private long standingFrom;
  private long standingUntil;

  private long done;
  private long settledAt;

  /**
   * Makes a comparator that starts comparing in cycle {@code from}.
   *
   * @param lag how many cycles after the model the clone changes
   */
  PinComparator(
      List<Pin> pins, int lag, int settle, long from, ComparedBits comparedBits, int words) {
    this.pins = pins;
    this.lag = lag;
    this.settle = settle;
    this.comparedBits = comparedBits;
    done = from;
    mask = new long[words];
    standing = new Outputs(words);
    standingValue = new long[words];
    standingUnknown = new long[words];
    Arrays.fill(standingUnknown, -1);
    long enableBits = 0;
    for (Pin pin : pins) {
      boolean both = pin.direction() == Pin.Direction.BOTH;
      for (int bit = 0; bit < pin.width() * (both ? 2 : 1); bit++) {
        mask[(pin.outputBit() + bit) >> 6] |= 1L << (pin.outputBit() + bit);
      }
      enableBits |= both ? ((1L << pin.width()) - 1) << pin.enableBit() : 0;
    }
    enables = enableBits;
  }

  int lag() {
    return lag;
  }

  /** Compares the clone's cycles from where the last call stopped, up to {@code until}. */
  @Nullable Failure compare(Trace expected, Trace actual, long until) {
    long now = done;
    int e = expected.at(now - lag);
    int a = actual.at(now);
    long nextExpected = now;
    long nextActual = next(actual, a, 0);
    e--;
    while (now < until) {
      if (now >= nextExpected) {
        nextExpected = next(expected, ++e, lag);
        expect(expected, e, now);
      }
      if (now >= nextActual) {
        nextActual = next(actual, ++a, 0);
      }
      long end = Math.min(until, Math.min(nextExpected, nextActual));
      long from = Math.max(now, settledAt);
      if (from < end) {
        if (contradicts(actual, a)) {
          done = from;
          return failure(expected, e, actual, a);
        }
        if (from != standingUntil) {
          count();
          standingFrom = from;
        }
        standingUntil = end;
      }
      now = end;
    }
    done = now;
    return null;
  }

  /** Compares a single cycle of the model's, leaving out all since the last call. */
  @Nullable Failure sample(Trace expected, Trace actual, long modelCycle) {
    done = modelCycle + lag;
    return compare(expected, actual, done + 1);
  }

  private static long next(Trace trace, int record, int lag) {
    return record + 1 < trace.size() ? trace.cycle(record + 1) + lag : Long.MAX_VALUE;
  }

  private void expect(Trace expected, int record, long now) {
    long changed = 0;
    long careChanged = (standingValue[0] ^ expected.value(record, 0)) & enables;
    for (int word = 0; word < mask.length; word++) {
      changed |= (standingValue[word] ^ expected.value(record, word)) & mask[word];
      careChanged |= (standingUnknown[word] ^ expected.unknown(record, word)) & mask[word];
      standingValue[word] = expected.value(record, word);
      standingUnknown[word] = expected.unknown(record, word);
    }
    if (careChanged != 0) {
      count();
      expected.read(record, standing);
    }
    if ((changed | careChanged) != 0) {
      settledAt = now + settle;
    }
  }

  private boolean contradicts(Trace actual, int record) {
    long wrong = 0;
    for (int word = 0; word < mask.length; word++) {
      long differs =
          (standingValue[word] ^ actual.value(record, word)) | actual.unknown(record, word);
      wrong |= differs & ~standingUnknown[word] & mask[word];
    }
    return wrong != 0;
  }

  /** Brings the count of compared bits up to date. */
  void count() {
    if (standingUntil > standingFrom) {
      for (int i = 0; i < pins.size(); i++) {
        comparedBits.add(pins.get(i), standing, standingFrom, standingUntil);
      }
    }
    standingFrom = standingUntil;
  }

  private Failure failure(Trace expected, int e, Trace actual, int a) {
    Outputs model = expected.read(e, new Outputs(mask.length));
    Outputs clone = actual.read(a, new Outputs(mask.length));
    List<Difference> differences =
        pins.stream()
            .flatMap(pin -> Difference.between(pin, done - lag, model, clone).stream())
            .toList();
    return new Failure(done, differences, "");
  }
}
