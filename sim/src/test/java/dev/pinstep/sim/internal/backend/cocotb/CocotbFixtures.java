package dev.pinstep.sim.internal.backend.cocotb;

import dev.pinstep.sim.internal.backend.Simulator;
import dev.pinstep.sim.internal.cache.Cache;
import dev.pinstep.sim.internal.tools.Toolbox;
import java.nio.file.Path;

/** Lets the conformance tests choose the Python, which a user does through the environment. */
public final class CocotbFixtures {
  private CocotbFixtures() {}

  public static Simulator simulator(String name, String python, Path cacheFolder) {
    return CocotbSimulator.of(name, python, Toolbox.systemPath(), new Cache(cacheFolder));
  }
}
