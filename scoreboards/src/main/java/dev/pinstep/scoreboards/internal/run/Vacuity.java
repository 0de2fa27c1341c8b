package dev.pinstep.scoreboards.internal.run;

import dev.pinstep.scoreboards.internal.check.Failure;

/** Why a run in which no pin was wrong is no pass. */
public enum Vacuity {
  NOTHING_COMPARED("nothing was compared: every output was unknown, ignored or waived"),
  NO_LIT_DOT("no lit dot was compared, so this test of the display shows nothing"),
  NO_TRANSFER(
      "the stimulus has no transfer to the chip, so it shows nothing;"
          + " check the address and which signal goes to which pin");

  private final String message;

  Vacuity(String message) {
    this.message = message;
  }

  /** Returns the failure of a run of so many cycles. */
  Failure after(long cycles) {
    return Failure.of(Math.max(0, cycles - 1), message);
  }

  /** Tells whether a failure is this one. */
  boolean is(Failure failure) {
    return failure.message().equals(message);
  }
}
