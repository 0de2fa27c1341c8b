package dev.pinstep.scoreboards.internal.recording;

/**
 * The four-state bits of all recorded pins, side by side. An unknown bit is X if its value is set,
 * and otherwise Z.
 */
final class RecordedLevels {
  /** Receives levels on their way from a file to pins. The caller reuses the levels. */
  @FunctionalInterface
  interface Sink {
    void at(long picoseconds, RecordedLevels levels);
  }

  final long[] value;
  final long[] unknown;

  RecordedLevels(int bits) {
    value = new long[bits / Long.SIZE + 1];
    unknown = new long[value.length];
  }

  void set(int bit, long level, long isUnknown) {
    int word = bit / Long.SIZE;
    value[word] = (value[word] & ~(1L << bit)) | (level << bit);
    unknown[word] = (unknown[word] & ~(1L << bit)) | (isUnknown << bit);
  }

  void set(RecordedLevels other) {
    System.arraycopy(other.value, 0, value, 0, value.length);
    System.arraycopy(other.unknown, 0, unknown, 0, unknown.length);
  }

  /** Returns the bits of a word that differ from those of other levels. */
  long difference(RecordedLevels other, int word) {
    return (value[word] ^ other.value[word]) | (unknown[word] ^ other.unknown[word]);
  }

  /** Tells whether any of a stretch of bits differs from other levels. */
  boolean differs(RecordedLevels other, int from, int count) {
    for (int at = from; at < from + count; at += Long.SIZE) {
      int width = Math.min(Long.SIZE, from + count - at);
      if (bits(value, at, width) != bits(other.value, at, width)
          || bits(unknown, at, width) != bits(other.unknown, at, width)) {
        return true;
      }
    }
    return false;
  }

  /** Returns up to 64 bits of some words. */
  static long bits(long[] words, int from, int width) {
    int word = from / Long.SIZE;
    long bits = words[word] >>> from;
    if (from % Long.SIZE + width > Long.SIZE) {
      bits |= words[word + 1] << -from;
    }
    return bits & (-1L >>> -width);
  }
}
