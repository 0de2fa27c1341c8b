package dev.pinstep.bridge.internal.socket;

import dev.pinstep.bridge.internal.protocol.Client;
import dev.pinstep.bridge.internal.protocol.Protocol;
import dev.pinstep.bridge.internal.protocol.Shape;
import io.netty.bootstrap.ServerBootstrap;
import io.netty.channel.AdaptiveRecvByteBufAllocator;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.ChannelOption;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.nio.NioIoHandler;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Listens for peers of one role: the simulators that it has invited, or tests that know its token.
 * Its threads do not keep the JVM alive.
 */
public final class Server implements AutoCloseable {
  private static final int CORES_PER_THREAD = 4;
  private static final int SMALLEST_READ = 1 << 10;
  private static final int LARGEST_READ = 1 << 18;

  private final Set<Invitation> invitations;
  private final EventLoopGroup threads;
  private final InetSocketAddress address;

  /** Starts listening for simulators, on loopback and on a port that the system picks. */
  public Server() {
    this(ConcurrentHashMap.newKeySet());
  }

  // Not getLoopbackAddress(), which may be IPv6: the protocol names this address.
  @SuppressWarnings("AddressSelection")
  private Server(Set<Invitation> invitations) {
    this(
        new InetSocketAddress("127.0.0.1", 0),
        invitations,
        () -> new Handshake(token -> claim(invitations, token)));
  }

  private Server(
      InetSocketAddress wanted, Set<Invitation> invitations, Supplier<Handshake> handshake) {
    this.invitations = invitations;
    threads =
        new MultiThreadIoEventLoopGroup(
            Math.max(1, Runtime.getRuntime().availableProcessors() / CORES_PER_THREAD),
            new DefaultThreadFactory("pinstep-bridge", true),
            NioIoHandler.newFactory());
    ChannelFuture bound =
        new ServerBootstrap()
            .group(threads)
            .channel(NioServerSocketChannel.class)
            .childOption(ChannelOption.TCP_NODELAY, true)
            .childOption(ChannelOption.SO_KEEPALIVE, true)
            .childOption(
                ChannelOption.RECVBUF_ALLOCATOR,
                new AdaptiveRecvByteBufAllocator(SMALLEST_READ, SMALLEST_READ, LARGEST_READ))
            .childHandler(
                new ChannelInitializer<Channel>() {
                  @Override
                  protected void initChannel(Channel peer) {
                    peer.pipeline()
                        .addLast(new FrameCodec(Protocol.MAX_HELLO_BYTES), handshake.get());
                  }
                })
            .bind(wanted)
            .awaitUninterruptibly();
    if (!bound.isSuccess()) {
      stopThreads();
      throw new UncheckedIOException(new IOException(bound.cause().getMessage(), bound.cause()));
    }
    address = (InetSocketAddress) bound.channel().localAddress();
  }

  /**
   * Starts listening for tests. The token admits any number of them.
   *
   * @param host serves one test, on a thread of its own; the server hangs up when it returns
   * @throws UncheckedIOException if the address cannot be had
   */
  public static Server forTests(InetSocketAddress address, Token token, Consumer<Client> host) {
    Handshake.Admission admission = handshake -> ClientHandler.admit(handshake, host);
    return new Server(
        address,
        ConcurrentHashMap.newKeySet(),
        () ->
            new Handshake(
                Protocol.TEST_ROLE,
                shown -> token.matches(shown) ? Optional.of(admission) : Optional.empty()));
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

  /** Returns where the server listens. */
  public InetSocketAddress address() {
    return address;
  }

  private static Optional<Handshake.Admission> claim(Set<Invitation> invitations, byte[] token) {
    return invitations.stream()
        .filter(invitation -> invitation.matches(token) && !invitation.isSettled())
        .findAny()
        .filter(invitations::remove)
        .map(invitation -> invitation::admit);
  }

  /** Stops listening and hangs up on every peer. */
  @Override
  public void close() {
    invitations.forEach(Invitation::withdraw);
    stopThreads();
  }

  private void stopThreads() {
    threads.shutdownGracefully(0, 1, TimeUnit.SECONDS).syncUninterruptibly();
  }
}
