package dev.pinstep.bridge.internal.protocol;

import java.util.List;

/** Some cycles, and the changes of ports in them, in order of cycle and phase. */
public record Batch(int cycles, List<Change> changes) {
  /**
   * A port's new value.
   *
   * @param cycle counted from the start of the batch
   * @param letters one of {@code UX01ZWLH-} for each bit, leftmost first
   */
  public record Change(int cycle, int phase, int port, String letters) {
    /** Returns the room that the change takes in a frame. */
    public int bytes() {
      return (4 * Short.BYTES) + letters.length();
    }
  }
}
