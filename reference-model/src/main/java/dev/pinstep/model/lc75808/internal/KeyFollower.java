package dev.pinstep.model.lc75808.internal;

import dev.pinstep.model.Assumption;
import dev.pinstep.model.Outputs;
import dev.pinstep.model.Setup;
import dev.pinstep.model.ccb.internal.base.CcbModel;
import dev.pinstep.model.internal.follow.Reading;
import org.jspecify.annotations.Nullable;

/**
 * Takes the start of each scan from a clone's KS, and holds the clone to all that follows: the
 * pulses, the request and its time, the key data.
 */
final class KeyFollower implements KeyScan {
  private static final long NEVER = CcbModel.NEVER;
  private static final long LONG_AGO = Long.MIN_VALUE / 2;

  private enum State {
    OFF,
    STANDBY,
    /** KS has left KC, and its first pulse has yet to end. */
    STARTING,
    SCANNING,
    /** A scan may stand anywhere, so that only DO can be judged, by what the keys have done. */
    ASTRAY
  }

  private final Setup setup;
  private final long grace;
  private final long pulseCycles;
  private final long scanCycles;

  /** How long a clone may take to begin a scan. */
  private final long startCycles;

  private final KeyHistory keys = new KeyHistory();
  private final KeyRequest request;
  private final Reading whileRequested;

  private State state = State.OFF;
  private long cycle;
  private long enteredAt;
  private int lines;
  private long linesChangedAt;

  /** The lines that the last change took away, which a clone may still drive for a moment. */
  private int dropped;

  /** The clone's KS, and what it was in the last update. */
  private int seen;

  private int shown;

  /** From when the next scan may begin, and from when it has to whatever the keys do. */
  private long causedAt = NEVER;

  private long owedAt = NEVER;

  /** Until when a scan may begin with no key down. */
  private long excusedUntil = LONG_AGO;

  /** Whether the cause is a press on a scanner that was idle. */
  private boolean pressed;

  private ScanTimes scan;
  private int pulse;
  private long readAt = NEVER;
  private boolean answering;
  private @Nullable Boolean endedWhole;

  KeyFollower(Setup setup) {
    this.setup = setup;
    grace = setup.grace();
    pulseCycles = setup.timebase().cyclesOfTicks(PULSE_TICKS);
    scanCycles = setup.timebase().cyclesOfTicks(SCAN_TICKS);
    startCycles = pulseCycles + 2 * grace;
    request = new KeyRequest(setup, keys, scanCycles + startCycles);
    whileRequested = new Reading(setup, KeyAssumptions.REQUEST);
    scan = new ScanTimes(setup, 0, 0, 0);
  }

  @Override
  public boolean minds(Outputs clone) {
    seen = (int) clone.value(Lc75808.KS.outputBit(), KeyMatrix.LINES);
    return request.minds(clone) || seen != shown;
  }

  @Override
  public void readBegan(long at) {
    readAt = at;
    answering = request.isPending();
  }

  @Override
  public void readEnded(boolean whole) {
    endedWhole = whole;
  }

  @Override
  public long update(long at, long inputs, boolean enabled, int scanLines) {
    cycle = at;
    keys.add(cycle, enabled ? KeyMatrix.keyData(inputs, scanLines) : 0);
    takeSettings(enabled, scanLines);
    if (state == State.STANDBY
        && cycle < linesChangedAt + grace
        && KeyMatrix.keyData(inputs, dropped) != 0) {
      goAstray();
    }
    if (endedWhole != null) {
      takeRead(endedWhole);
    }
    long due = request.watch(cycle, Lc75808.BUS.ce().isHigh(inputs) || !enabled);
    State before;
    long next;
    do {
      before = state;
      next =
          switch (state) {
            case OFF -> NEVER;
            case STANDBY -> standBy();
            case STARTING -> start();
            case SCANNING -> scan();
            case ASTRAY -> stray();
          };
    } while (state != before);
    shown = seen;
    return Math.min(due, next);
  }

  private void takeSettings(boolean enabled, int scanLines) {
    if (!enabled || state == State.OFF) {
      enter(enabled ? State.STANDBY : State.OFF);
      request.clear(cycle);
      answering = false;
      causedAt = NEVER;
      owedAt = NEVER;
      dropped = 0;
      linesChangedAt = cycle;
    } else if (scanLines != lines) {
      dropped = lines & ~scanLines;
      linesChangedAt = cycle;
      if (state != State.STANDBY || causedAt != NEVER) {
        goAstray();
      }
    }
    lines = scanLines;
  }

