package dev.pinstep.bridge.internal.protocol;

import java.nio.ByteBuffer;

/** Lets the fuzzer, which starts at the socket, reach the codec of the outputs. */
public final class OutputsDecoding {
  private OutputsDecoding() {}

  /** Decodes a frame as the outputs of a batch, and again as those of a single step. */
  public static void decode(ByteBuffer frame, Shape shape, int cycles) {
    long[] records = new long[cycles * (1 + 2 * shape.outputWords())];
    new ChangeCodec(shape).decode(frame, Frames.opcode(frame) % 2, cycles, records);
    new ChangeCodec(shape).decodeStep(frame, records);
  }
}
