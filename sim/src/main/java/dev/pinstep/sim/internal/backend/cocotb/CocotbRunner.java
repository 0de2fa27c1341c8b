package dev.pinstep.sim.internal.backend.cocotb;

import dev.pinstep.bridge.internal.protocol.Link;
import dev.pinstep.model.InputException;
import dev.pinstep.sim.internal.backend.Agent;
import dev.pinstep.sim.internal.backend.Build;
import dev.pinstep.sim.internal.backend.BuildOptions;
import dev.pinstep.sim.internal.backend.CachedBuild;
import dev.pinstep.sim.internal.backend.Compilation;
import dev.pinstep.sim.internal.backend.Design;
import dev.pinstep.sim.internal.backend.Port;
import dev.pinstep.sim.internal.backend.RunOptions;
import dev.pinstep.sim.internal.backend.Simulator;
import dev.pinstep.sim.internal.backend.Sources;
import dev.pinstep.sim.internal.backend.launch.Launcher;
import dev.pinstep.sim.internal.backend.launch.SharedServer;
import dev.pinstep.sim.internal.backend.verilator.Verilator;
import dev.pinstep.sim.internal.cache.Cache;
import dev.pinstep.sim.internal.cache.Fingerprint;
import dev.pinstep.sim.internal.tools.Toolbox;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/**
 * Any other simulator, left to cocotb's runner. Each run builds in a folder of its own, since the
 * runner neither moves a build nor shares one between runs.
 */
final class CocotbRunner implements Simulator {
  private final String name;
  private final Toolbox tools;
  private final Cocotb cocotb;
  private final Cache cache;

  CocotbRunner(String name, Toolbox tools, Cocotb cocotb, Cache cache) {
    this.name = name;
    this.tools = tools;
    this.cocotb = cocotb;
    this.cache = cache;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String version() {
    return cocotb.through("");
  }

  @Override
  public boolean fourState() {
    return true;
  }

  @Override
  public void warmUp() {
    SharedServer.startSoon();
  }

  /** The runner cannot list ports, so Verilator does. */
  @Override
  public List<Port> ports(Sources sources, String top, Map<String, String> parameters) {
    return new Verilator(tools, cache, false).ports(sources, top, parameters);
  }

  @Override
  public Build build(Design design, BuildOptions options) {
    CocotbSimulator.refuseCoverage(options);
    if (options.waves()) {
      throw new InputException(
          "cocotb:%s cannot write waves. Replay the test with --sim icarus.".formatted(name));
    }
    Path python = CocotbSources.unpack(cache);
    Launcher launcher = new Launcher(design, options, cache);
    List<String> command = new ArrayList<>(List.of(cocotb.python().toString(), "-m"));
    command.addAll(List.of(CocotbSources.AGENT + ".runner", "--sim=" + name));
    Cache.Entry entry =
        cache.obtain(
            "cocotb-runner",
            new Fingerprint().add(command).add(design.boardText()),
            buildFolder -> {
              buildFolder.write(Compilation.BOARD_FILE, design.boardText());
              buildFolder.run(List.of(command.get(0), "-c", "import cocotb_tools.runner"));
              return List.of();
            });
    command.addAll(arguments(design, entry.resolve(Compilation.BOARD_FILE)));
    return new CachedBuild(entry, run -> start(launcher, command, python, run));
  }

  private List<String> arguments(Design design, Path board) {
    Sources clone = design.sources();
    Compilation.requireOneLine(clone.defines(), "define");
    List<String> arguments = new ArrayList<>();
    clone.files().forEach(file -> arguments.add("--source=" + file));
    arguments.add("--source=" + board);
    arguments.add("--source=" + new Agent(tools, cache).source("icarus_bench.v"));
    Compilation.includeFolders(clone).forEach(folder -> arguments.add("--include=" + folder));
    clone.defines().forEach((macro, text) -> arguments.add("--define=" + macro + "=" + text));
    arguments.add("--parameter=INPUT_BITS=" + design.inputBits());
    arguments.add("--parameter=OUTPUT_BITS=" + design.outputBits());
    return arguments;
  }

  private Link start(Launcher launcher, List<String> runner, Path python, RunOptions run) {
    Path folder = run.log().resolveSibling("cocotb-" + UUID.randomUUID());
    List<String> command = new ArrayList<>(runner);
    command.add("--folder=" + folder);
    return launcher.spawn(
        command,
        cocotb.variables(python, run),
        run,
        () -> {
          if (Files.exists(folder)) {
            Cache.delete(folder);
          }
        });
  }
}
