package dev.pinstep.model.lc75808.internal;

import dev.pinstep.model.Outputs;
import dev.pinstep.model.Setup;
import dev.pinstep.model.ccb.internal.base.CcbModel;
import dev.pinstep.model.internal.follow.Reading;

/** Takes a clone's requests from its DO, and holds each to the keys that its scan can have seen. */
final class KeyRequest {
  private final Setup setup;
  private final KeyHistory keys;
  private final Reading shortPress;
  private final boolean replacesData;
  private final boolean mayReplaceData;

  /** How long before a request its scan may have begun. */
  private final long lookBack;

  private boolean low;
  private boolean hidden = true;

  /** The cycle from which DO shows the request, after a transfer or a reset has hidden it. */
  private long visibleAt = CcbModel.NEVER;

  /** The last cycle in which no request was pending. */
  private long silentAt;

  private boolean pending;

  /** Whether a request may have come that has not been seen. */
  private boolean open;

  /** A read was cut short, so that the request may have outlasted it, with any data. */
  private boolean doubted;

  private KeyData data = KeyData.NONE;
  private boolean disagreed;
  private boolean retried;

  KeyRequest(Setup setup, KeyHistory keys, long lookBack) {
    this.setup = setup;
    this.keys = keys;
    this.lookBack = lookBack;
    shortPress = new Reading(setup, KeyAssumptions.SHORT_PRESS);
    replacesData = setup.reading(KeyAssumptions.KEY_DATA).equals(KeyAssumptions.LATEST);
    mayReplaceData = replacesData || setup.waives(KeyAssumptions.KEY_DATA);
  }

  boolean minds(Outputs clone) {
    boolean was = low;
    low = clone.level(Lc75808.DOUT, 0) == 0;
    return low != was;
  }

  /**
   * Takes whether DO hides any request in a cycle, and returns the next in which it shows again.
   */
  long watch(long cycle, boolean hides) {
    boolean wasVisible = cycle > visibleAt;
    if (hides != hidden) {
      hidden = hides;
      visibleAt = hides || !setup.sees(Lc75808.DOUT) ? CcbModel.NEVER : cycle + setup.grace();
    }
    if (!pending && (wasVisible || (cycle >= visibleAt && !low))) {
      silentAt = cycle;
      doubted = false;
    }
    return cycle < visibleAt ? visibleAt : CcbModel.NEVER;
  }

  void clear(long cycle) {
    pending = false;
    open = false;
    doubted = false;
    silentAt = cycle;
  }

  void doubt() {
    pending = false;
    doubted = true;
  }

  private boolean isRaised(long cycle) {
    return !pending && low && cycle >= visibleAt;
  }

  /** No request may come now. */
  void forbid(long cycle, String because) {
    open = false;
    if (isRaised(cycle)) {
      broke(cycle, "DO asks for a read, but " + because);
    }
  }

  /** None may come this early in a scan. */
  void forbidEarly(long cycle, ScanTimes scan) {
    if (isRaised(cycle)) {
      broke(
          cycle,
          "the request comes %dT after the key scan began, but the datasheet gives 800T"
              .formatted(ticks(cycle - scan.beganAt())));
    }
  }

  /** A scan is about to end, and may raise one. */
  void allow(long cycle, ScanTimes scan) {
    KeyData found = scan.pass(0, keys).agreeing(scan.pass(1, keys));
    open = !pending && found.maybe() != 0 && cycle < visibleAt;
    if (!isRaised(cycle)) {
      return;
    } else if (found.maybe() == 0) {
      broke(
          cycle,
          "DO asks for a read, but the two passes of the key scan did not find the same keys");
    } else if (hasEnded(scan, cycle)) {
      shortPress.take(
          cycle,
          Lc75808.DOUT,
          KeyAssumptions.COUNTS,
          "a press counts once both passes have seen it");
    }
    if (cycle > visibleAt) {
      setup
          .observer()
          .took("the request comes %sT after its key scan began", ticks(cycle - scan.beganAt()));
    }
    pending = true;
    data = found;
  }

  private boolean hasEnded(ScanTimes scan, long cycle) {
    return keys.between(scan.pulseBegins(KeyScan.PULSES) - 2 * setup.grace(), cycle).maybe() == 0;
  }

  /**
   * A scan is over.
   *
   * @return false if what came of it is hidden
   */
  boolean conclude(long cycle, ScanTimes scan, boolean reading) {
    allow(cycle, scan);
    KeyData first = scan.pass(0, keys);
    KeyData second = scan.pass(1, keys);
    KeyData found = first.agreeing(second);
    boolean sure = first.isKnown() && first.equals(second) && found.sure() != 0;
    boolean held = keys.between(scan.beganAt() - setup.grace(), cycle).sure() != 0;
    retried = disagreed;
    disagreed = found.maybe() == 0 && (first.sure() | second.sure()) != 0;
    if (pending) {
      if (mayReplaceData && found.maybe() != 0) {
        data = replacesData && sure && held && !reading ? found : data.or(found);
      }
    } else if (open) {
      pending = sure && held && !reading;
      open = !pending;
      data = found;
    } else if (sure && held) {
      broke(
          cycle,
          "no request has come %dT after the key scan began, but the datasheet gives 800T"
              .formatted(ticks(cycle - scan.beganAt())));
    } else if (sure && hasEnded(scan, cycle)) {
      shortPress.take(
          cycle, Lc75808.DOUT, KeyAssumptions.IGNORED, "a press that has ended by 800T is ignored");
    }
    return !open;
  }

  /** Scans may end at any time from one cycle on, and by another have seen the present keys. */
  void guess(long cycle, long earliest, long latest) {
    KeyData found = doubted ? KeyData.UNKNOWN : keys.between(silentAt - lookBack, cycle);
    if (isRaised(cycle)) {
      if (found.maybe() == 0) {
        broke(cycle, "DO asks for a read, but no key has been down");
      } else if (cycle < earliest) {
        broke(
            cycle,
            "the request comes %dT sooner than the datasheet's 800T after a key scan can have begun"
                .formatted(ticks(earliest + setup.grace() - cycle)));
      }
      pending = true;
      data = found;
    } else if (pending) {
      data =
          mayReplaceData ? data.or(KeyData.of(keys.now() == 0 ? data.sure() : keys.now())) : data;
    } else if (keys.now() != 0 && cycle >= Math.max(latest, visibleAt)) {
      broke(
          cycle,
          "no request has come, though the same keys have been down for %dT"
              .formatted(ticks(cycle - keys.changedAt())));
    }
    open = !pending && cycle < visibleAt && found.maybe() != 0;
  }

  private void broke(long cycle, String how) {
    setup.observer().broke(cycle, Lc75808.DOUT, how);
  }

  private long ticks(long cycles) {
    return Math.round(setup.timebase().ticksIn(cycles));
  }

  boolean isPending() {
    return pending;
  }

  boolean isKnown() {
    return !open;
  }

  KeyData data() {
    return data;
  }

  boolean disagreed() {
    return disagreed;
  }

  boolean retried() {
    return retried;
  }
}
