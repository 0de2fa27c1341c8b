package dev.pinstep.bridge.internal.protocol;

import org.apache.commons.lang3.Validate;

/**
 * The widths of a board's ports.
 *
 * @param inputBits the width of {@code in}
 * @param outputBits the width of {@code out}
 * @param probedBits how many of the lowest bits of {@code out} are sampled with {@code probe} high
 */
public record Shape(int inputBits, int outputBits, int probedBits) {
  private static final int MAX_BITS = 65_536;

  /** Checks the widths. */
  public Shape {
    Validate.inclusiveBetween(1, MAX_BITS, inputBits);
    Validate.inclusiveBetween(1, MAX_BITS, outputBits);
    Validate.inclusiveBetween(0, outputBits, probedBits);
  }

  int inputWords() {
    return (inputBits + Long.SIZE - 1) / Long.SIZE;
  }

  int outputWords() {
    return (outputBits + Long.SIZE - 1) / Long.SIZE;
  }

  /** Returns the most bytes in the payload of a request to the agent. */
  public int requestLimit() {
    return Protocol.payloadLimit(inputWords());
  }

  /** Returns the most bytes in the payload of a reply from the agent. */
  public int replyLimit() {
    return Protocol.payloadLimit(2 * outputWords());
  }
}
