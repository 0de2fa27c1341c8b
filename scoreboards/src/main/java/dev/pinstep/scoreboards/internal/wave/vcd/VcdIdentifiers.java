package dev.pinstep.scoreboards.internal.wave.vcd;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Numbers a VCD's identifier codes from 0, and finds a token's number without allocating. */
final class VcdIdentifiers {
  static final int NONE = -1;

  private final List<byte[]> codes = new ArrayList<>();
  private int[] slots = emptySlots(256);

  private static int[] emptySlots(int count) {
    int[] slots = new int[count];
    Arrays.fill(slots, NONE);
    return slots;
  }

  int size() {
    return codes.size();
  }

  /** Returns the number of the current token, giving it one if it is new. */
  int add(Tokens token) {
    int slot = slot(token.bytes(), token.start(), token.end());
    if (slots[slot] != NONE) {
      return slots[slot];
    }
    slots[slot] = size();
    codes.add(Arrays.copyOfRange(token.bytes(), token.start(), token.end()));
    if (2 * size() > slots.length) {
      slots = emptySlots(2 * slots.length);
      for (int i = 0; i < size(); i++) {
        slots[slot(codes.get(i), 0, codes.get(i).length)] = i;
      }
    }
    return size() - 1;
  }

  /** Returns the number of the current token, or {@link #NONE}. */
  int find(Tokens token) {
    return slots[slot(token.bytes(), token.start(), token.end())];
  }

  /** Tells whether the current token is the beginning of a longer code. */
  boolean couldContinue(Tokens token) {
    return codes.stream()
        .anyMatch(
            code ->
                code.length > token.length()
                    && agrees(code, token.bytes(), token.start(), token.end()));
  }

  private int slot(byte[] bytes, int from, int to) {
    long hash = 0;
    for (int i = from; i < to; i++) {
      hash = (hash + bytes[i]) * 0x9e3779b97f4a7c15L;
    }
    int mask = slots.length - 1;
    for (int slot = (int) (hash >>> 40) & mask; ; slot = (slot + 1) & mask) {
      if (slots[slot] == NONE) {
        return slot;
      }
      byte[] code = codes.get(slots[slot]);
      if (code.length == to - from && agrees(code, bytes, from, to)) {
        return slot;
      }
    }
  }

  private static boolean agrees(byte[] code, byte[] bytes, int from, int to) {
    for (int i = from; i < to; i++) {
      if (code[i - from] != bytes[i]) {
        return false;
      }
    }
    return true;
  }
}
