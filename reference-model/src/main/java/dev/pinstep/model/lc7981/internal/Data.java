package dev.pinstep.model.lc7981.internal;

/** A byte some of whose bits may be unknown, held in an int: the value, and above it those bits. */
final class Data {
  static final int UNKNOWN = 0xFF00;

  private Data() {}

  static int value(int data) {
    return data & 0xFF;
  }

  static int unknownBits(int data) {
    return data >> 8;
  }

  static boolean isKnown(int data) {
    return unknownBits(data) == 0;
  }

  /** Returns the byte with one bit known to be at a level. */
  static int withBit(int data, int bit, boolean high) {
    return (data & ~(0x101 << bit)) | (high ? 1 << bit : 0);
  }

  /** Returns the byte with the next bit moved into bit 0. */
  static int shifted(int data) {
    return data >> 1 & 0x7F7F;
  }

  /** Returns the bits on which two possibilities agree. */
  static int either(int one, int other) {
    int unknown = unknownBits(one | other) | value(one ^ other);
    return (value(one) & ~unknown) | unknown << 8;
  }
}
