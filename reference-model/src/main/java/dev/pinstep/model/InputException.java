package dev.pinstep.model;

/** Something that the user gave is wrong. The message names the cause and the mend. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Refuses an input. */
  public InputException(String message) {
    super(message);
  }

  /** Refuses an input because of a failure further down. */
  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
