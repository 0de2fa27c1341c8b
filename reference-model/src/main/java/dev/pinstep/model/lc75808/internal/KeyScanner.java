package dev.pinstep.model.lc75808.internal;

import dev.pinstep.model.ccb.internal.base.CcbModel;
import dev.pinstep.model.ccb.internal.drive.Oscillator;
import java.util.Arrays;

/** Scans the keys twice over, and asks the host to read them if both passes agree. */
final class KeyScanner {
  static final int PULSE_TICKS = 64;
  static final int SCAN_TICKS = 800;
  private static final int PULSES = 2 * KeyMatrix.LINES;

  enum State {
    OFF,
    STANDBY,
    SCANNING,
    REQUEST,
    /** The keys have been read, and the next tick begins a scan. */
    READ
  }

  private final Oscillator oscillator;
  private final KeyMatrix matrix;
  private final int[] passes = new int[2];

  private State state = State.OFF;

  /** KC1 to KC6. */
  private int lines;

  private long beganAt;
  private int pulse;
  private long dueAt = CcbModel.NEVER;
  private long endedAt = Long.MIN_VALUE / 2;
  private boolean disagreed;
  private boolean retried;

  KeyScanner(Oscillator oscillator, int roundTrip) {
    this.oscillator = oscillator;
    matrix = new KeyMatrix(roundTrip);
  }

  State state() {
    return state;
  }

  /** Returns the cycle in which the last scan ended. */
  long endedAt() {
    return endedAt;
  }

  /** Returns KD1 to KD30, from bit 0 up. */
  int keyData() {
    return passes[0];
  }

  /** Tells whether the two passes of the last scan disagreed. */
  boolean disagreed() {
    return disagreed;
  }

  /** Tells whether those of the scan before it did. */
  boolean retried() {
    return retried;
  }

  /** Returns the KS line whose time it is, from 0, or -1 if it is none's. */
  int pulsedLine() {
    return state == State.SCANNING && pulse < PULSES ? pulse % KeyMatrix.LINES : -1;
  }

  /** Returns KS. */
  int levels() {
    return switch (state) {
      case OFF -> 0;
      case SCANNING -> pulse < PULSES ? lines & 1 << pulse % KeyMatrix.LINES : lines;
      default -> lines;
    };
  }

  /** Does what is due at a tick in this cycle, and tells whether that began a scan. */
  boolean tick(long cycle, long inputs) {
    if (cycle < dueAt || oscillator.cycleOf(oscillator.ticksThrough(cycle)) != cycle) {
      return false;
    }
    int sensed = matrix.sense(cycle, inputs);
    if (state == State.SCANNING && pulse < PULSES) {
      int line = pulse % KeyMatrix.LINES;
      int keys = (lines >> line & 1) != 0 ? sensed : 0;
      passes[pulse++ / KeyMatrix.LINES] |= keys << (KeyMatrix.KEYS_A_LINE * line);
      return false;
    }
    if (state == State.SCANNING) {
      endedAt = cycle;
      retried = disagreed;
      disagreed = passes[0] != passes[1];
      state = passes[0] == passes[1] && passes[0] != 0 ? State.REQUEST : State.STANDBY;
    }
    if (state == State.READ || (state == State.STANDBY && sensed != 0)) {
      state = State.SCANNING;
      beganAt = oscillator.ticksThrough(cycle);
      pulse = 0;
      Arrays.fill(passes, 0);
      return true;
    }
    return false;
  }

  /** The host has read the key data. */
  void acknowledge() {
    state = State.READ;
  }

  /** Takes the settings after this cycle's tick, and returns the next cycle with something due. */
  long settle(long cycle, long inputs, boolean enabled, int scanLines) {
    lines = scanLines;
    if (!enabled || state == State.OFF) {
      state = enabled ? State.STANDBY : State.OFF;
    }
    matrix.drive(cycle, levels());
    long nextTick = oscillator.cycleOf(oscillator.ticksThrough(cycle) + 1);
    dueAt =
        switch (state) {
          case OFF, REQUEST -> CcbModel.NEVER;
          case READ -> nextTick;
          // A key may go down in the very cycle of a tick, so that one is always looked at.
          case STANDBY -> cycle + 1;
          case SCANNING ->
              oscillator.cycleOf(
                  beganAt + (pulse < PULSES ? (pulse + 1L) * PULSE_TICKS : SCAN_TICKS));
        };
    if (state == State.STANDBY) {
      return matrix.mayWake(inputs) ? nextTick : CcbModel.NEVER;
    }
    return dueAt;
  }

  @Override
  public String toString() {
    return switch (state) {
      case OFF -> "the key scanner is off";
      case STANDBY -> "the key scanner is in standby";
      case REQUEST -> "a request to read the keys is pending";
      case READ -> "the keys have just been read";
      case SCANNING ->
          pulse < PULSES
              ? "pass %d of the key scan is at KS%d"
                  .formatted(pulse / KeyMatrix.LINES + 1, pulse % KeyMatrix.LINES + 1)
              : "the key scan is comparing its two passes";
    };
  }
}
