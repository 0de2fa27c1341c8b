package dev.pinstep.bridge.internal.protocol;

import java.nio.ByteBuffer;

/**
 * Turns whole vectors into the changes of single words that go on the wire, and back. It holds the
 * vectors as both ends last saw them.
 *
 * <pre>
 * +--------------------+----------+-----------+
 * | u16 cycle in batch | u16 word | u64 value |
 * +--------------------+----------+-----------+
 * </pre>
 */
final class ChangeCodec {
  private final long[] inputs;
  private final long topInputMask;

  /** Values, then unknown masks. */
  private final long[] outputs;

  ChangeCodec(Shape shape) {
    inputs = new long[shape.inputWords()];
    topInputMask = -1L >>> (inputs.length * Long.SIZE - shape.inputBits());
    outputs = new long[2 * shape.outputWords()];
  }

  /** Appends the changes that make the inputs equal to the words at an offset in an array. */
  void encode(ByteBuffer request, int cycleInBatch, long[] words, int offset) {
    for (int word = 0; word < inputs.length; word++) {
      long value = words[offset + word] & (word == inputs.length - 1 ? topInputMask : -1L);
      if (value != inputs[word]) {
        inputs[word] = value;
        request.putInt(cycleInBatch | word << Short.SIZE).putLong(value);
      }
    }
  }

  /** Expands an OUTPUTS frame into a record for each cycle with a change, and counts them. */
  int decode(ByteBuffer reply, long firstCycle, int cycles, long[] into) {
    int end = endOf(reply);
    int records = 0;
    // Cycle 0 has a record even if every output is 0, which is no change on the wire.
    int open = firstCycle == 0 ? 0 : -1;
    for (int at = Protocol.HEADER_BYTES; at < end; at += Protocol.CHANGE_BYTES) {
      int cycle = Short.toUnsignedInt(reply.getShort(at));
      if (cycle != open) {
        if (cycle < open || cycle >= cycles) {
          throw malformed();
        }
        if (open >= 0) {
          record(firstCycle + open, into, records++);
        }
        open = cycle;
      }
      apply(reply, at);
    }
    if (open >= 0) {
      record(firstCycle + open, into, records++);
    }
    return records;
  }

  /** Applies an OUTPUTS frame for one cycle, and copies the outputs whether or not they changed. */
  void decodeStep(ByteBuffer reply, long[] into) {
    int end = endOf(reply);
    for (int at = Protocol.HEADER_BYTES; at < end; at += Protocol.CHANGE_BYTES) {
      apply(reply, at);
    }
    System.arraycopy(outputs, 0, into, 0, outputs.length);
  }

  private void apply(ByteBuffer reply, int at) {
    int word = Short.toUnsignedInt(reply.getShort(at + Short.BYTES));
    if (word >= outputs.length) {
      throw malformed();
    }
    outputs[word] = reply.getLong(at + Integer.BYTES);
  }

  private void record(long cycle, long[] into, int index) {
    int at = index * (1 + outputs.length);
    into[at] = cycle;
    System.arraycopy(outputs, 0, into, at + 1, outputs.length);
  }

  private static int endOf(ByteBuffer reply) {
    int bytes = Frames.payloadBytes(reply);
    if (bytes % Protocol.CHANGE_BYTES != 0) {
      throw malformed();
    }
    return Protocol.HEADER_BYTES + bytes;
  }

  private static BridgeException malformed() {
    return new BridgeException(BridgeException.Kind.LOST, "the agent sent malformed outputs");
  }
}
