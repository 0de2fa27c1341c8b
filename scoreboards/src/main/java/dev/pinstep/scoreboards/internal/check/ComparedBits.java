package dev.pinstep.scoreboards.internal.check;

import dev.pinstep.model.Outputs;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Pinout;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/** How many bits of each output were really compared, and which points of coverage they showed. */
final class ComparedBits {
  private final Pinout pins;

  /** By the place of each pin's lowest bit. */
  private final long[] bits;

  final CoverPoints covered = new CoverPoints();

  ComparedBits(Pinout pins) {
    this.pins = pins;
    bits = new long[pins.outputBits()];
  }

  /** Counts the bits of a pin that the model vouched for, for so many cycles. */
  void add(Pin pin, Outputs expected, long cycles) {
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
    add(pin, known * cycles);
  }

  void add(Pin pin, long comparedBits) {
    bits[pin.outputBit()] += comparedBits;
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