  /** A clone may start the scan that follows a read as soon as that begins. */
  private void takeRead(boolean whole) {
    boolean inOrder = answering && whole;
    if (inOrder) {
      request.clear(cycle);
    } else if (answering) {
      request.doubt();
    }
    if (inOrder && state == State.STANDBY) {
      enter(State.STANDBY);
      causedAt = readAt;
      owedAt = KeyAssumptions.alwaysRescans(setup) ? cycle : NEVER;
      excusedUntil = cycle + startCycles;
      pressed = false;
    } else if (state != State.OFF && !(inOrder && state != State.ASTRAY && causedAt >= readAt)) {
      goAstray();
    }
    readAt = NEVER;
    answering = false;
    endedWhole = null;
  }

  private void enter(State next) {
    state = next;
    enteredAt = cycle;
  }

  private void goAstray() {
    enter(State.ASTRAY);
    causedAt = LONG_AGO;
    owedAt = NEVER;
  }

  /** With KC1 alone, a pulse cannot be told from standby. */
  private boolean isBlind() {
    return !setup.sees(Lc75808.KS) || setup.waives(KeyAssumptions.SCAN_ORDER) || lines <= 1;
  }

  private long standBy() {
    request.forbid(cycle, "no key scan has ended");
    long upAt = Math.max(keys.changedAt() + startCycles, excusedUntil);
    boolean mayStart = keys.now() != 0 || owedAt != NEVER || answering || cycle < upAt;
    if (keys.now() != 0 && causedAt == NEVER) {
      causedAt = cycle;
      pressed = !request.isPending();
    } else if (!mayStart) {
      causedAt = NEVER;
    }
    if (isBlind()) {
      if (causedAt != NEVER || answering) {
        enter(State.ASTRAY);
      }
      return NEVER;
    } else if (cycle < linesChangedAt + grace) {
      return linesChangedAt + grace;
    } else if (seen != lines && mayStart) {
      beginScan();
      return NEVER;
    }
    return Math.min(awaitScan(), cycle < upAt ? upAt : NEVER);
  }

  private void beginScan() {
    if (answering) {
      causedAt = readAt;
    } else if (request.isPending()) {
      whileRequested.take(
          cycle,
          Lc75808.KS,
          KeyAssumptions.SCAN_RUNS_ON,
          "keys are scanned while a request is pending");
    } else if (pressed && causedAt > linesChangedAt + grace && causedAt != NEVER) {
      setup.observer().took("a key scan begins %sT after the press", ticks(cycle - causedAt));
    }
    causedAt = Math.min(causedAt, cycle);
    pressed = false;
    owedAt = NEVER;
    enter(State.STARTING);
  }

  private long awaitScan() {
    long downAt =
        keys.now() == 0 || readAt != NEVER ? NEVER : Math.max(keys.changedAt(), enteredAt);
    long since = owedAt == NEVER ? downAt : owedAt;
    if (since == NEVER || cycle < since + startCycles) {
      return since == NEVER ? NEVER : since + startCycles;
    } else if (request.isPending()) {
      whileRequested.take(
          cycle,
          Lc75808.KS,
          KeyAssumptions.SCAN_WAITS,
          "the key scan waits while a request is pending");
    } else {
      setup
          .observer()
          .broke(
              cycle,
              Lc75808.KS,
              "no key scan has begun %dT after %s, but one has to within 64T"
                  .formatted(
                      ticks(cycle - since),
                      owedAt == NEVER ? "a key went down" : "the keys were read"),
              keys.now() == 0 ? new Assumption[] {KeyAssumptions.RESCAN} : new Assumption[0]);
    }
    return NEVER;
  }

  private long start() {
    request.forbid(cycle, "the key scan has only just begun");
    int first = Integer.numberOfTrailingZeros(lines);
    long deadline = enteredAt + (first + 2) * pulseCycles + grace;
    boolean pulsed = (shown >> first & 1) != 0 && cycle > enteredAt + grace;
    if (pulsed && (seen >> first & 1) == 0) {
      scan = new ScanTimes(setup, causedAt, first, cycle);
      pulse = first;
      enter(State.SCANNING);
    } else if (cycle >= deadline) {
      setup
          .observer()
          .broke(
              cycle,
              Lc75808.KS,
              "the pulse on KS%d has not ended %dT into the key scan"
                  .formatted(first + 1, ticks(cycle - enteredAt)),
              KeyAssumptions.SCAN_ORDER);
    }
    return deadline;
  }

