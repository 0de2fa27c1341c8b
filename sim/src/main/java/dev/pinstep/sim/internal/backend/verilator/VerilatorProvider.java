package dev.pinstep.sim.internal.backend.verilator;

import dev.pinstep.sim.internal.backend.Simulator;
import dev.pinstep.sim.internal.backend.SimulatorProvider;
import dev.pinstep.sim.internal.cache.Cache;
import dev.pinstep.sim.internal.tools.ToolStatus;
import dev.pinstep.sim.internal.tools.Toolbox;
import java.nio.file.Path;
import java.util.List;

/** Offers {@code --sim verilator}, over either transport. */
public final class VerilatorProvider implements SimulatorProvider {
  @Override
  public String choice() {
    return "verilator";
  }

  @Override
  public String title() {
    return "Verilator";
  }

  @Override
  public boolean runsInProcess() {
    return true;
  }

  @Override
  public Simulator create(String sim, boolean inProcess, List<Path> searchPath, Cache cache) {
    return new Verilator(new Toolbox(searchPath, cache), cache, inProcess);
  }

  @Override
  public List<ToolStatus> findTools(List<Path> searchPath) {
    return List.of(ToolStatus.of(Verilator.TOOL, searchPath));
  }
}
