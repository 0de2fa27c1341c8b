package dev.pinstep.sim.internal.backend.cocotb;

import dev.pinstep.sim.internal.backend.Build;
import dev.pinstep.sim.internal.backend.BuildOptions;
import dev.pinstep.sim.internal.backend.CachedBuild;
import dev.pinstep.sim.internal.backend.Compilation;
import dev.pinstep.sim.internal.backend.Design;
import dev.pinstep.sim.internal.backend.launch.Launcher;
import dev.pinstep.sim.internal.backend.verilator.Verilator;
import dev.pinstep.sim.internal.backend.verilator.VerilatorAgent;
import dev.pinstep.sim.internal.cache.Cache;
import dev.pinstep.sim.internal.cache.Fingerprint;
import dev.pinstep.sim.internal.tools.Tool;
import dev.pinstep.sim.internal.tools.Toolbox;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Verilator under cocotb. A board and cocotb's main loop become one program. */
final class CocotbVerilator extends CocotbSimulator {
  private static final String PROGRAM = "board";

  private final Verilator verilator;
  private final Toolbox tools;
  private final VerilatorAgent agent;

  CocotbVerilator(Verilator verilator, Toolbox tools, Cocotb cocotb, Cache cache) {
    super(verilator, cocotb, cache);
    cocotb.requireVerilator(verilator.version());
    this.verilator = verilator;
    this.tools = tools;
    this.agent = new VerilatorAgent(tools, cache);
  }

  @Override
  public Build build(Design design, BuildOptions options) {
    refuseCoverage(options);
    List<String> extra = new ArrayList<>(List.of("--vpi", "--public-flat-rw"));
    extra.addAll(List.of("--x-assign", "unique", "--x-initial", "unique"));
    if (options.waves()) {
      extra.add("--trace");
    }
    Compilation compilation = verilator.compilation(design.sources(), Compilation.BOARD, extra);
    List<String> compile = compileCommand(options);
    Fingerprint key = compilation.fingerprint().add(design.boardText()).add(compile);
    key.add(version()).add(tools.banner(Verilator.TOOL)).add(tools.banner(Tool.CXX));
    Cache.Entry entry =
        cache.obtain(
            "cocotb-verilator",
            key,
            buildFolder -> {
              buildFolder.write(Compilation.BOARD_FILE, design.boardText());
              List<Path> inputs = Verilator.verilate(compilation, buildFolder);
              buildFolder.write(
                  "obj/Vboard_all.h", Verilator.includeAll(buildFolder.resolve("obj")));
              // cocotb's main loop includes this name, and cocotb_verilator.cpp has the class.
              buildFolder.write("obj/Vtop.h", "");
              Files.copy(cocotb.verilatorMain(), buildFolder.resolve("obj/cocotb_main.h"));
              buildFolder.run(compile);
              Cache.delete(buildFolder.resolve("obj"));
              return inputs;
            });
    List<String> command = List.of(entry.resolve(PROGRAM).toString(), "+pinstep_hooks=");
    Launcher launcher = new Launcher(design, options, cache);
    return new CachedBuild(
        entry,
        run ->
            start(
                launcher,
                command,
                Compilation.BOARD,
                1,
                dump -> List.of("--trace", "--trace-file", dump),
                run));
  }

  private List<String> compileCommand(BuildOptions options) {
    List<String> command =
        agent.verilatorCompiler(
            "-O1",
            "-Iobj",
            "-I" + agent.source(""),
            "-DVM_TRACE=" + (options.waves() ? 1 : 0),
            sources.resolve("cocotb_verilator.cpp").toString(),
            agent.verilatorObject("verilator_runtime").toString(),
            agent.exportedVerilatorObject(sources.resolve("cocotb_vpi.cpp")).toString());
    if (options.waves()) {
      command.add(agent.verilatorObject("verilator_waves").toString());
    }
    String libraries = cocotb.libraries().toString();
    command.addAll(List.of("-L" + libraries, "-lcocotbvpi_verilator"));
    command.addAll(List.of("-Xlinker", "-rpath=" + libraries, "-rdynamic", "-s", "-o", PROGRAM));
    return command;
  }
}