  private long scan() {
    while (pulse < PULSES && cycle >= scan.pulseBegins(pulse + 1)) {
      pulse++;
    }
    if (cycle < scan.earliestRequest()) {
      request.forbidEarly(cycle, scan);
    } else if (cycle < scan.latestRequest()) {
      request.allow(cycle, scan);
    } else {
      endScan();
      return NEVER;
    }
    long edge = pulse == PULSES ? NEVER : scan.pulseBegins(pulse + 1) - (isNearEdge() ? 0 : grace);
    return Math.min(
        edge, cycle < scan.earliestRequest() ? scan.earliestRequest() : scan.latestRequest());
  }

  private boolean isNearEdge() {
    return cycle >= scan.pulseBegins(pulse + 1) - grace;
  }

  /** Keys "are scanned until all keys are released", which may take one scan more. */
  private void endScan() {
    if (!request.conclude(cycle, scan, readAt != NEVER)) {
      goAstray();
      return;
    }
    enter(State.STANDBY);
    boolean sawKey = keys.between(scan.beganAt() - grace, cycle).maybe() != 0;
    causedAt = sawKey ? scan.pulseBegins(PULSES) - grace : NEVER;
    excusedUntil = sawKey ? cycle + startCycles : LONG_AGO;
  }

  private long stray() {
    long steadyAt = Math.max(keys.changedAt(), enteredAt);
    // Keys that were there from a known start need one scan; any others may need two.
    long settledAt = steadyAt + (causedAt >= steadyAt ? 1 : 2) * (scanCycles + startCycles);
    boolean wasPending = request.isPending();
    request.guess(cycle, causedAt + scanCycles - grace, settledAt);
    if (request.isPending()
        && !wasPending
        && !isBlind()
        && whileRequested.is(KeyAssumptions.SCAN_WAITS)) {
      enter(State.STANDBY);
      causedAt = NEVER;
      linesChangedAt = cycle;
    } else if (cycle >= settledAt && keys.now() == 0 && request.isKnown() && readAt == NEVER) {
      enter(State.STANDBY);
      causedAt = NEVER;
      owedAt = NEVER;
    }
    return cycle < settledAt ? settledAt : NEVER;
  }

  private long ticks(long cycles) {
    return Math.round(setup.timebase().ticksIn(cycles));
  }

  @Override
  public boolean requests() {
    return request.isPending();
  }

  @Override
  public boolean isSilent() {
    return request.isKnown() && !request.isPending();
  }

  @Override
  public boolean isIdle() {
    return state == State.OFF
        || (state == State.STANDBY && causedAt == NEVER && !request.isPending());
  }

  @Override
  public KeyData data() {
    return request.data();
  }

  /** KS may lag by the grace like any pin, and is left free for as long before each edge. */
  @Override
  public void drawLines(Outputs outputs) {
    int line = pulsedLine();
    int free =
        switch (state) {
          case OFF -> 0;
          case STANDBY -> causedAt != NEVER && cycle < linesChangedAt + grace ? lines : 0;
          case STARTING -> Integer.lowestOneBit(lines);
          case SCANNING ->
              line < 0
                  ? lines
                  : isNearEdge()
                      ? lines
                          & (1 << line
                              | 1 << (line + 1) % KeyMatrix.LINES
                              | (pulse == PULSES - 1 ? lines : 0))
                      : 0;
          case ASTRAY -> lines;
        };
    int levels = state == State.STANDBY ? lines : line < 0 ? 0 : lines & 1 << line;
    outputs.set(Lc75808.KS.outputBit(), KeyMatrix.LINES, levels, free);
  }

  @Override
  public int pulsedLine() {
    return state == State.SCANNING && pulse < PULSES ? pulse % KeyMatrix.LINES : -1;
  }

  @Override
  public boolean disagreed() {
    return request.disagreed();
  }

  @Override
  public boolean retried() {
    return request.retried();
  }

  @Override
  public String toString() {
    return switch (state) {
      case OFF -> "the key scanner is off";
      case STANDBY ->
          requests() ? "a request to read the keys is pending" : "the key scanner is in standby";
      case STARTING -> "the key scan has just begun";
      case SCANNING -> ScanTimes.describe(pulse);
      case ASTRAY -> "a key scan may be under way";
    };
  }
}
