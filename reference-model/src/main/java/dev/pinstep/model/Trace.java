package dev.pinstep.model;

import java.util.Arrays;

/**
 * Outputs over time, as a list of changes: each record holds from its cycle until the next one's.
 *
 * <p>The records lie in one {@code long[]} as {@code [cycle, values..., unknown masks...]}, so that
 * filling and comparing traces allocates nothing.
 */
public final class Trace {
  private final int words;
  private final int stride;
  private long[] records;
  private int size;

  /** Makes an empty trace for outputs of the given number of words. */
  public Trace(int words) {
    this.words = words;
    stride = 1 + 2 * words;
    records = new long[16 * stride];
  }

  /** Returns the number of words in the outputs. */
  public int words() {
    return words;
  }

  /** Returns the number of records. */
  public int size() {
    return size;
  }

  /** Returns the cycle in which a record begins. */
  public long cycle(int record) {
    return records[record * stride];
  }

  /** Returns one word of a record's value. */
  public long value(int record, int word) {
    return records[record * stride + 1 + word];
  }

  /** Returns which bits of one word of a record are unknown. */
  public long unknown(int record, int word) {
    return records[record * stride + 1 + words + word];
  }

  /** Returns the last record that begins in or before a cycle, or -1 if there is none. */
  public int at(long cycle) {
    // Single steps always ask for the last.
    if (size > 0 && cycle(size - 1) <= cycle) {
      return size - 1;
    }
    int low = 0;
    int high = size;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (cycle(middle) <= cycle) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low - 1;
  }

  /** Copies a record into {@code outputs}, and returns them. */
  public Outputs read(int record, Outputs outputs) {
    System.arraycopy(records, record * stride + 1, outputs.value, 0, words);
    System.arraycopy(records, record * stride + 1 + words, outputs.unknown, 0, words);
    return outputs;
  }

  /**
   * Adds a record, or replaces the last one if that begins in the same cycle. A record that would
   * change nothing may be left out.
   */
  public void add(long cycle, Outputs outputs) {
    int last = ((size - 1) * stride) + 1;
    if (size > 0
        && Arrays.equals(records, last, last + words, outputs.value, 0, words)
        && Arrays.equals(records, last + words, last + (2 * words), outputs.unknown, 0, words)) {
      return;
    }
    int at = open(cycle);
    System.arraycopy(outputs.value, 0, records, at + 1, words);
    System.arraycopy(outputs.unknown, 0, records, at + 1 + words, words);
  }

  /** Does the same as {@link #add(long, Outputs)} for outputs of a single word. */
  public void add(long cycle, long value, long unknown) {
    int at = open(cycle);
    records[at + 1] = value;
    records[at + 2] = unknown;
  }

  /** Adds records that lie in {@code packed} in this class's layout, all later than the last. */
  public void addAll(long[] packed, int count) {
    reserve(size + count);
    System.arraycopy(packed, 0, records, size * stride, count * stride);
    size += count;
  }

  /** Drops the records that have ended before a cycle. */
  public void dropBefore(long cycle) {
    int first = at(cycle);
    if (first > 0) {
      size -= first;
      System.arraycopy(records, first * stride, records, 0, size * stride);
    }
  }

  private int open(long cycle) {
    if (size == 0 || cycle(size - 1) != cycle) {
      reserve(++size);
    }
    int at = (size - 1) * stride;
    records[at] = cycle;
    return at;
  }

  private void reserve(int count) {
    if (count * stride > records.length) {
      records = Arrays.copyOf(records, 2 * count * stride);
    }
  }
}
