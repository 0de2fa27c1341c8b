package dev.pinstep.sim.internal.serve;

import dev.pinstep.bridge.internal.socket.Server;
import dev.pinstep.bridge.internal.socket.Token;
import dev.pinstep.model.InputException;
import dev.pinstep.sim.internal.bench.Bench;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;

/** A server at which each test that shows the token gets a golden model of its own. */
public final class Service implements AutoCloseable {
  private final Server server;

  /**
   * Starts listening.
   *
   * @param token 32 hexadecimal digits
   * @param benches finds the bench that a test names
   * @param results where each test's pictures and script go
   * @param log takes a line for each verdict and each broken connection, from any thread
   * @throws InputException if the token or the address will not do
   */
  public Service(
      InetSocketAddress address,
      String token,
      Function<String, Bench> benches,
      Path results,
      Consumer<String> log) {
    Token secret =
        Token.parse(token)
            .orElseThrow(
                () ->
                    new InputException(
                        "a token is 32 hexadecimal digits; `openssl rand -hex 16` makes one"));
    Folders folders = new Folders(results);
    try {
      server =
          Server.forTests(
              address, secret, guest -> new Session(guest, benches, folders, log).serve());
    } catch (UncheckedIOException e) {
      throw new InputException(
          "cannot listen on port %d of %s (%s); choose another --host or --port"
              .formatted(
                  address.getPort(),
                  address.getHostString(),
                  Objects.requireNonNullElse(e.getCause(), e).getMessage()),
          e);
    }
  }

  /** Returns a token that nobody can guess. */
  public static String newToken() {
    return Token.random().text();
  }

  /** Returns where the service listens. */
  public InetSocketAddress address() {
    return server.address();
  }

  /** Stops listening, and hangs up on every test. */
  @Override
  public void close() {
    server.close();
  }
}
