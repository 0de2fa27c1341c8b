package dev.pinstep.sim.internal.backend;

import dev.pinstep.model.InputException;
import dev.pinstep.sim.internal.backend.cocotb.Cocotb;
import dev.pinstep.sim.internal.backend.cocotb.CocotbSimulator;
import dev.pinstep.sim.internal.backend.icarus.Icarus;
import dev.pinstep.sim.internal.backend.launch.SharedServer;
import dev.pinstep.sim.internal.backend.verilator.Verilator;
import dev.pinstep.sim.internal.cache.Cache;
import dev.pinstep.sim.internal.tools.Toolbox;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;

/**
 * A Verilog simulator and a way of talking to it. Safe for any number of threads.
 *
 * <p>A tool that is missing gives an {@link InputException}; Verilog that does not compile gives a
 * {@link SimulatorException}.
 */
public interface Simulator {
  /** Returns {@code verilator}, {@code icarus}, or what follows {@code cocotb:}. */
  String name();

  /** Returns the simulator's version, such as {@code 5.006}. */
  String version();

  /** Returns whether outputs can be X or Z. */
  boolean fourState();

  /** Tells whether it runs millions of cycles a second, so that each batch's cost counts. */
  default boolean isFast() {
    return false;
  }

  /**
   * Lists a module's ports in the order of their names, using the simulator's own parser.
   *
   * @param parameters values for the module's parameters, as Verilog literals
   */
  List<Port> ports(Sources sources, String top, Map<String, String> parameters);

  /** Begins, on another thread, whatever the first run would have to wait for. */
  default void warmUp() {
    SharedServer.startSoon();
  }

  /** Compiles a design, unless the cache holds it. */
  Build build(Design design, BuildOptions options);

  /**
   * Chooses a back end.
   *
   * @param sim {@code verilator}, {@code icarus} or {@code cocotb:SIM}
   * @param transport {@code socket}, or for Verilator also {@code jna}
   * @param cacheFolder where builds are kept; processes may share it
   */
  static Simulator of(String sim, String transport, Path cacheFolder) {
    if (!List.of("socket", "jna").contains(transport)) {
      throw new InputException("there is no transport \"" + transport + "\". Use socket or jna.");
    }
    boolean inProcess = transport.equals("jna");
    Cache cache = new Cache(cacheFolder);
    Toolbox tools = new Toolbox(Toolbox.systemPath(), cache);
    if (sim.equals("verilator")) {
      return new Verilator(tools, cache, inProcess);
    }
    boolean throughCocotb = sim.startsWith("cocotb:");
    if (!sim.equals("icarus") && !throughCocotb) {
      throw new InputException(
          "there is no simulator \"" + sim + "\". Use verilator or icarus, or cocotb:SIM.");
    }
    if (inProcess) {
      throw new InputException(
          (throughCocotb ? "cocotb" : "Icarus")
              + " cannot run inside the JVM. Use --transport socket, or --sim verilator.");
    }
    if (throughCocotb) {
      String python = Cocotb.choosePython(System.getenv());
      String name = StringUtils.substringAfter(sim, ':');
      return CocotbSimulator.of(name, python, Toolbox.systemPath(), cache);
    }
    return new Icarus(tools, cache);
  }

  /**
   * Returns {@code $PINSTEP_CACHE}, else {@code $XDG_CACHE_HOME/pinstep}, else {@code
   * ~/.cache/pinstep}.
   */
  static Path defaultCache() {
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
