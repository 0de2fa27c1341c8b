package dev.pinstep.bridge.internal.socket;

import dev.pinstep.bridge.internal.protocol.BridgeException;
import dev.pinstep.bridge.internal.protocol.Client;
import dev.pinstep.bridge.internal.protocol.ClientCodec;
import dev.pinstep.bridge.internal.protocol.Frames;
import dev.pinstep.bridge.internal.protocol.Protocol;
import dev.pinstep.bridge.internal.protocol.Reply;
import dev.pinstep.bridge.internal.protocol.Request;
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
final class ClientHandler extends SimpleChannelInboundHandler<ByteBuffer> implements Client {
  private static final ThreadFactory THREADS = new DefaultThreadFactory("pinstep-client", true);

  private final Channel channel;

  /** Guarded by this, as is {@link #loss}. */
  private @Nullable ByteBuffer waiting;

  private @Nullable String loss;

  private ClientHandler(Channel channel) {
    super(ByteBuffer.class);
    this.channel = channel;
  }

  /** Puts a handler in the place of the handshake, and starts the thread that serves the test. */
  static void admit(ChannelHandlerContext handshake, Consumer<Client> host) {
    ClientHandler client = new ClientHandler(handshake.channel());
    handshake.pipeline().get(FrameCodec.class).allow(Protocol.MAX_TEXT_BYTES);
    handshake.pipeline().replace(handshake.handler(), "client", client);
    THREADS.newThread(() -> client.serve(host)).start();
  }

  private void serve(Consumer<Client> host) {
    try {
      write(Frames.ofText(Protocol.WELCOME, ""));
      host.accept(this);
    } finally {
      lose("the server hung up");
    }
  }

  @Override
  public Request receive() {
    return ClientCodec.decode(take());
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
    write(ClientCodec.encode(reply));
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
