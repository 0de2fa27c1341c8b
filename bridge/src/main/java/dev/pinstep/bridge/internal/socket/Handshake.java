package dev.pinstep.bridge.internal.socket;

import dev.pinstep.bridge.internal.protocol.Frames;
import dev.pinstep.bridge.internal.protocol.Protocol;
import io.netty.channel.ChannelFutureListener;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads a peer's HELLO, and either hands the peer to whoever invited it or sends it away. */
final class Handshake extends SimpleChannelInboundHandler<ByteBuffer> {
  /** Puts a handler of its own in the place of the handshake, and welcomes the peer. */
  @FunctionalInterface
  interface Admission {
    void admit(ChannelHandlerContext handshake);
  }

  static final int SECONDS_TO_SAY_HELLO = 30;

  private static final int IDENTITY_BYTES = 8;

  private final int offeredRole;
  private final Function<byte[], Optional<Admission>> claim;
  private @Nullable Future<?> deadline;
  private boolean refused;

  /** Offers the simulator role. */
  Handshake(Function<byte[], Optional<Admission>> claim) {
    this(Protocol.SIMULATOR_ROLE, claim);
  }

  /** Takes the one role on offer, and a function that finds what a token is good for. */
  Handshake(int offeredRole, Function<byte[], Optional<Admission>> claim) {
    super(ByteBuffer.class);
    this.offeredRole = offeredRole;
    this.claim = claim;
  }

  @Override
  public void handlerAdded(ChannelHandlerContext context) {
    deadline =
        context
            .executor()
            .schedule(
                () -> refuse(context, "no HELLO came"), SECONDS_TO_SAY_HELLO, TimeUnit.SECONDS);
  }

  @Override
  public void handlerRemoved(ChannelHandlerContext context) {
    if (deadline != null) {
      deadline.cancel(false);
    }
  }

  @Override
  protected void channelRead0(ChannelHandlerContext context, ByteBuffer frame) {
    if (refused) {
      return;
    }
    Optional<String> fault = faultIn(frame);
    if (fault.isPresent()) {
      refuse(context, fault.get());
      return;
    }
    byte[] token = new byte[Protocol.TOKEN_BYTES];
    frame.get(token);
    claim
        .apply(token)
        .ifPresentOrElse(
            admission -> admission.admit(context), () -> refuse(context, "the token is wrong"));
  }

  /** Checks a HELLO up to its token, and leaves the frame's position there. */
  private Optional<String> faultIn(ByteBuffer frame) {
    frame.position(Protocol.HEADER_BYTES);
    if (Frames.opcode(frame) != Protocol.HELLO
        || frame.remaining() < IDENTITY_BYTES
        || frame.getInt() != Protocol.MAGIC) {
      return Optional.of("the first frame must be a HELLO");
    }
    int version = Short.toUnsignedInt(frame.getShort());
    if (version != Protocol.VERSION) {
      return Optional.of("this server speaks version " + Protocol.VERSION + ", not " + version);
    }
    int role = Short.toUnsignedInt(frame.getShort());
    if (role != offeredRole) {
      return Optional.of("this server has no role " + role);
    }
    if (frame.remaining() != Protocol.TOKEN_BYTES) {
      return Optional.of("the token is wrong");
    }
    return Optional.empty();
  }

  @Override
  public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
    refuse(context, String.valueOf(cause.getMessage()));
  }

  private void refuse(ChannelHandlerContext context, String reason) {
    if (!refused) {
      refused = true;
      context
          .writeAndFlush(Frames.ofText(Protocol.REFUSED, reason))
          .addListener(ChannelFutureListener.CLOSE);
    }
  }
}
