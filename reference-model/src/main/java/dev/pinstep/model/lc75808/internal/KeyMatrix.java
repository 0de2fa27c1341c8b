package dev.pinstep.model.lc75808.internal;

import java.util.ArrayDeque;
import java.util.Deque;

/** The keys on the board, as the chip's KI pins see them. */
final class KeyMatrix {
  static final int LINES = 6;
  static final int KEYS_A_LINE = 5;
  static final int KEYS = LINES * KEYS_A_LINE;

  private record Change(long cycle, int levels) {}

  /** KS comes back as KI only after the clone's output and input stages, and one more cycle. */
  private final int delay;

  private final Deque<Change> onTheirWay = new ArrayDeque<>();
  private int driven;
  private int arrived;

  KeyMatrix(int roundTrip) {
    delay = roundTrip + 1;
  }

  /** The chip puts levels on KS. */
  void drive(long cycle, int levels) {
    settle(cycle);
    if (levels != driven) {
      driven = levels;
      onTheirWay.add(new Change(cycle + delay, levels));
    }
  }

  private void settle(long cycle) {
    while (!onTheirWay.isEmpty() && onTheirWay.element().cycle <= cycle) {
      arrived = onTheirWay.remove().levels;
    }
  }

  /** Returns KI in a cycle. */
  int sense(long cycle, long inputs) {
    settle(cycle);
    return columns(arrived, inputs);
  }

  /** Returns KD1 to KD30 as a scan of some lines finds them, if the keys stand still. */
  static int keyData(long inputs, int scanLines) {
    int data = 0;
    for (int line = 0; line < LINES && Lc75808.KEYS.in(inputs) != 0; line++) {
      data |= columns(scanLines & 1 << line, inputs) << (KEYS_A_LINE * line);
    }
    return data;
  }

  private static int columns(int driven, long inputs) {
    int keys = (int) Lc75808.KEYS.in(inputs);
    int lines = driven;
    int columns = columnsOn(lines, keys);
    // Without diodes a high column drives other lines back through their keys.
    for (int round = 0; Lc75808.NO_DIODES.isHigh(inputs) && round < LINES; round++) {
      for (int line = 0; line < LINES; line++) {
        lines |= (columnsOn(1 << line, keys) & columns) != 0 ? 1 << line : 0;
      }
      columns = columnsOn(lines, keys);
    }
    return columns;
  }

  /** Tells whether KI is high, or may get so, without a change of keys or KS. */
  boolean mayWake(long inputs) {
    int keys = (int) Lc75808.KEYS.in(inputs);
    return keys != 0 && (!onTheirWay.isEmpty() || columnsOn(arrived, keys) != 0);
  }

  private static int columnsOn(int lines, int keys) {
    int columns = 0;
    for (int line = 0; line < LINES; line++) {
      columns |= (lines >> line & 1) != 0 ? keys >> (KEYS_A_LINE * line) : 0;
    }
    return columns & (1 << KEYS_A_LINE) - 1;
  }
}
