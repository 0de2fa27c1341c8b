package dev.pinstep.model;

import java.util.Arrays;

/** The packed outputs of a chip in one cycle. Each bit is 0, 1 or unknown. */
public final class Outputs {
  final long[] value;
  final long[] unknown;

  /** Makes outputs of the given number of words, all unknown. */
  public Outputs(int words) {
    value = new long[words];
    unknown = new long[words];
    Arrays.fill(unknown, -1L);
  }

  /** Gives a pin of at most 64 bits a value. */
  public void set(Pin pin, long bits) {
    put(value, pin.outputBit(), pin.width(), bits);
    put(unknown, pin.outputBit(), pin.width(), 0);
  }

  /** Gives one pin of a row a value. */
  public void set(Pin pin, int index, long bits) {
    int from = pin.outputBit() + index * pin.bitsEach();
    put(value, from, pin.bitsEach(), bits);
    put(unknown, from, pin.bitsEach(), 0);
  }

  /** Sets up to 64 bits, each of which is unknown if it is 1 in {@code vague}. */
  public void set(int from, int width, long bits, long vague) {
    put(value, from, width, bits & ~vague);
    put(unknown, from, width, vague);
  }

  /** Makes these outputs the same as others. */
  public void set(Outputs other) {
    System.arraycopy(other.value, 0, value, 0, value.length);
    System.arraycopy(other.unknown, 0, unknown, 0, unknown.length);
  }

  /** Makes one pin, with its enables, the same as in other outputs. */
  public void set(Pin pin, Outputs other) {
    int end = pin.outputBit() + pin.width() * (pin.direction() == Pin.Direction.BOTH ? 2 : 1);
    for (int from = pin.outputBit(); from < end; from += Long.SIZE) {
      int width = Math.min(Long.SIZE, end - from);
      put(value, from, width, other.value(from, width));
      put(unknown, from, width, other.unknown(from, width));
    }
  }

  /** Returns outputs that are the same as these, and independent of them. */
  public Outputs copy() {
    Outputs copy = new Outputs(value.length);
    copy.set(this);
    return copy;
  }

  /** Makes every bit unknown. */
  public void forget() {
    Arrays.fill(value, 0);
    Arrays.fill(unknown, -1L);
  }

  /** Returns up to 64 bits of the value. */
  public long value(int from, int width) {
    return get(value, from, width);
  }

  /** Returns which of up to 64 bits are unknown. From a clone, those are X where 1, else Z. */
  public long unknown(int from, int width) {
    return get(unknown, from, width);
  }

  /** Returns the value of one pin of a row, or -1 if any of its bits is unknown. */
  public int level(Pin pin, int index) {
    int from = pin.outputBit() + index * pin.bitsEach();
    return unknown(from, pin.bitsEach()) != 0 ? -1 : (int) value(from, pin.bitsEach());
  }

  /**
   * Returns some pins of a row as Verilog would print them: 0, 1, x or z, the highest bit first.
   */
  public String digits(Pin pin, int first, int count) {
    StringBuilder digits = new StringBuilder();
    for (int bit = first * pin.bitsEach(); bit < (first + count) * pin.bitsEach(); bit++) {
      boolean released =
          pin.direction() == Pin.Direction.BOTH
              && (value(pin.enableBit() + bit, 1) | unknown(pin.enableBit() + bit, 1)) == 0;
      int at = pin.outputBit() + bit;
      digits.append(released ? "z" : unknown(at, 1) != 0 ? "x" : value(at, 1));
    }
    return digits.reverse().toString();
  }

  private static long get(long[] words, int from, int width) {
    int word = from >>> 6;
    int shift = from & 63;
    long bits = words[word] >>> shift;
    if (shift + width > Long.SIZE) {
      bits |= words[word + 1] << -shift;
    }
    return bits & -1L >>> -width;
  }

  private static void put(long[] words, int from, int width, long bits) {
    int word = from >>> 6;
    int shift = from & 63;
    long mask = -1L >>> -width;
    words[word] = (words[word] & ~(mask << shift)) | (bits & mask) << shift;
    if (shift + width > Long.SIZE) {
      words[word + 1] = (words[word + 1] & ~(mask >>> -shift)) | (bits & mask) >>> -shift;
    }
  }
}
