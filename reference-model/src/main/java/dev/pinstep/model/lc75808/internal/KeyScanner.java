package dev.pinstep.model.lc75808.internal;

import dev.pinstep.model.Outputs;
import dev.pinstep.model.Setup;
import dev.pinstep.model.ccb.internal.base.CcbModel;
import dev.pinstep.model.ccb.internal.drive.Oscillator;
import java.util.Arrays;

/** Scans the keys twice over, and asks the host to read them if both passes agree. */
final class KeyScanner implements KeyScan {
  private enum State {
    OFF,
    STANDBY,
    SCANNING,
    /** The keys have been read, and the next tick begins a scan. */
    READ
  }

  private final Oscillator oscillator;
  private final KeyMatrix matrix;
  private final boolean waits;
  private final boolean rescans;
  private final boolean replacesData;
  private final boolean ignoresShortPress;
  private final int[] passes = new int[2];

  private State state = State.OFF;

  /** KC1 to KC6. */
  private int lines;

  private long beganAt;
  private int pulse;
  private long dueAt = CcbModel.NEVER;
  private boolean disagreed;
  private boolean retried;
  private boolean requested;
  private int keyData;

  /** The present read answers a request, and the one that did has ended in this cycle. */
  private boolean answering;

  private boolean answered;

  KeyScanner(Setup setup, Oscillator oscillator) {
    this.oscillator = oscillator;
    matrix = new KeyMatrix(setup.roundTrip());
    waits = setup.reading(KeyAssumptions.REQUEST).equals(KeyAssumptions.SCAN_WAITS);
    rescans = KeyAssumptions.alwaysRescans(setup);
    replacesData = setup.reading(KeyAssumptions.KEY_DATA).equals(KeyAssumptions.LATEST);
    ignoresShortPress = setup.reading(KeyAssumptions.SHORT_PRESS).equals(KeyAssumptions.IGNORED);
  }

  @Override
  public void readBegan(long cycle) {
    answering = requested;
  }

  @Override
  public void readEnded(boolean whole) {
    answered = answering;
  }

  @Override
  public long update(long cycle, long inputs, boolean enabled, int scanLines) {
    if (cycle >= dueAt && oscillator.cycleOf(oscillator.ticksThrough(cycle)) == cycle) {
      tick(cycle, matrix.sense(cycle, inputs));
    }
    if (answered || !enabled) {
      state = !enabled ? State.OFF : rescans ? State.READ : State.STANDBY;
      requested = false;
      answering = false;
      answered = false;
    } else if (state == State.OFF) {
      state = State.STANDBY;
    }
    lines = scanLines;
    matrix.drive(cycle, levels());
    return schedule(cycle, inputs);
  }

  private void tick(long cycle, int sensed) {
    if (state == State.SCANNING && pulse < PULSES) {
      int line = pulse % KeyMatrix.LINES;
      int keys = (lines >> line & 1) != 0 ? sensed : 0;
      passes[pulse++ / KeyMatrix.LINES] |= keys << (KeyMatrix.KEYS_A_LINE * line);
      return;
    }
    if (state == State.SCANNING) {
      compare(sensed != 0);
    }
    if (state == State.READ || (mayStart() && sensed != 0)) {
      state = State.SCANNING;
      beganAt = oscillator.ticksThrough(cycle);
      pulse = 0;
      Arrays.fill(passes, 0);
    }
  }

  private void compare(boolean keyDown) {
    state = State.STANDBY;
    retried = disagreed;
    disagreed = passes[0] != passes[1];
    if (!disagreed && passes[0] != 0 && (keyDown || !ignoresShortPress)) {
      keyData = !requested || replacesData ? passes[0] : keyData;
      requested = true;
    }
  }

  private boolean mayStart() {
    return state == State.STANDBY && !(requested && waits);
  }

  private long schedule(long cycle, long inputs) {
    long nextTick = oscillator.cycleOf(oscillator.ticksThrough(cycle) + 1);
    if (mayStart()) {
      // A key may go down in the very cycle of a tick, so that one is always looked at.
      dueAt = cycle + 1;
      return matrix.mayWake(inputs) ? nextTick : CcbModel.NEVER;
    }
    dueAt =
        switch (state) {
          case OFF, STANDBY -> CcbModel.NEVER;
          case READ -> nextTick;
          case SCANNING ->
              oscillator.cycleOf(
                  beganAt + (pulse < PULSES ? (pulse + 1L) * PULSE_TICKS : SCAN_TICKS));
        };
    return dueAt;
  }

  private int levels() {
    return state == State.OFF ? 0 : pulsedLine() < 0 ? lines : lines & 1 << pulsedLine();
  }

  @Override
  public boolean requests() {
    return requested;
  }

  @Override
  public boolean isSilent() {
    return !requested;
  }

  @Override
  public boolean isIdle() {
    return !requested && (state == State.OFF || state == State.STANDBY);
  }

  @Override
  public KeyData data() {
    return KeyData.of(keyData);
  }

  @Override
  public void drawLines(Outputs outputs) {
    outputs.set(Lc75808.KS, levels());
  }

  @Override
  public int pulsedLine() {
    return state == State.SCANNING && pulse < PULSES ? pulse % KeyMatrix.LINES : -1;
  }

  @Override
  public boolean disagreed() {
    return disagreed;
  }

  @Override
  public boolean retried() {
    return retried;
  }

  @Override
  public String toString() {
    return switch (state) {
      case OFF -> "the key scanner is off";
      case STANDBY ->
          requested ? "a request to read the keys is pending" : "the key scanner is in standby";
      case READ -> "the keys have just been read";
      case SCANNING -> ScanTimes.describe(pulse);
    };
  }
}
