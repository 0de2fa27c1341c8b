package dev.pinstep.sim.internal.backend.icarus;

import static java.nio.charset.StandardCharsets.UTF_8;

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
import dev.pinstep.sim.internal.backend.SlottedWaves;
import dev.pinstep.sim.internal.backend.Sources;
import dev.pinstep.sim.internal.backend.launch.Launcher;
import dev.pinstep.sim.internal.backend.launch.SharedServer;
import dev.pinstep.sim.internal.cache.BuildFolder;
import dev.pinstep.sim.internal.cache.Cache;
import dev.pinstep.sim.internal.tools.Tool;
import dev.pinstep.sim.internal.tools.Toolbox;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;

/** Icarus Verilog. A board becomes a program for {@code vvp}, which loads the agent through VPI. */
public final class Icarus implements Simulator {
  /** The compiler. */
  public static final Tool IVERILOG =
      new Tool("iverilog", "-V", "iverilog", "builds clones for --sim icarus", false);

  /** The program that runs what {@link #IVERILOG} has compiled. */
  public static final Tool VVP =
      new Tool("vvp", "-V", "iverilog", "runs clones for --sim icarus", false);

  /** The root module, which holds the board. */
  public static final String BENCH = "pinstep_bench";

  /** The name of the compiled file in a {@link #program}. */
  public static final String PROGRAM = "board.vvp";

  private static final String TICKS = "ticks";
  private static final String FILES_READ = "files-read";
  private static final String DEFAULTS = "defaults.cf";
  private static final String BEGIN_CLASSIC = "begin-2005.vh";
  private static final String END_CLASSIC = "end-2005.vh";

  private final Toolbox tools;
  private final Cache cache;
  private final Agent agent;

  /** Makes the back end, without looking for its programs yet. */
  public Icarus(Toolbox tools, Cache cache) {
    this.tools = tools;
    this.cache = cache;
    this.agent = new Agent(tools, cache);
  }

  @Override
  public String name() {
    return "icarus";
  }

  @Override
  public String version() {
    return Tool.versionIn(tools.banner(IVERILOG));
  }

  @Override
  public boolean fourState() {
    return true;
  }

  @Override
  public void warmUp() {
    SharedServer.startSoon();
  }

