package dev.pinstep.scoreboards.internal.wave;

import java.util.Optional;

/**
 * A signal that a waveform file declares.
 *
 * @param scope the enclosing scopes joined by dots, or empty
 * @param name the name without its range
 * @param width the number of bits in a value
 * @param range the declared range; a bus that is given bit by bit is several signals of one name,
 *     each with a range of one bit
 * @param kind what the bits of a value mean
 * @param channel the number of its stream of values in the file; aliases have the same one
 */
public record Signal(
    String scope, String name, int width, Optional<Range> range, Kind kind, int channel) {

  /** The most characters in a name. */
  public static final int MAX_NAME = 4096;

  /** What the bits of a value mean. */
  public enum Kind {
    /** Four-state bits. VHDL's L and H are read as 0 and 1; U, W and - as X. */
    LOGIC,
    /** The 64 bits of a {@code double}. */
    REAL,
    /** A 64-bit hash of a text, which serves only to show when the text changes. */
    TEXT
  }

  /** The declared numbers of a value's most and least significant bit: {@code [left:right]}. */
  public record Range(int left, int right) {
    @Override
    public String toString() {
      return left == right ? "[" + left + "]" : "[" + left + ":" + right + "]";
    }
  }

  /** Returns the scope and the name, such as {@code tb.lcd.db}. */
  public String path() {
    return scope.isEmpty() ? name : scope + "." + name;
  }

  /** Returns the path with the declared range, such as {@code tb.lcd.db[7:0]}. */
  @Override
  public String toString() {
    return path() + range.map(Range::toString).orElse("");
  }
}
