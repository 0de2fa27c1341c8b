package dev.pinstep.bridge.internal.socket;

import dev.pinstep.bridge.internal.protocol.BridgeException;
import dev.pinstep.bridge.internal.protocol.OutputsDecoding;
import dev.pinstep.bridge.internal.protocol.Shape;
import io.netty.buffer.Unpooled;
import io.netty.channel.embedded.EmbeddedChannel;
import io.netty.handler.codec.CorruptedFrameException;
import io.netty.handler.codec.TooLongFrameException;
import java.nio.ByteBuffer;
import java.util.Optional;

/** A target for {@code make fuzz}: any bytes from a peer are decoded or refused. */
public final class ProtocolFuzzer {
  private static final Shape SHAPE = new Shape(8, 100, 0);
  private static final int CYCLES = 300;

  private ProtocolFuzzer() {}

  public static void fuzzerTestOneInput(byte[] data) {
    EmbeddedChannel channel = new EmbeddedChannel(new FrameCodec(SHAPE.replyLimit()));
    try {
      int half = data.length / 2;
      channel.writeInbound(
          Unpooled.wrappedBuffer(data, 0, half),
          Unpooled.wrappedBuffer(data, half, data.length - half));
      for (ByteBuffer frame; (frame = channel.readInbound()) != null; ) {
        decode(frame);
      }
    } catch (TooLongFrameException | CorruptedFrameException | BridgeException refusal) {
      if (refusal.getMessage() == null) {
        throw new AssertionError("the refusal gives no reason", refusal);
      }
    } finally {
      channel.finishAndReleaseAll();
    }
  }

  private static void decode(ByteBuffer frame) {
    Handshake handshake = new Handshake(token -> Optional.empty());
    EmbeddedChannel greeting = new EmbeddedChannel(handshake);
    // Called directly, since in a pipeline it would turn a crash of its own into a refusal.
    handshake.channelRead0(greeting.pipeline().context(handshake), frame);
    greeting.finishAndReleaseAll();
    OutputsDecoding.decode(frame, SHAPE, CYCLES);
  }
}
