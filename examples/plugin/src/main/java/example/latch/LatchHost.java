package example.latch;

import dev.pinstep.model.Host;
import dev.pinstep.model.Says;

/** The typed host API. Each method is also a line of a script. */
public interface LatchHost extends Host {
  /** Shifts a byte in, most significant bit first. */
  @Says("shift {byte 0x00..0xFF}")
  void shift(int value);

  /** Copies the shift register to the outputs. */
  @Says("store")
  void store();
}
