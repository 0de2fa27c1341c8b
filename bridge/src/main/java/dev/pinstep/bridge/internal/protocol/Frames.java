package dev.pinstep.bridge.internal.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Makes and reads frames. A frame lies in a little-endian buffer, from index 0 to its limit.
 *
 * <pre>
 * 0            4            6            8
 * +------------+------------+------------+----------------+
 * | u32 length | u16 opcode | u16 zero   | length bytes   |
 * +------------+------------+------------+----------------+
 * </pre>
 */
public final class Frames {
  private Frames() {}

  /** Returns a buffer with room for a header and a payload. */
  public static ByteBuffer allocate(int payloadBytes) {
    return ByteBuffer.allocate(Protocol.HEADER_BYTES + payloadBytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Starts a frame in a buffer, and leaves the position at its payload. */
  public static ByteBuffer begin(ByteBuffer buffer, int opcode) {
    return buffer.clear().putInt(0).putInt(opcode);
  }

  /** Ends a frame at the buffer's position. */
  public static ByteBuffer end(ByteBuffer buffer) {
    return buffer.putInt(0, buffer.position() - Protocol.HEADER_BYTES).flip();
  }

  /** Returns a frame whose payload is a text in UTF-8. */
  public static ByteBuffer ofText(int opcode, String text) {
    byte[] bytes = text.getBytes(UTF_8);
    return end(begin(allocate(bytes.length), opcode).put(bytes));
  }

  /** Returns a frame's opcode. */
  public static int opcode(ByteBuffer frame) {
    return Short.toUnsignedInt(frame.getShort(Integer.BYTES));
  }

  static int payloadBytes(ByteBuffer frame) {
    return frame.getInt(0);
  }

  /** Returns the payload from an offset on, as text. */
  static String text(ByteBuffer frame, int offset) {
    byte[] bytes = new byte[payloadBytes(frame) - offset];
    frame.get(Protocol.HEADER_BYTES + offset, bytes);
    return new String(bytes, UTF_8);
  }
}
