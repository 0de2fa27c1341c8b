package dev.pinstep.scoreboards;

import java.util.List;
import java.util.Optional;

/** The tests of a chip. Implementations are found through {@link java.util.ServiceLoader}. */
public interface Regression {
  /** Returns the name of the chip. */
  String chip();

  /** Returns the directed tests, each with a name of its own. */
  List<Scenario> tests();

  /** Returns the stimulus of the test {@code random}. By default there is no such test. */
  default Optional<Traffic> traffic() {
    return Optional.empty();
  }
}
