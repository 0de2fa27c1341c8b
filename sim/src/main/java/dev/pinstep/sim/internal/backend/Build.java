package dev.pinstep.sim.internal.backend;

import dev.pinstep.bridge.internal.protocol.Link;
import java.nio.file.Path;

/** A compiled design. Any number of threads may start it at once. */
public interface Build {
  /**
   * Powers on a fresh copy of the design. The link reports failures as {@link SimulatorException}.
   */
  Link start(RunOptions options);

  /** Returns the file with the compilers' command lines and warnings. */
  Path log();

  /** Returns whether the build came from the cache. */
  boolean cached();
}
