package dev.pinstep.sim.internal.backend;

import dev.pinstep.sim.internal.cache.Cache;
import dev.pinstep.sim.internal.tools.ToolStatus;
import java.nio.file.Path;
import java.util.List;

/** What a back end's package offers to the list of simulators. */
public interface SimulatorProvider {
  /** Returns the value of {@code --sim} that chooses this back end, as a message shows it. */
  String choice();

  /** Returns what a sentence calls this back end. */
  String title();

  /** Tells whether a value of {@code --sim} chooses this back end. */
  default boolean accepts(String sim) {
    return sim.equals(choice());
  }

  /** Tells whether a simulation can run inside the JVM, under {@code --transport jna}. */
  default boolean runsInProcess() {
    return false;
  }

  /**
   * Makes the simulator.
   *
   * @param sim a value that this {@link #accepts}
   * @param inProcess true only if this {@link #runsInProcess}
   * @param searchPath the folders in which programs are looked for
   */
  Simulator create(String sim, boolean inProcess, List<Path> searchPath, Cache cache);

  /** Looks for the tools that this back end adds to those of {@code pinstep doctor}. */
  List<ToolStatus> findTools(List<Path> searchPath);
}