  @Override
  public List<Port> ports(Sources sources, String top, Map<String, String> parameters) {
    Compilation.requireOneLine(parameters, "parameter");
    List<String> options = new ArrayList<>();
    new TreeMap<>(parameters)
        .forEach((name, value) -> options.add("-P" + top + "." + name + "=" + value));
    Compilation compilation = compilation(sources, top, options, List.of());
    Cache.Entry entry =
        cache.obtain(
            "icarus-ports",
            compilation.fingerprint().add(tools.banner(IVERILOG)),
            buildFolder -> compile(compilation, buildFolder));
    try {
      return VvpProgram.read(entry.resolve(PROGRAM)).ports(top);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public Build build(Design design, BuildOptions options) {
    if (options.codeCoverage()) {
      throw new InputException("Icarus cannot measure code coverage. Use --sim verilator.");
    }
    Cache.Entry entry = program(design);
    Path module = vpiModule(agent.source("icarus.cpp"));
    List<String> command = tools.command(VVP, "-n", "-m", module.toString());
    command.add(entry.resolve(PROGRAM).toString());
    Launcher launcher = new Launcher(design, options, cache);
    long ticks = ticks(entry);
    return new CachedBuild(entry, run -> start(launcher, command, ticks, run));
  }

  /** Compiles a design for {@code vvp}, unless the cache holds it. */
  public Cache.Entry program(Design design) {
    // Waves and signal access cost nothing until they are used, so one build serves all options.
    Compilation compilation =
        compilation(
            design.sources(),
            BENCH,
            List.of(
                "-P" + BENCH + ".INPUT_BITS=" + design.inputBits(),
                "-P" + BENCH + ".OUTPUT_BITS=" + design.outputBits()),
            List.of(Compilation.BOARD_FILE, agent.source("icarus_bench.v")));
    return cache.obtain(
        "icarus",
        compilation.fingerprint().add(design.boardText()).add(tools.banner(IVERILOG)),
        buildFolder -> {
          buildFolder.write(Compilation.BOARD_FILE, design.boardText());
          List<Path> inputs = compile(compilation, buildFolder);
          VvpProgram program = VvpProgram.read(buildFolder.resolve(PROGRAM));
          program.writeWithHooks(buildFolder.resolve(PROGRAM));
          buildFolder.write(TICKS, Long.toString(program.ticksPerSlot()));
          return inputs;
        });
  }

  /** Returns a VPI module for Icarus: the agent's system tasks, and a file that loads them. */
  public Path vpiModule(String loader) {
    List<String> command = agent.compiler("-O2", "-shared", "-isystem", vpiHeaders().toString());
    command.addAll(List.of("-I" + agent.source(""), loader));
    Stream.of("icarus_tasks.cpp", "connection.cpp").map(agent::source).forEach(command::add);
    return agent.compile("pinstep.vpi", command, tools.banner(IVERILOG));
  }

  private Path vpiHeaders() {
    try {
      Path program = tools.require(IVERILOG).toRealPath();
      Path beside = program.resolveSibling("../include/iverilog").normalize();
      // A wrapper script lies elsewhere than the installation that it starts.
      return Files.isDirectory(beside) ? beside : Path.of("/usr/include/iverilog");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the length of a slot in a compiled design. */
  public static long ticks(Cache.Entry program) {
    try {
      return Long.parseLong(Files.readString(program.resolve(TICKS)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Link start(Launcher launcher, List<String> program, long ticks, RunOptions run) {
    List<String> command = new ArrayList<>(program);
    command.add("+pinstep_ticks=" + ticks);
    Path waves = run.waves();
    if (waves == null) {
      return launcher.spawn(command, run, () -> {});
    }
    // Icarus refuses a file name with an accent, so the dump goes into its working folder.
    String dump = "icarus-" + UUID.randomUUID() + ".vcd";
    command.add("+pinstep_waves=" + dump);
    SlottedWaves axis = new SlottedWaves(ticks, run.cyclePicoseconds());
    return launcher.spawn(command, run, () -> axis.move(run.log().resolveSibling(dump), waves));
  }

  private Compilation compilation(
      Sources sources, String top, List<String> options, List<String> ownFiles) {
    List<String> modern = tools.command(IVERILOG, "-g2012", "-grelative-include");
    modern.addAll(List.of("-c", DEFAULTS, "-M" + FILES_READ, "-o", PROGRAM, "-s", top));
    modern.addAll(options);
    Compilation.includeFolders(sources).forEach(folder -> modern.add("-I" + folder));
    sources.defines().forEach((name, text) -> modern.add("-D" + name + "=" + text));
    modern.addAll(sources.extraArguments());
    List<String> classic = new ArrayList<>(modern);
    // The board comes last, so that it takes the clone's `timescale and adds none of its own.
    for (String file :
        Stream.concat(
                sources.files().stream().map(each -> ByteOrderMarks.nameOf(each, sources.files())),
                ownFiles.stream())
            .toList()) {
      modern.add(file);
      classic.addAll(
          file.endsWith(".v") ? List.of(BEGIN_CLASSIC, file, END_CLASSIC) : List.of(file));
    }
    return new Compilation("iverilog", sources, top, modern, classic);
  }

  private static List<Path> compile(Compilation compilation, BuildFolder buildFolder)
      throws IOException {
    buildFolder.write(DEFAULTS, "+timescale+1ns/1ps\n");
    buildFolder.write(BEGIN_CLASSIC, "`begin_keywords \"1364-2005\"\n");
    buildFolder.write(END_CLASSIC, "`end_keywords\n");
    ByteOrderMarks.writeCopies(compilation.sources().files(), buildFolder);
    compilation.run(buildFolder);
    return compilation.inputs(
        new String(Files.readAllBytes(buildFolder.resolve(FILES_READ)), UTF_8).lines());
  }
}
