package dev.pinstep.sim.internal.simulators;

import dev.pinstep.model.InputException;
import dev.pinstep.sim.internal.backend.Simulator;
import dev.pinstep.sim.internal.backend.SimulatorProvider;
import dev.pinstep.sim.internal.backend.cocotb.CocotbProvider;
import dev.pinstep.sim.internal.backend.icarus.IcarusProvider;
import dev.pinstep.sim.internal.backend.verilator.VerilatorProvider;
import dev.pinstep.sim.internal.cache.Cache;
import dev.pinstep.sim.internal.tools.Tool;
import dev.pinstep.sim.internal.tools.ToolStatus;
import dev.pinstep.sim.internal.tools.Toolbox;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** The back ends that a user can choose from. */
public final class Simulators {
  /** The back ends, in the order in which messages name them. */
  private static final List<SimulatorProvider> ALL =
      List.of(new VerilatorProvider(), new IcarusProvider(), new CocotbProvider());

  private Simulators() {}

  /**
   * Chooses a back end.
   *
   * @param sim a value of {@code --sim}
   * @param transport {@code socket}, or {@code jna} for a back end that can run inside the JVM
   * @param cacheFolder where builds are kept; processes may share it
   */
  public static Simulator of(String sim, String transport, Path cacheFolder) {
    if (!List.of("socket", "jna").contains(transport)) {
      throw new InputException("there is no transport \"" + transport + "\". Use socket or jna.");
    }
    SimulatorProvider provider =
        ALL.stream().filter(each -> each.accepts(sim)).findFirst().orElseThrow(() -> unknown(sim));
    boolean inProcess = transport.equals("jna");
    if (inProcess && !provider.runsInProcess()) {
      throw new InputException(
          "%s cannot run inside the JVM. Use --transport socket, or --sim %s."
              .formatted(
                  provider.title(),
                  choices(ALL.stream().filter(SimulatorProvider::runsInProcess))));
    }
    return provider.create(sim, inProcess, Toolbox.systemPath(), new Cache(cacheFolder));
  }

  private static InputException unknown(String sim) {
    int last = ALL.size() - 1;
    return new InputException(
        "there is no simulator \"%s\". Use %s, or %s."
            .formatted(sim, choices(ALL.stream().limit(last)), ALL.get(last).choice()));
  }

  private static String choices(Stream<SimulatorProvider> providers) {
    return providers.map(SimulatorProvider::choice).collect(Collectors.joining(" or "));
  }

  /** Looks for every back end's tools, and for the shared ones. The optional ones come last. */
  public static List<ToolStatus> findTools() {
    return findTools(Toolbox.systemPath());
  }

  /**
   * Returns the values of {@code --sim} that need no further choice, and whose own tools are there.
   */
  public static List<String> found() {
    return ALL.stream()
        .filter(
            each ->
                each.findTools(Toolbox.systemPath()).stream()
                    .allMatch(tool -> tool.found() && !tool.optional()))
        .map(SimulatorProvider::choice)
        .toList();
  }

  static List<ToolStatus> findTools(List<Path> searchPath) {
    List<ToolStatus> own =
        ALL.stream().flatMap(each -> each.findTools(searchPath).stream()).toList();
    List<ToolStatus> all = new ArrayList<>();
    own.stream().filter(tool -> !tool.optional()).forEach(all::add);
    all.add(ToolStatus.of(Tool.CXX, searchPath));
    all.add(ToolStatus.of(Tool.YOSYS, searchPath));
    own.stream().filter(ToolStatus::optional).forEach(all::add);
    return List.copyOf(all);
  }

  /**
   * Returns {@code $PINSTEP_CACHE}, else {@code $XDG_CACHE_HOME/pinstep}, else {@code
   * ~/.cache/pinstep}.
   */
  public static Path defaultCache() {
    String own = System.getenv("PINSTEP_CACHE");
    if (StringUtils.isNotEmpty(own)) {
      return Path.of(own);
    }
    String shared = System.getenv("XDG_CACHE_HOME");
    if (StringUtils.isNotEmpty(shared)) {
      return Path.of(shared, "pinstep");
    }
    String home = System.getenv("HOME");
    return Path.of(
        StringUtils.isEmpty(home) ? System.getProperty("user.home") : home, ".cache", "pinstep");
  }
}
