package dev.pinstep.scoreboards.internal.recording;

import dev.pinstep.scoreboards.internal.wave.Signal;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Where one bit of a pin comes from: a bit of a signal or, with no signal, a constant 0. */
record Source(@Nullable Signal signal, int bit, boolean inverted) {
  static Source constant(boolean high) {
    return new Source(null, 0, high);
  }

  /** Returns a signal's bits, the least significant first. */
  static List<Source> all(Signal signal) {
    return IntStream.range(0, signal.width())
        .mapToObj(bit -> new Source(signal, bit, false))
        .toList();
  }

  Source inverse() {
    return new Source(signal, bit, !inverted);
  }
}
