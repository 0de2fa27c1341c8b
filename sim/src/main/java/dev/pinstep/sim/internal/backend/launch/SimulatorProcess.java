package dev.pinstep.sim.internal.backend.launch;

import dev.pinstep.bridge.internal.socket.Invitation;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/**
 * A simulator in a process of its own, whose output is always being read. Its standard input stays
 * open: the agent ends the process when that closes, and so never outlives the JVM.
 */
final class SimulatorProcess {
  private static final int BUFFER_BYTES = 1 << 16;
  private static final int FIRST_SIGNAL_STATUS = 129;
  private static final long DRAIN_MILLIS = 2000;

  /** What a user sets for cocotb tests of their own, and must not reach the agent. */
  private static final Pattern FOREIGN =
      Pattern.compile(
          "(COCOTB|GPI|PYGPI)_.*|MODULE|TESTCASE|TOPLEVEL|RANDOM_SEED|COVERAGE|WAVES|GUI");

  private final Process process;
  private final Thread reader;
  private boolean killed;

  SimulatorProcess(
      List<String> command, Map<String, String> variables, Invitation invitation, RunLog log)
      throws IOException {
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.directory(log.path().resolveSibling(".").toFile());
    builder.environment().keySet().removeIf(FOREIGN.asMatchPredicate());
    builder.environment().putAll(variables);
    builder.environment().putAll(invitation.environment());
    process = builder.start();
    reader = new Thread(() -> drain(log, invitation), "pinstep-log-" + process.pid());
    reader.setDaemon(true);
    reader.start();
  }

  private void drain(RunLog log, Invitation invitation) {
    byte[] buffer = new byte[BUFFER_BYTES];
    try (InputStream output = process.getInputStream()) {
      for (int count = output.read(buffer); count >= 0; count = output.read(buffer)) {
        log.append(buffer, count);
      }
    } catch (IOException expected) {
      // The pipe has gone with the process, and its exit status tells the rest.
    } finally {
      invitation.withdraw();
    }
  }

  /** Gives the process some time to end by itself, and then kills it. */
  void end(Duration grace) {
    boolean interrupted = false;
    try {
      process.waitFor(grace.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      interrupted = true;
    }
    if (process.isAlive()) {
      killed = true;
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      // Through the handle, since Process would also close the pipe with its last lines unread.
      process.toHandle().destroyForcibly();
      process.onExit().join();
    }
    try {
      reader.join(DRAIN_MILLIS);
    } catch (InterruptedException e) {
      interrupted = true;
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  /** Says how the process ended. */
  String fate() {
    if (killed) {
      return "was killed by Pinstep";
    }
    int status = process.exitValue();
    String signal =
        status >= FIRST_SIGNAL_STATUS ? " (signal " + (status - FIRST_SIGNAL_STATUS + 1) + ")" : "";
    return "ended with exit status " + status + signal;
  }
}
