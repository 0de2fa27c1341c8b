package dev.pinstep.sim.internal.backend.icarus;

import dev.pinstep.sim.internal.backend.Simulator;
import dev.pinstep.sim.internal.backend.SimulatorProvider;
import dev.pinstep.sim.internal.cache.Cache;
import dev.pinstep.sim.internal.tools.ToolStatus;
import dev.pinstep.sim.internal.tools.Toolbox;
import java.nio.file.Path;
import java.util.List;

/** Offers {@code --sim icarus}. */
public final class IcarusProvider implements SimulatorProvider {
  @Override
  public String choice() {
    return "icarus";
  }

  @Override
  public String title() {
    return "Icarus";
  }

  @Override
  public Simulator create(String sim, boolean inProcess, List<Path> searchPath, Cache cache) {
    return new Icarus(new Toolbox(searchPath, cache), cache);
  }

  @Override
  public List<ToolStatus> findTools(List<Path> searchPath) {
    return List.of(
        ToolStatus.of(Icarus.IVERILOG, searchPath), ToolStatus.of(Icarus.VVP, searchPath));
  }
}
