package dev.pinstep.scoreboards.internal.wave;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The present value of one wanted signal. */
public final class Tap {
  private static final int VALUE = 1;
  private static final int UNKNOWN = 2;
  private static final int X = VALUE | UNKNOWN;
  private static final int INVALID = 4;
  private static final byte[] STATES = states();
  private static final byte[] ALL_X = {'x'};

  /** The signal whose value this is. */
  public final Signal signal;

  /** The next wanted signal on the same channel. */
  public final @Nullable Tap alias;

  private final int index;
  private final int width;
  private final long[] value;
  private final long[] unknown;
  private boolean changed = true;

  /**
   * Makes a tap that reports under {@code index}, the place of its signal among the wanted ones.
   */
  public Tap(Signal signal, int index, @Nullable Tap alias) {
    this.signal = signal;
    this.index = index;
    this.alias = alias;
    width = signal.width();
    value = new long[(width + Long.SIZE - 1) / Long.SIZE];
    unknown = new long[value.length];
  }

  private static byte[] states() {
    byte[] states = new byte[256];
    Arrays.fill(states, (byte) INVALID);
    String[] digits = {"0lL", "1hH", "zZ", "xXuUwW-"};
    for (byte state = 0; state < digits.length; state++) {
      for (int i = 0; i < digits[state].length(); i++) {
        states[digits[state].charAt(i)] = state;
      }
    }
    return states;
  }

  /** Tells whether a character is a bit: 0, 1, X, Z or one of the further states of VHDL. */
  public static boolean isDigit(byte digit) {
    return state(digit) != INVALID;
  }

  private static int state(byte digit) {
    return STATES[digit & 0xff];
  }

  /** Takes binary digits, most significant first, and tells whether they are a value that fits. */
  public boolean setDigits(byte[] digits, int count) {
    int first = count == 0 ? X : state(digits[0]);
    int extension = first == VALUE ? 0 : first;
    int seen = 0;
    for (int i = 0; i < count - width; i++) {
      seen |= state(digits[i]) == extension ? extension : INVALID;
    }
    for (int word = 0; word < value.length; word++) {
      int bits = Math.min(Long.SIZE, width - word * Long.SIZE);
      int end = count - word * Long.SIZE;
      long values = -(extension & VALUE);
      long unknowns = -(extension >> 1);
      for (int i = Math.max(end - bits, 0); i < end; i++) {
        int state = state(digits[i]);
        seen |= state;
        values = (values << 1) | (state & VALUE);
        unknowns = (unknowns << 1) | (state >> 1);
      }
      long mask = -1L >>> (Long.SIZE - bits);
      set(word, values & mask, unknowns & mask);
    }
    return seen < INVALID;
  }

  /** Takes the 0 or 1 of a one-bit signal. */
  public void setLevel(int level) {
    set(0, level, 0);
  }

  /** Takes a real number's bits or a text's hash. To a logic signal, neither is a level. */
  public void setWord(long bits) {
    if (signal.kind() == Signal.Kind.LOGIC) {
      setDigits(ALL_X, 1);
    } else {
      set(0, bits, 0);
    }
  }

  private void set(int word, long values, long unknowns) {
    changed |= value[word] != values || unknown[word] != unknowns;
    value[word] = values;
    unknown[word] = unknowns;
  }

  /** Tells the listener the value, if it is the first or has changed. */
  public void report(long picoseconds, ChangeListener listener) {
    if (changed) {
      changed = false;
      listener.change(picoseconds, index, value, unknown);
    }
  }
}
