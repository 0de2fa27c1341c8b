package dev.pinstep.bridge.internal.protocol;

import java.util.List;

/** What a test asks of the server. */
public sealed interface Request {
  /** Names a bench and the test. A frequency is empty where the bench's is meant. */
  record Attach(String bench, String name, String clock, String oscillator) implements Request {}

  /** Tells which of the bench's ports the design has. Changes refer to them by their place here. */
  record Declare(List<Port> ports) implements Request {}

  /** A port of the design, with the smaller bound of its range. */
  record Port(String name, int width, int lowIndex) {}

  /** What the ports did in the next cycles: phase 0 at the rising edge, and phase 1 after it. */
  record Samples(Batch batch) implements Request {}

  /** Names a script to be played. */
  record Play(String script) implements Request {}

  /** The requests that have no payload. */
  enum Plain implements Request {
    POWER_ON,
    OSCILLATE,
    MORE,
    PICTURE,
    COVERAGE,
    JUDGE,
    GRADE
  }
}
