package dev.pinstep.scoreboards.internal.predict;

import dev.pinstep.model.Pin;
import dev.pinstep.model.Trace;
import dev.pinstep.scoreboards.internal.check.PinComparator;
import dev.pinstep.scoreboards.internal.conditions.Timing;

/**
 * What a {@link PinComparator} would hold one pin to: the model's value, late, and left to settle.
 */
final class PinPredictor {
  private final int lag;
  private final int settle;
  private final long[] mask;
  private final long[] standingValue;
  private final long[] standingKnown;
  private final int firstWord;
  private final int lastWord;
  private long settledAt;

  PinPredictor(Pin pin, Timing timing, int words) {
    lag = timing.lag(pin);
    settle = timing.of(pin).settle();
    mask = new long[words];
    standingValue = new long[words];
    standingKnown = new long[words];
    int end = pin.outputBit() + (pin.width() * (pin.direction() == Pin.Direction.BOTH ? 2 : 1));
    for (int bit = pin.outputBit(); bit < end; bit++) {
      mask[bit / Long.SIZE] |= 1L << bit;
    }
    firstWord = pin.outputBit() / Long.SIZE;
    lastWord = (end - 1) / Long.SIZE;
  }

  int lag() {
    return lag;
  }

  /**
   * Adds the pin's bits in one of the clone's cycles, and returns the next cycle in which they may
   * change. No such cycle may be left out.
   */
  long add(Trace model, long now, long[] value, long[] care) {
    int record = model.at(now - lag);
    for (int word = firstWord; word <= lastWord; word++) {
      long newValue = model.value(record, word) & mask[word];
      long newKnown = ~model.unknown(record, word) & mask[word];
      if (newValue != standingValue[word] || newKnown != standingKnown[word]) {
        settledAt = now + settle;
      }
      standingValue[word] = newValue;
      standingKnown[word] = newKnown;
    }
    long next = record + 1 < model.size() ? model.cycle(record + 1) + lag : Long.MAX_VALUE;
    if (now < settledAt) {
      return Math.min(next, settledAt);
    }
    for (int word = firstWord; word <= lastWord; word++) {
      value[word] |= standingValue[word] & standingKnown[word];
      care[word] |= standingKnown[word];
    }
    return next;
  }
}
