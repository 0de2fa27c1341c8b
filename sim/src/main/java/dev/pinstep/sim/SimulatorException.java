package dev.pinstep.sim;

/** The clone did not build, or its simulator ended or hung. The message is complete for a user. */
public final class SimulatorException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates an exception whose message names the cause and the mend. */
  public SimulatorException(String message) {
    super(message);
  }

  /** Creates an exception whose message names the cause and the mend. */
  public SimulatorException(String message, Throwable cause) {
    super(message, cause);
  }
}
