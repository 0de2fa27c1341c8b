package dev.pinstep.model.ccb;

import dev.pinstep.model.Bits;
import dev.pinstep.model.Host;
import dev.pinstep.model.Says;

/** What a test can do to any chip on the CCB bus. */
public interface CcbHost extends Host {
  /** A level of the bus clock. */
  enum Level {
    LOW,
    HIGH
  }

  /** Chooses where CL rests between transfers. At first it rests high, as in real hosts. */
  @Says("clock idles {level}")
  void clockIdles(Level level);

  /** Sends any bits to any address, whether or not the datasheet allows them. */
  @Says("send {address 0x00..0xFF} {bits}")
  void send(int address, Bits bits);

  /** Sends only the first bits of a transfer, and leaves CE high. */
  @Says("begin {address 0x00..0xFF} {bits}")
  void begin(int address, Bits bits);

  /** Sends the rest of a transfer that {@link #begin} began, and ends it. */
  @Says("finish {bits}")
  void finish(Bits bits);
}
