package dev.pinstep.bridge.internal;

import io.netty.channel.Channel;
import io.netty.channel.ChannelFutureListener;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.nio.ByteBuffer;
import java.util.concurrent.ThreadFactory;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Hands a test's frames from the event loop to the thread that serves it. So a slow model, or a
 * test that does not read, holds up nobody else, and at most one frame waits in memory.
 */
final class GuestHandler extends SimpleChannelInboundHandler<ByteBuffer> implements Guest {
  private static final ThreadFactory THREADS = new DefaultThreadFactory("pinstep-guest", true);

  private final Channel channel;

  /** Guarded by this, as is {@link #loss}. */
  private @Nullable ByteBuffer waiting;

  private @Nullable String loss;

  private GuestHandler(Channel channel) {
    super(ByteBuffer.class);
    this.channel = channel;
  }

  /** Puts a handler in the place of the handshake, and starts the thread that serves the test. */
  static void admit(ChannelHandlerContext handshake, Consumer<Guest> host) {
    GuestHandler guest = new GuestHandler(handshake.channel());
    handshake.pipeline().get(FrameCodec.class).allow(Protocol.MAX_TEXT_BYTES);
    handshake.pipeline().replace(handshake.handler(), "guest", guest);
    THREADS.newThread(() -> guest.serve(host)).start();
  }

  private void serve(Consumer<Guest> host) {
    try {
      write(Frames.ofText(Protocol.WELCOME, ""));
      host.accept(this);
    } finally {
      lose("the server hung up");
    }
  }

  @Override
  public Request receive() {
    return GuestCodec.decode(take());
  }

  private synchronized ByteBuffer take() {
    while (waiting == null && loss == null) {
      try {
        wait();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        lose("the server was interrupted");
      }
    }
    ByteBuffer frame = waiting;
    waiting = null;
    if (frame == null || loss != null) {
      throw new BridgeException(BridgeException.Kind.LOST, String.valueOf(loss));
    }
    return frame;
  }

  @Override
  public void send(Reply reply) {
    write(GuestCodec.encode(reply));
  }

  private void write(ByteBuffer frame) {
    if (channel.isActive()) {
      channel
          .writeAndFlush(frame)
          .addListener(ChannelFutureListener.CLOSE_ON_FAILURE)
          .awaitUninterruptibly();
    }
  }

  @Override
  protected synchronized void channelRead0(ChannelHandlerContext context, ByteBuffer frame) {
    if (waiting != null) {
      lose("the client did not wait for a reply");
    }
    waiting = frame;
    notifyAll();
  }

  @Override
  public void channelInactive(ChannelHandlerContext context) {
    lose("the connection ended");
  }

  @Override
  public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
    lose(String.valueOf(cause.getMessage()));
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Nothing can be done about a failed close.
  private synchronized void lose(String reason) {
    if (loss == null) {
      loss = reason;
      notifyAll();
      channel.close();
    }
  }
}
