package dev.pinstep.bridge.internal.protocol;

import org.jspecify.annotations.Nullable;

/** The simulation behind a {@link Link} failed, went silent or broke the protocol. */
public final class BridgeException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** What became of the simulation. */
  public enum Kind {
    /** The agent reported that the design ended it, as {@code $finish} does. */
    STOPPED,
    /** It did not answer in time. */
    HUNG,
    /** The connection ended, or carried something that is not the protocol. */
    LOST
  }

  private final Kind kind;

  /** Reports a failure. */
  public BridgeException(Kind kind, String message) {
    this(kind, message, null);
  }

  /** Reports a failure that has a cause further down. */
  public BridgeException(Kind kind, String message, @Nullable Throwable cause) {
    super(message, cause);
    this.kind = kind;
  }

  /** Returns what became of the simulation. */
  public Kind kind() {
    return kind;
  }
}
