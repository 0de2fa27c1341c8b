package dev.pinstep.bridge.internal.socket;

import dev.pinstep.bridge.internal.protocol.Frames;
import dev.pinstep.bridge.internal.protocol.Waiting;
import dev.pinstep.bridge.internal.protocol.Wire;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFutureListener;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * A wire to an admitted peer. The event loop always reads, so the agent never blocks on a reply;
 * memory stays bounded because only replies that were asked for are kept.
 */
final class SocketWire extends SimpleChannelInboundHandler<ByteBuffer> implements Wire {
  private final Channel channel;
  private final Duration patience;

  /** Replies not yet taken. Only the link's thread uses it. */
  private final Queue<CompletableFuture<ByteBuffer>> untaken = new ArrayDeque<>();

  /** Replies not yet arrived. Guarded by this, as is {@link #loss}. */
  private final Queue<CompletableFuture<ByteBuffer>> awaited = new ArrayDeque<>();

  private @Nullable Throwable loss;

  SocketWire(Channel channel, Duration patience) {
    super(ByteBuffer.class);
    this.channel = channel;
    this.patience = patience;
  }

  @Override
  public ByteBuffer buffer(int payloadBytes) {
    return Frames.allocate(payloadBytes);
  }

  @Override
  public void post(ByteBuffer request) {
    CompletableFuture<ByteBuffer> reply = new CompletableFuture<>();
    untaken.add(reply);
    synchronized (this) {
      if (loss != null) {
        reply.completeExceptionally(loss);
        return;
      }
      awaited.add(reply);
    }
    channel.writeAndFlush(request).addListener(ChannelFutureListener.CLOSE_ON_FAILURE);
  }

  @Override
  public ByteBuffer take() {
    return Waiting.awaitOldest(untaken, patience);
  }

  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // Nothing can be done about a failed close.
  public void close() {
    channel.close();
  }

  @Override
  protected synchronized void channelRead0(ChannelHandlerContext context, ByteBuffer frame) {
    CompletableFuture<ByteBuffer> reply = awaited.poll();
    if (reply == null) {
      lose(new IOException("the agent sent a frame that nobody asked for"));
    } else {
      reply.complete(frame);
    }
  }

  @Override
  public void channelInactive(ChannelHandlerContext context) {
    lose(new IOException("the connection ended"));
  }

  @Override
  public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
    lose(cause instanceof IOException ? new IOException("the connection ended") : cause);
  }

  private synchronized void lose(Throwable cause) {
    if (loss == null) {
      loss = cause;
      awaited.forEach(reply -> reply.completeExceptionally(cause));
      awaited.clear();
      close();
    }
  }
}
