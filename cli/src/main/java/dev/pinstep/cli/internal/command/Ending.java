package dev.pinstep.cli.internal.command;

import java.util.Optional;
import java.util.function.IntSupplier;

/**
 * The last act of a run. It happens once, whether the run ends by itself or by a signal such as
 * Ctrl-C.
 */
final class Ending implements AutoCloseable {
  private final IntSupplier act;
  private final Thread onSignal = new Thread(this::reach, "pinstep-ending");
  private Optional<Integer> status = Optional.empty();

  /** Takes an act that returns the exit status. */
  Ending(IntSupplier act) {
    this.act = act;
    Runtime.getRuntime().addShutdownHook(onSignal);
  }

  /** Does something, unless the run is over. */
  synchronized void before(Runnable step) {
    if (status.isEmpty()) {
      step.run();
    }
  }

  /** Ends the run, and returns its exit status. */
  synchronized int reach() {
    if (status.isEmpty()) {
      status = Optional.of(ExitStatus.SIMULATOR); // An act that throws is not tried again.
      status = Optional.of(act.getAsInt());
    }
    return status.orElseThrow();
  }

  /** A run that an exception cut short stays marked as unfinished. */
  @Override
  public void close() {
    try {
      Runtime.getRuntime().removeShutdownHook(onSignal);
    } catch (IllegalStateException expected) {
      // A signal came, and the hook is running.
    }
  }
}
