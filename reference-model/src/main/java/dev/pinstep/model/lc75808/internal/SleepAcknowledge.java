package dev.pinstep.model.lc75808.internal;

import dev.pinstep.model.Setup;
import java.util.Optional;

/** SA, which the datasheet settles only if the mode has stayed as it was at the press. */
final class SleepAcknowledge {
  private final boolean named;
  private final boolean latest;
  private boolean asleep;
  private boolean atPress;

  /** Whether the mode has changed since the press, and whether a scan may have seen that. */
  private boolean changed;

  private boolean scanned;

  SleepAcknowledge(Setup setup) {
    named = setup.names(KeyAssumptions.SLEEP_ACKNOWLEDGE);
    latest = setup.reading(KeyAssumptions.SLEEP_ACKNOWLEDGE).equals(KeyAssumptions.LATEST);
  }

  void update(boolean mode, KeyScan scan) {
    atPress = scan.isIdle() ? mode : atPress;
    changed = !scan.isIdle() && (changed || mode != asleep);
    scanned = changed && (scanned || !scan.requests());
    asleep = mode;
  }

  boolean isAsleep() {
    return asleep;
  }

  boolean hasChanged() {
    return changed;
  }

  Optional<Boolean> level() {
    if (!changed) {
      return Optional.of(asleep);
    }
    return named && !scanned ? Optional.of(latest ? asleep : atPress) : Optional.empty();
  }
}
