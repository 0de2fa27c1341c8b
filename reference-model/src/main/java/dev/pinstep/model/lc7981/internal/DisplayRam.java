package dev.pinstep.model.lc7981.internal;

import dev.pinstep.model.Origin;
import dev.pinstep.model.internal.Units;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The 64 KiB of RAM on the board, as {@link Data} bytes. It is unknown until written. */
final class DisplayRam {
  private static final int SIZE = 1 << 16;

  /** Each byte with its unknown bits inverted, so that a fresh array is all unknown. */
  private final char[] bytes = new char[SIZE];

  /** The cycle of each byte's last write, times 16, plus its instruction's code. */
  private final long[] writes = new long[SIZE];

  private boolean anyKnown;

  int read(int address) {
    return address < 0 ? Data.UNKNOWN : bytes[address] ^ Data.UNKNOWN;
  }

  void write(int address, int data, Instruction by, long cycle) {
    bytes[address] = (char) (data ^ Data.UNKNOWN);
    writes[address] = cycle << 4 | by.code;
    anyKnown = true;
  }

  /** Forgets one byte, or all of them if the address is unknown. */
  void forget(int address) {
    if (address >= 0) {
      bytes[address] = 0;
    } else if (anyKnown) {
      Arrays.fill(bytes, (char) 0);
      anyKnown = false;
    }
  }

  /** Returns the cycle of the command that last wrote a byte. */
  long writtenAt(int address) {
    return writes[address] >> 4;
  }

  Origin.@Nullable Write lastWrite(int address) {
    if (address < 0 || writes[address] == 0) {
      return null;
    }
    Instruction by = Instruction.of((int) writes[address] & 0xF);
    return new Origin.Write(writes[address] >> 4, by + " at " + Units.hex(address, 4));
  }
}
