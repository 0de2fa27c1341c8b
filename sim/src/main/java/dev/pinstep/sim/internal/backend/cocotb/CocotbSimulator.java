package dev.pinstep.sim.internal.backend.cocotb;

import dev.pinstep.bridge.internal.protocol.Link;
import dev.pinstep.model.InputException;
import dev.pinstep.sim.internal.backend.BuildOptions;
import dev.pinstep.sim.internal.backend.Port;
import dev.pinstep.sim.internal.backend.RunOptions;
import dev.pinstep.sim.internal.backend.Simulator;
import dev.pinstep.sim.internal.backend.SlottedWaves;
import dev.pinstep.sim.internal.backend.Sources;
import dev.pinstep.sim.internal.backend.icarus.Icarus;
import dev.pinstep.sim.internal.backend.launch.Launcher;
import dev.pinstep.sim.internal.backend.launch.SharedServer;
import dev.pinstep.sim.internal.backend.verilator.Verilator;
import dev.pinstep.sim.internal.cache.Cache;
import dev.pinstep.sim.internal.tools.Toolbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;

/** A simulator that Pinstep builds for and starts itself, with cocotb and the agent inside it. */
abstract class CocotbSimulator implements Simulator {
  /** The Verilog simulators of cocotb's runner. */
  private static final List<String> NAMES =
      List.of(
          "icarus",
          "verilator",
          "activehdl",
          "dsim",
          "questa",
          "questa-qisqrun",
          "riviera",
          "vcs",
          "xcelium");

  final Cocotb cocotb;
  final Cache cache;
  final Path sources;
  private final Simulator direct;

  CocotbSimulator(Simulator direct, Cocotb cocotb, Cache cache) {
    this.direct = direct;
    this.cocotb = cocotb;
    this.cache = cache;
    this.sources = CocotbSources.unpack(cache);
  }

  /** Chooses the back end for {@code cocotb:NAME}. */
  static Simulator of(String name, String python, List<Path> searchPath, Cache cache) {
    if (!NAMES.contains(name)) {
      throw new InputException(
          "cocotb has no Verilog simulator \"%s\". Use one of %s."
              .formatted(name, String.join(", ", NAMES)));
    }
    Cocotb cocotb = Cocotb.of(python);
    List<Path> folders = new ArrayList<>(searchPath);
    cocotb.verilatorFolder().ifPresent(folder -> folders.add(0, folder));
    Toolbox tools = new Toolbox(folders, cache);
    return switch (name) {
      case "icarus" -> new CocotbIcarus(new Icarus(tools, cache), tools, cocotb, cache);
      case "verilator" ->
          new CocotbVerilator(new Verilator(tools, cache, false), tools, cocotb, cache);
      default -> new CocotbRunner(name, tools, cocotb, cache);
    };
  }

  @Override
  public String name() {
    return direct.name();
  }

  @Override
  public String version() {
    return cocotb.through(direct.version());
  }

  @Override
  public boolean fourState() {
    return direct.fourState();
  }

  @Override
  public void warmUp() {
    SharedServer.startSoon();
  }

  @Override
  public List<Port> ports(Sources clone, String top, Map<String, String> parameters) {
    return direct.ports(clone, top, parameters);
  }

  static void refuseCoverage(BuildOptions options) {
    if (options.codeCoverage()) {
      throw new InputException("code coverage is not measured under cocotb. Use --sim verilator.");
    }
  }

  /**
   * Starts a simulator.
   *
   * @param dumpArguments what makes it write a VCD of a given name in its working folder
   */
  Link start(
      Launcher launcher,
      List<String> program,
      String top,
      long ticks,
      Function<String, List<String>> dumpArguments,
      RunOptions run) {
    Path results = run.log().resolveSibling("cocotb-" + UUID.randomUUID() + ".xml");
    String dump = "cocotb-" + UUID.randomUUID() + ".vcd";
    List<String> command = new ArrayList<>(program);
    command.add("+pinstep_ticks=" + ticks);
    command.add("+pinstep_seed=" + Long.toUnsignedString(run.seed()));
    if (run.waves() != null) {
      command.addAll(dumpArguments.apply(dump));
    }
    return launcher.spawn(
        command,
        cocotb.variables(sources, run, top, results),
        run,
        () -> tidy(results, results.resolveSibling(dump), ticks, run));
  }

  private static void tidy(Path results, Path dump, long ticks, RunOptions run) throws IOException {
    // It would tell a reader of test reports that the agent passed, whatever the clone did.
    Files.deleteIfExists(results);
    Path waves = run.waves();
    if (waves != null) {
      new SlottedWaves(ticks, run.cyclePicoseconds()).move(dump, waves);
    }
  }
}
