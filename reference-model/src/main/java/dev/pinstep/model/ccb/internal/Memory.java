package dev.pinstep.model.ccb.internal;

import dev.pinstep.model.Origin;
import dev.pinstep.model.Picture.Dot;
import dev.pinstep.model.Units;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A small RAM of a character chip, whose words are unknown until written. */
public final class Memory {
  /** What {@link #read} gives for a word that is unknown. */
  public static final long UNKNOWN = -1;

  private final String name;
  private final long[] words;
  private final Origin.@Nullable Write[] writes;

  /** Makes a RAM with the datasheet's name for it. */
  public Memory(String name, int size) {
    this.name = name;
    words = new long[size];
    writes = new Origin.Write[size];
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
  public void write(int address, long word, long cycle) {
    words[address] = word;
    writes[address] = new Origin.Write(cycle, name + " data write to " + Units.hex(address, 2));
  }

  /** Makes every word unknown. */
  public void forget() {
    Arrays.fill(words, UNKNOWN);
  }

  /** Returns the transfer that last wrote a word. */
  public Origin.@Nullable Write lastWrite(int address) {
    return writes[address];
  }

  /** Returns one bit of a word as a dot. */
  public Dot dot(int address, int bit) {
    if (words[address] == UNKNOWN) {
      return Dot.UNKNOWN;
    }
    return (words[address] >> bit & 1) != 0 ? Dot.ON : Dot.OFF;
  }

  @Override
  public String toString() {
    return name;
  }
}
