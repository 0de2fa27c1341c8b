package dev.pinstep.scoreboards.internal.recording;

import dev.pinstep.scoreboards.internal.wave.Signal;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Where one bit of a pin comes from: a bit of a signal or, with no signal, a constant 0. */
record BitSource(@Nullable Signal signal, int bit, boolean inverted) {
  static BitSource constant(boolean high) {
    return new BitSource(null, 0, high);
  }

  /** Returns a signal's bits, the least significant first. */
  static List<BitSource> all(Signal signal) {
    return IntStream.range(0, signal.width())
        .mapToObj(bit -> new BitSource(signal, bit, false))
        .toList();
  }

  BitSource inverse() {
    return new BitSource(signal, bit, !inverted);
  }
}
