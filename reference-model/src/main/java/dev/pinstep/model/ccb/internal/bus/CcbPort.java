package dev.pinstep.model.ccb.internal.bus;

import dev.pinstep.model.Bits;
import java.util.Arrays;

/**
 * The receiving end of the bus: it gathers an address while CE is low, and data while it is high.
 */
public final class CcbPort {
  /** Far more than any chip takes; a longer transfer is only counted. */
  private static final int MAX_BITS = 1024;

  private final long[] data = new long[MAX_BITS / Long.SIZE];
  private long length;
  private int address;
  private int addressBits;

  /** Takes a bit as CL rises. */
  public void clock(boolean enabled, boolean bit) {
    if (!enabled) {
      address = address >> 1 | (bit ? 0x80 : 0);
      addressBits = Math.min(addressBits + 1, 9);
    } else if (length++ < MAX_BITS && bit) {
      data[(int) (length - 1) >> 6] |= 1L << (length - 1);
    }
  }

  /** Forgets the transfer. */
  public void clear() {
    Arrays.fill(data, 0);
    length = 0;
    addressBits = 0;
  }

  /** Returns how many address bits came, counting no further than 9. */
  public int addressBits() {
    return addressBits;
  }

  /** Returns the last 8 address bits. */
  public int address() {
    return address;
  }

  /** Tells whether the address bits that came are the last ones of an address. */
  public boolean fits(int chipAddress) {
    return (address ^ chipAddress) >> Math.max(0, 8 - addressBits) == 0;
  }

  /** Returns how many data bits came. */
  public long length() {
    return length;
  }

  /** Returns the data bits, as far as they were kept. */
  public Bits bits() {
    return Bits.of((int) Math.min(length, MAX_BITS), i -> (data[i >> 6] >>> i & 1) != 0);
  }
}
