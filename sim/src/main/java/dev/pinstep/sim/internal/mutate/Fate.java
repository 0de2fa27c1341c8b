package dev.pinstep.sim.internal.mutate;

import java.util.Locale;

/**
 * What became of a mutant.
 *
 * @param test the test that failed, or under which the simulator did; else empty
 * @param message what the simulator's failure was; else empty
 */
public record Fate(Mutant mutant, Status status, String test, String message) {
  /** The possible ends. */
  public enum Status {
    /** A test failed. */
    CAUGHT,
    /** It is proven that no test could fail. */
    EQUIVALENT,
    /** Every test passed. */
    SURVIVED,
    /** No test failed, but the simulator ended or hung in one. */
    ERROR;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
