package dev.pinstep.scoreboards.internal.check;

import dev.pinstep.model.Outputs;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Pinout;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/** How many bits of each output were really compared, and which points of coverage they showed. */
final class ComparedBits {
  private static final int PLACE = 0;
  private static final int BITS = 1;
  private static final int FROM = 2;
  private static final int UNTIL = 3;
  private static final int FIELDS = 4;

  private final Pinout pins;

  /** By the place of each pin's lowest bit. */
  private final long[] bits;

  /** The latest counts, which a failure may yet turn out to lie before. Each has four fields. */
  private long[] recent = new long[FIELDS * 64];

  private int used;
  private long limit = Long.MAX_VALUE;

  final CoverPoints covered = new CoverPoints();

  ComparedBits(Pinout pins) {
    this.pins = pins;
    bits = new long[pins.outputBits()];
  }

  /** Counts the bits of a pin that the model vouched for, from a cycle until another. */
  void add(Pin pin, Outputs expected, long since, long until) {
    int known = 0;
    if (pin.direction() == Pin.Direction.BOTH) {
      long vague =
          expected.value(pin.enableBit(), pin.width())
              & expected.unknown(pin.outputBit(), pin.width());
      known = pin.width() - Long.bitCount(vague | expected.unknown(pin.enableBit(), pin.width()));
    } else {
      for (int from = 0; from < pin.width(); from += Long.SIZE) {
        int width = Math.min(Long.SIZE, pin.width() - from);
        known += width - Long.bitCount(expected.unknown(pin.outputBit() + from, width));
      }
    }
    add(pin, known * (until - since), since, until);
  }

  /** Counts bits that are spread evenly from a cycle until another. */
  void add(Pin pin, long count, long from, long until) {
    bits[pin.outputBit()] += count - excess(count, from, until);
    if (count == 0 || limit != Long.MAX_VALUE) {
      return;
    }
    if (used == recent.length) {
      recent = Arrays.copyOf(recent, 2 * used);
    }
    recent[used + PLACE] = pin.outputBit();
    recent[used + BITS] = count;
    recent[used + FROM] = from;
    recent[used + UNTIL] = until;
    used += FIELDS;
  }

  /**
   * Ends the count before a cycle. Each check goes through a batch by itself, so the others have
   * gone past the cycle in which one fails.
   */
  void endAt(long cycle) {
    limit = cycle;
    for (int i = 0; i < used; i += FIELDS) {
      bits[(int) recent[i + PLACE]] -=
          excess(recent[i + BITS], recent[i + FROM], recent[i + UNTIL]);
    }
    used = 0;
  }

  private long excess(long count, long from, long until) {
    return until <= limit || count == 0
        ? 0
        : Math.round((double) count / (until - from) * (until - Math.max(from, limit)));
  }

  /** Makes final what was counted before a cycle. */
  void keepBefore(long cycle) {
    int kept = 0;
    for (int i = 0; i < used; i += FIELDS) {
      if (recent[i + UNTIL] > cycle) {
        System.arraycopy(recent, i, recent, kept, FIELDS);
        kept += FIELDS;
      }
    }
    used = kept;
  }

  long total() {
    return Arrays.stream(bits).sum();
  }

  /** Returns, by name, the share of each output's bits and cycles that were compared. */
  Map<String, Double> shares(long cycles) {
    Map<String, Double> shares = new LinkedHashMap<>();
    for (Pin pin : pins.outputs()) {
      shares.put(pin.name(), bits[pin.outputBit()] / Math.max(1.0, (double) cycles * pin.width()));
    }
    return shares;
  }
}
