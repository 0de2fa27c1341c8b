package dev.pinstep.bridge.internal.socket;

import dev.pinstep.bridge.internal.protocol.BridgeException;
import dev.pinstep.bridge.internal.protocol.Frames;
import dev.pinstep.bridge.internal.protocol.Link;
import dev.pinstep.bridge.internal.protocol.Protocol;
import dev.pinstep.bridge.internal.protocol.Shape;
import dev.pinstep.bridge.internal.protocol.Waiting;
import dev.pinstep.bridge.internal.protocol.Wire;
import dev.pinstep.bridge.internal.protocol.WireLink;
import io.netty.channel.ChannelFutureListener;
import io.netty.channel.ChannelHandlerContext;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/** A place at a {@link Server} for one simulator, which must show the invitation's token. */
public final class Invitation {
  /** Starting a process on a busy machine may take longer than a batch is allowed. */
  private static final Duration TIME_TO_START = Duration.ofMinutes(1);

  private final int port;
  private final Shape shape;
  private final Duration patience;
  private final Token token = Token.random();
  private final CompletableFuture<Wire> arrival = new CompletableFuture<>();

  Invitation(int port, Shape shape, Duration patience) {
    this.port = port;
    this.shape = shape;
    this.patience = patience;
  }

  /** Returns the environment variables that tell an agent where to connect, and the token. */
  public Map<String, String> environment() {
    return Map.of("PINSTEP_PORT", Integer.toString(port), "PINSTEP_TOKEN", token.text());
  }

  /**
   * Waits for the simulator.
   *
   * @throws BridgeException if it does not come, or the invitation is withdrawn
   */
  public Link accept() {
    try {
      return new WireLink(Waiting.await(arrival, TIME_TO_START.plus(patience)), shape);
    } finally {
      withdraw();
    }
  }

  /** Makes the token worthless, and ends a wait in {@link #accept}. A link is not affected. */
  public void withdraw() {
    arrival.completeExceptionally(new IOException("the agent never connected"));
  }

  boolean isSettled() {
    return arrival.isDone();
  }

  boolean matches(byte[] shown) {
    return token.matches(shown);
  }

  /** Puts a wire in the place of the handshake, and welcomes the peer. */
  void admit(ChannelHandlerContext handshake) {
    SocketWire wire = new SocketWire(handshake.channel(), patience);
    handshake.pipeline().get(FrameCodec.class).allow(shape.replyLimit());
    handshake.pipeline().replace(handshake.handler(), "wire", wire);
    ByteBuffer welcome = Frames.begin(Frames.allocate(3 * Integer.BYTES), Protocol.WELCOME);
    welcome.putInt(shape.inputBits()).putInt(shape.outputBits()).putInt(shape.probedBits());
    handshake
        .channel()
        .writeAndFlush(Frames.end(welcome))
        .addListener(ChannelFutureListener.CLOSE_ON_FAILURE);
    if (!arrival.complete(wire)) {
      wire.close();
    }
  }
}
