package dev.pinstep.model;

import java.util.BitSet;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.apache.commons.lang3.StringUtils;

/** An immutable string of bits in wire order: bit 0 is sent first, and written at the left. */
public final class Bits {
  /** The string of no bits. */
  public static final Bits EMPTY = new Bits(new BitSet(), 0);

  private final BitSet bits;
  private final int length;

  private Bits(BitSet bits, int length) {
    this.bits = bits;
    this.length = length;
  }

  /** Makes a string from a rule for each bit. */
  public static Bits of(int length, IntPredicate bit) {
    BitSet bits = new BitSet(length);
    for (int i = 0; i < length; i++) {
      bits.set(i, bit.test(i));
    }
    return new Bits(bits, length);
  }

  /** Reads binary digits. Spaces and underscores between them are ignored. */
  public static Bits parse(String digits) {
    String plain = StringUtils.replaceChars(digits, " _", "");
    if (!StringUtils.containsOnly(plain, "01")) {
      throw new InputException("expected bits such as 0110, but found \"" + digits + '"');
    }
    return of(plain.length(), i -> plain.charAt(i) == '1');
  }

  /** Returns the number of bits. */
  public int length() {
    return length;
  }

  /** Returns one bit. */
  public boolean get(int index) {
    return bits.get(Objects.checkIndex(index, length));
  }

  /** Returns the number in up to 31 bits from {@code from} on, the first least significant. */
  public int number(int from, int width) {
    int number = 0;
    for (int i = 0; i < width; i++) {
      number |= get(from + i) ? 1 << i : 0;
    }
    return number;
  }

  /** Returns the bits from {@code from} up to but not including {@code to}. */
  public Bits slice(int from, int to) {
    Objects.checkFromToIndex(from, to, length);
    return new Bits(bits.get(from, to), to - from);
  }

  /** Tells whether no bit is 1. */
  public boolean isZero() {
    return bits.isEmpty();
  }

  /** Returns this string followed by another. */
  public Bits then(Bits more) {
    BitSet joined = (BitSet) bits.clone();
    more.bits.stream().forEach(i -> joined.set(length + i));
    return new Bits(joined, length + more.length);
  }

  /** Returns this string followed by a number, least significant bit first. */
  public Bits then(long number, int width) {
    return then(of(width, i -> i < Long.SIZE && (number >>> i & 1) != 0));
  }

  /** Returns this string followed by one bit. */
  public Bits then(boolean bit) {
    return then(bit ? 1 : 0, 1);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Bits that && length == that.length && bits.equals(that.bits);
  }

  @Override
  public int hashCode() {
    return 31 * length + bits.hashCode();
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(length);
    for (int i = 0; i < length; i++) {
      text.append(bits.get(i) ? '1' : '0');
    }
    return text.toString();
  }
}
