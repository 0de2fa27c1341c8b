package dev.pinstep.bridge.internal.protocol;

/** The numbers in {@code docs/protocol.md}. All integers on the wire are little-endian. */
public final class Protocol {
  /** {@code PSTP}, read as an integer. */
  public static final int MAGIC = 0x50545350;

  /** The version that a HELLO must name. */
  public static final int VERSION = 1;

  /** The role of an agent inside a simulator. */
  public static final int SIMULATOR_ROLE = 1;

  /** The role of a test that uses a golden model. */
  public static final int TEST_ROLE = 2;

  /** The bytes of a frame before its payload. */
  public static final int HEADER_BYTES = 8;

  /** The length of a token, in hexadecimal digits. */
  public static final int TOKEN_BYTES = 32;

  static final int CHANGE_BYTES = 12;

  /** The largest payload from a peer that is not yet admitted. */
  public static final int MAX_HELLO_BYTES = 4096;

  /** The largest payload of a test's request, or of a request for a signal. */
  public static final int MAX_TEXT_BYTES = 1 << 20;

  /** The peer's first frame: magic, u16 version, u16 role, token. */
  public static final int HELLO = 0x0001;

  /** The peer is admitted: u32 input bits, u32 output bits, u32 probed bits. */
  public static final int WELCOME = 0x0002;

  /** The server is about to hang up: the reason. */
  public static final int REFUSED = 0x0003;

  /** Run a batch: u32 cycles, then changes of the inputs. */
  static final int RUN = 0x0101;

  /** Read a signal: its name. */
  static final int READ = 0x0102;

  /** Write a signal: the bits, a space, its name. */
  static final int WRITE = 0x0103;

  /** Answers RUN: changes of the outputs' values and unknown masks. */
  static final int OUTPUTS = 0x0181;

  /** Answers READ: the bits. */
  static final int VALUE = 0x0182;

  /** Answers WRITE: empty. */
  static final int WRITTEN = 0x0183;

  /** Answers a READ or WRITE that cannot be met: the reason. */
  static final int DECLINED = 0x0184;

  /** Answers anything once the design has stopped: u64 cycle, then the reason. */
  static final int STOPPED = 0x0185;

  private Protocol() {}

  /** Returns the largest payload in a direction whose vector has this many words. */
  static int payloadLimit(int words) {
    return Math.max(MAX_TEXT_BYTES, Integer.BYTES + Link.MAX_BATCH_CYCLES * words * CHANGE_BYTES);
  }
}
