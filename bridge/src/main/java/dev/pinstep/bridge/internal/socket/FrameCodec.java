package dev.pinstep.bridge.internal.socket;

import dev.pinstep.bridge.internal.protocol.Frames;
import dev.pinstep.bridge.internal.protocol.Protocol;
import io.netty.buffer.ByteBuf;
import io.netty.channel.ChannelHandlerContext;
import io.netty.handler.codec.ByteToMessageCodec;
import io.netty.handler.codec.CorruptedFrameException;
import io.netty.handler.codec.TooLongFrameException;
import java.nio.ByteBuffer;
import java.util.List;

/** Turns a stream of bytes into {@link Frames} and back. After one bad frame it reads no more. */
final class FrameCodec extends ByteToMessageCodec<ByteBuffer> {
  private static final int RESERVED_OFFSET = 6;

  private int maxPayloadBytes;
  private boolean broken;

  FrameCodec(int maxPayloadBytes) {
    super(ByteBuffer.class);
    this.maxPayloadBytes = maxPayloadBytes;
  }

  /** Changes the limit, once a peer has shown who it is. */
  void allow(int payloadBytes) {
    maxPayloadBytes = payloadBytes;
  }

  @Override
  protected void encode(ChannelHandlerContext context, ByteBuffer frame, ByteBuf out) {
    out.writeBytes(frame);
  }

  @Override
  protected void decode(ChannelHandlerContext context, ByteBuf in, List<Object> out) {
    if (broken) {
      in.skipBytes(in.readableBytes());
      return;
    }
    if (in.readableBytes() < Protocol.HEADER_BYTES) {
      return;
    }
    long length = in.getUnsignedIntLE(in.readerIndex());
    if (length > maxPayloadBytes) {
      broken = true;
      throw new TooLongFrameException(
          "a frame of " + length + " bytes is over the limit of " + maxPayloadBytes);
    }
    if (in.getShortLE(in.readerIndex() + RESERVED_OFFSET) != 0) {
      broken = true;
      throw new CorruptedFrameException("a frame's reserved field is not zero");
    }
    if (in.readableBytes() >= Protocol.HEADER_BYTES + length) {
      ByteBuffer frame = Frames.allocate((int) length);
      in.readBytes(frame);
      out.add(frame.flip());
    }
  }
}
