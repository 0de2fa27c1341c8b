package dev.pinstep.sim.internal.backend.launch;

import dev.pinstep.bridge.internal.protocol.BridgeException;
import dev.pinstep.sim.SimulatorException;
import java.io.Closeable;
import java.io.IOException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** What surrounds one simulation: its log and its process, if it has one. */
final class SimulatorRun {
  /** Time for a process to write its last waves after the server has hung up. */
  private static final Duration GRACE = Duration.ofSeconds(5);

  private final RunLog log;
  private final @Nullable SimulatorProcess process;
  private final Closeable afterwards;
  private boolean finished;

  SimulatorRun(RunLog log, @Nullable SimulatorProcess process, Closeable afterwards) {
    this.log = log;
    this.process = process;
    this.afterwards = afterwards;
  }

  /** Ends the process, whose link is closed, and completes the run's files. */
  void finish(boolean gently) {
    if (finished) {
      return;
    }
    finished = true;
    if (process != null) {
      process.end(gently ? GRACE : Duration.ZERO);
    }
    try (afterwards) {
      log.close();
    } catch (IOException e) {
      throw new SimulatorException(
          "cannot complete the run's log or waves (" + e + "). Check the output folder.", e);
    }
  }

  /** Ends the run, whose link has failed and is closed, and puts all that is known in a message. */
  SimulatorException explain(BridgeException failure) {
    finish(failure.kind() != BridgeException.Kind.HUNG);
    StringBuilder message = new StringBuilder(headline(failure));
    message.append(": ").append(failure.getMessage()).append('\n');
    log.lastLines().forEach(line -> message.append("  ").append(line).append('\n'));
    message.append(mend(failure)).append(" The log is ").append(log.path());
    return new SimulatorException(message.toString(), failure);
  }

  private String headline(BridgeException failure) {
    return switch (failure.kind()) {
      case STOPPED -> "the simulation stopped";
      case HUNG -> process == null ? "the simulator hung" : "the simulator hung and was killed";
      case LOST -> "the simulator " + (process == null ? "failed" : process.fate());
    };
  }

  private String mend(BridgeException failure) {
    return switch (failure.kind()) {
      case STOPPED ->
          String.valueOf(failure.getMessage()).startsWith("$readmem")
              ? "Put the file beside the sources, or name it among the memory files."
              : "Mend the clone, so that it runs for as long as it is clocked.";
      case HUNG ->
          "Look in the clone for a combinational loop, or a loop without end."
              + (process == null
                  ? " Under JNA it runs on until the JVM ends; --transport socket can kill it."
                  : "");
      case LOST -> "If nothing else killed it and memory did not run out, try the other simulator.";
    };
  }
}
