package dev.pinstep.sim.internal.backend.cocotb;

import dev.pinstep.model.InputException;
import dev.pinstep.sim.internal.backend.Simulator;
import dev.pinstep.sim.internal.backend.SimulatorProvider;
import dev.pinstep.sim.internal.cache.Cache;
import dev.pinstep.sim.internal.tools.ToolStatus;
import java.nio.file.Path;
import java.util.List;

/** Offers {@code --sim cocotb:SIM}. */
public final class CocotbProvider implements SimulatorProvider {
  private static final String PREFIX = "cocotb:";

  @Override
  public String choice() {
    return PREFIX + "SIM";
  }

  @Override
  public String title() {
    return "cocotb";
  }

  @Override
  public boolean accepts(String sim) {
    return sim.startsWith(PREFIX);
  }

  @Override
  public Simulator create(String sim, boolean inProcess, List<Path> searchPath, Cache cache) {
    String python = Cocotb.choosePython(System.getenv());
    return CocotbSimulator.of(sim.substring(PREFIX.length()), python, searchPath, cache);
  }

  @Override
  public List<ToolStatus> findTools(List<Path> searchPath) {
    return List.of(status(Cocotb.choosePython(System.getenv())));
  }

  static ToolStatus status(String python) {
    String purpose = "--sim cocotb:SIM";
    try {
      Cocotb cocotb = Cocotb.of(python);
      return new ToolStatus(
          "cocotb", purpose, cocotb.python(), cocotb.version(), Cocotb.HOW_TO_GET, true);
    } catch (InputException e) {
      return new ToolStatus("cocotb", purpose, null, null, String.valueOf(e.getMessage()), true);
    }
  }
}
