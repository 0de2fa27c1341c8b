package dev.pinstep.bridge.internal;

import io.netty.bootstrap.ServerBootstrap;
import io.netty.channel.AdaptiveRecvByteBufAllocator;
import io.netty.channel.Channel;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.ChannelOption;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.nio.NioIoHandler;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;

/**
 * Listens on loopback, on a port that the system picks, for the peers that it has invited. Its
 * threads do not keep the JVM alive.
 */
public final class Server implements AutoCloseable {
  private static final int CORES_PER_THREAD = 4;
  private static final int SMALLEST_READ = 1 << 10;
  private static final int LARGEST_READ = 1 << 18;

  private final Set<Invitation> invitations = ConcurrentHashMap.newKeySet();
  private final EventLoopGroup threads;
  private final InetSocketAddress address;

  /** Starts listening. */
  public Server() {
    threads =
        new MultiThreadIoEventLoopGroup(
            Math.max(1, Runtime.getRuntime().availableProcessors() / CORES_PER_THREAD),
            new DefaultThreadFactory("pinstep-bridge", true),
            NioIoHandler.newFactory());
    Channel listener =
        new ServerBootstrap()
            .group(threads)
            .channel(NioServerSocketChannel.class)
            .childOption(ChannelOption.TCP_NODELAY, true)
            .childOption(
                ChannelOption.RECVBUF_ALLOCATOR,
                new AdaptiveRecvByteBufAllocator(SMALLEST_READ, SMALLEST_READ, LARGEST_READ))
            .childHandler(
                new ChannelInitializer<Channel>() {
                  @Override
                  protected void initChannel(Channel peer) {
                    peer.pipeline()
                        .addLast(
                            new FrameCodec(Protocol.MAX_HELLO_BYTES),
                            new Handshake(Server.this::claim));
                  }
                })
            // Not getLoopbackAddress(), which may be IPv6: the protocol names this address.
            .bind("127.0.0.1", 0)
            .syncUninterruptibly()
            .channel();
    address = (InetSocketAddress) listener.localAddress();
  }

  /**
   * Makes a token that admits one simulator.
   *
   * @param patience how long its link waits for one answer
   */
  public Invitation invite(Shape shape, Duration patience) {
    invitations.removeIf(Invitation::isSettled);
    Invitation invitation = new Invitation(address.getPort(), shape, patience);
    invitations.add(invitation);
    return invitation;
  }

  InetSocketAddress address() {
    return address;
  }

  private Optional<Invitation> claim(byte[] token) {
    return invitations.stream()
        .filter(invitation -> invitation.matches(token) && !invitation.isSettled())
        .findAny()
        .filter(invitations::remove);
  }

  /** Stops listening and hangs up on every peer. */
  @Override
  public void close() {
    invitations.forEach(Invitation::withdraw);
    threads.shutdownGracefully(0, 1, TimeUnit.SECONDS).syncUninterruptibly();
  }
}
