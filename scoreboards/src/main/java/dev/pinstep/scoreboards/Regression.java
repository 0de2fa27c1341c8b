package dev.pinstep.scoreboards;

import java.util.List;

/**
 * The directed tests of a chip. Implementations are found through {@link java.util.ServiceLoader}.
 */
public interface Regression {
  /** Returns the name of the chip. */
  String chip();

  /** Returns the tests, each with a name of its own. */
  List<Scenario> tests();
}
