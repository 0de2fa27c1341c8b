package dev.pinstep.scoreboards.internal.recording;

import dev.pinstep.model.Pin;
import dev.pinstep.model.Pinout;
import dev.pinstep.model.Timebase;
import dev.pinstep.model.internal.Units;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds the changes of a recording that must not fall into one cycle: two of the same bit, which
 * would lose a pulse, or an edge that counts and any change at another time, which would lose their
 * order.
 */
final class EdgeSpacing {
  private static final long PICOS = 1_000_000_000_000L;
  private static final long LONG_AGO = Long.MIN_VALUE / 2;

  private final Pinout pins;
  private final long risesCount;
  private final long fallsCount;
  private final long[] bitChangedAt = new long[Long.SIZE];

  private long inputs;
  private long changedAt = LONG_AGO;
  private long edgeAt = LONG_AGO;
  private long shortest = PICOS;
  private @Nullable Timebase timebase;
  private @Nullable String collision;

  EdgeSpacing(Pinout pins) {
    this.pins = pins;
    inputs = pins.idle();
    risesCount =
        pins.inputMask(
            Pin.Role.RISING_STROBE, Pin.Role.FALLING_STROBE, Pin.Role.SELECT, Pin.Role.RESET);
    fallsCount = pins.inputMask(Pin.Role.FALLING_STROBE, Pin.Role.SELECT, Pin.Role.RESET);
    Arrays.fill(bitChangedAt, LONG_AGO);
  }

  /** Looks out for two such changes in one cycle of a clock. */
  void watch(Timebase clock) {
    timebase = clock;
  }

  void at(long time, long next) {
    long changed = inputs ^ next;
    if (changed == 0) {
      return;
    }
    long edges = changed & ((next & risesCount) | (~next & fallsCount));
    keepApart(
        edges != 0 ? changedAt : edgeAt, time, edges != 0 ? edges : changed, "the change before");
    for (long bits = changed; bits != 0; bits &= bits - 1) {
      int bit = Long.numberOfTrailingZeros(bits);
      keepApart(bitChangedAt[bit], time, 1L << bit, "its own last change");
      bitChangedAt[bit] = time;
    }
    inputs = next;
    changedAt = time;
    edgeAt = edges != 0 ? time : edgeAt;
  }

  private void keepApart(long earlier, long time, long bits, String what) {
    shortest = Math.min(shortest, time - earlier);
    if (timebase != null
        && collision == null
        && earlier >= 0
        && timebase.cycleAt(earlier) == timebase.cycleAt(time)) {
      Pin pin =
          pins.inputs().stream()
              .filter(each -> each.inputBit() <= Long.numberOfTrailingZeros(bits))
              .reduce((first, second) -> second)
              .orElseThrow();
      collision =
          "%s changes at %s, %s after %s and in the same cycle"
              .formatted(pin, Units.time(time), Units.time(time - earlier), what);
    }
  }

  /** Returns the first pair that fell into one cycle of the watched clock. */
  Optional<String> collision() {
    return Optional.ofNullable(collision);
  }

  /** Returns the slowest multiple of a frequency whose cycle is no longer than the shortest gap. */
  long slowestClock(long step) {
    long hertz = (PICOS + shortest - 1) / shortest;
    return (hertz + step - 1) / step * step;
  }
}
