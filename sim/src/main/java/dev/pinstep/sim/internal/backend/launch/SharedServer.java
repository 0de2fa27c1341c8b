package dev.pinstep.sim.internal.backend.launch;

import dev.pinstep.bridge.internal.socket.Server;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** The one server that all simulator processes of this JVM connect to. */
public final class SharedServer {
  private static @Nullable Server server;

  private SharedServer() {}

  /** Returns the server, which the first call starts. */
  static synchronized Server get() {
    if (server == null) {
      server = new Server();
    }
    return server;
  }

  /** Has another thread start it. If that fails, so will the first run, and it will say why. */
  @SuppressWarnings("FutureReturnValueIgnored")
  public static void startSoon() {
    CompletableFuture.runAsync(SharedServer::get);
  }

  /**
   * Stops the server if it runs. A JVM that exits waits 0.3 s for a thread that is in a system
   * call, as the server's always is.
   */
  public static synchronized void stop() {
    if (server != null) {
      server.close();
      server = null;
    }
  }
}
