package dev.pinstep.model.ccb.internal.character;

import dev.pinstep.model.Origin;
import dev.pinstep.model.Picture.Dot;
import dev.pinstep.model.internal.Units;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A small RAM of a character chip, whose words are unknown until written. */
public final class Ram {
  /** What {@link #read} gives for a word that is unknown. */
  public static final long UNKNOWN = -1;

  private final String name;
  private final long[] words;

  /** The points of coverage that each word was written with. */
  private final long[] points;

  /** The cycle of each word's last write, or -1. */
  private final long[] writtenAt;

  private long litPoints;

  /** Makes a RAM with the datasheet's name for it. */
  public Ram(String name, int size) {
    this.name = name;
    words = new long[size];
    points = new long[size];
    writtenAt = new long[size];
    Arrays.fill(writtenAt, -1);
    forget();
  }

  /** Returns the number of words. */
  public int size() {
    return words.length;
  }

  /** Returns a word, or {@link #UNKNOWN}. */
  public long read(int address) {
    return words[address];
  }

  /** Writes a word by a transfer that ended in a cycle. */
  public void write(int address, long word, long cycle, long covers) {
    points[address] = covers;
    words[address] = word;
    writtenAt[address] = cycle;
  }

  /** Makes every word unknown. */
  public void forget() {
    Arrays.fill(words, UNKNOWN);
  }

  /** Returns the transfer that last wrote a word. */
  public Origin.@Nullable Write lastWrite(int address) {
    return writtenAt[address] < 0
        ? null
        : new Origin.Write(writtenAt[address], name + " data write to " + Units.hex(address, 2));
  }

  /** Returns one bit of a word as a dot. */
  public Dot dot(int address, int bit) {
    if (words[address] == UNKNOWN) {
      return Dot.UNKNOWN;
    }
    return witness(address, ((words[address] >> bit) & 1) != 0 ? Dot.ON : Dot.OFF, 0);
  }

  /**
   * Returns a dot that came from a word. If it is lit, the word's points and some more are kept.
   */
  Dot witness(int address, Dot dot, long more) {
    litPoints |= dot == Dot.ON ? points[address] | more : 0;
    return dot;
  }

  /** Returns the points of the words that have lit a dot since the last call. */
  public long takeLitPoints() {
    long taken = litPoints;
    litPoints = 0;
    return taken;
  }

  @Override
  public String toString() {
    return name;
  }
}
