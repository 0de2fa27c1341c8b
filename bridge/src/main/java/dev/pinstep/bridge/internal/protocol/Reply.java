package dev.pinstep.bridge.internal.protocol;

import java.util.List;

/** What the server answers a test. */
public sealed interface Reply {
  /** The request was met. What the fields mean depends on the request. */
  record Done(List<String> fields) implements Reply {
    /** Makes the reply from single fields. */
    public static Done of(String... fields) {
      return new Done(List.of(fields));
    }
  }

  /** What the test is to put on the ports in the next cycles. */
  record Drive(Batch batch) implements Reply {}

  /** The request cannot be met. */
  record Declined(String reason) implements Reply {}
}
