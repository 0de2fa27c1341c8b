package dev.pinstep.sim.internal.backend.cocotb;

import dev.pinstep.sim.internal.backend.Build;
import dev.pinstep.sim.internal.backend.BuildOptions;
import dev.pinstep.sim.internal.backend.CachedBuild;
import dev.pinstep.sim.internal.backend.Design;
import dev.pinstep.sim.internal.backend.icarus.Icarus;
import dev.pinstep.sim.internal.backend.launch.Launcher;
import dev.pinstep.sim.internal.cache.Cache;
import dev.pinstep.sim.internal.tools.Toolbox;
import java.nio.file.Path;
import java.util.List;

/** Icarus under cocotb. It runs the very program that {@link Icarus} builds. */
final class CocotbIcarus extends CocotbSimulator {
  private final Icarus icarus;
  private final Toolbox tools;

  CocotbIcarus(Icarus icarus, Toolbox tools, Cocotb cocotb, Cache cache) {
    super(icarus, cocotb, cache);
    this.icarus = icarus;
    this.tools = tools;
  }

  @Override
  public Build build(Design design, BuildOptions options) {
    refuseCoverage(options);
    Cache.Entry entry = icarus.program(design);
    Path hooks = icarus.vpiModule(sources.resolve("cocotb_icarus.cpp").toString());
    List<String> command = tools.command(Icarus.VVP, "-n", "-m", hooks.toString());
    command.addAll(List.of("-m", cocotb.icarusModule().toString()));
    command.addAll(List.of(entry.resolve(Icarus.PROGRAM).toString(), "+pinstep_hooks=" + hooks));
    Launcher launcher = new Launcher(design, options, cache);
    long ticks = Icarus.ticks(entry);
    return new CachedBuild(
        entry,
        run ->
            start(
                launcher,
                command,
                Icarus.BENCH,
                ticks,
                dump -> List.of("+pinstep_waves=" + dump),
                run));
  }
}
