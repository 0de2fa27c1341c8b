package dev.pinstep.sim.internal.backend.verilator;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pinstep.bridge.internal.protocol.Link;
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
import dev.pinstep.sim.internal.cache.BuildFolder;
import dev.pinstep.sim.internal.cache.Cache;
import dev.pinstep.sim.internal.cache.Fingerprint;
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
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Verilator. A board becomes one shared library, which either transport can load. */
public final class Verilator implements Simulator {
  /** The program that turns Verilog into C++. */
  public static final Tool TOOL =
      new Tool("verilator", "--version", "verilator", "builds clones for --sim verilator", false);

  private static final String LIBRARY = "board.so";
  private static final String UNCOUNTED = "/* verilator coverage_off */ ";

  private final Toolbox tools;
  private final Cache cache;
  private final VerilatorAgent agent;
  private final boolean inProcess;

  /** Makes the back end. With {@code inProcess}, JNA loads its boards into the JVM. */
  public Verilator(Toolbox tools, Cache cache, boolean inProcess) {
    this.tools = tools;
    this.cache = cache;
    this.agent = new VerilatorAgent(tools, cache);
    this.inProcess = inProcess;
  }

  @Override
  public String name() {
    return "verilator";
  }

  @Override
  public String version() {
    return Tool.versionIn(tools.banner(TOOL));
  }

  @Override
  public boolean fourState() {
    return false;
  }

  @Override
  public void warmUp() {
    if (!inProcess) {
      SharedServer.startSoon();
    }
  }

  @Override
  public List<Port> ports(Sources sources, String top, Map<String, String> parameters) {
    Compilation.requireOneLine(parameters, "parameter");
    List<String> options = new ArrayList<>();
    new TreeMap<>(parameters).forEach((name, value) -> options.add("-G" + name + "=" + value));
    Compilation compilation = compilation(sources, top, options);
    Cache.Entry entry =
        cache.obtain(
            "verilator-ports",
            compilation.fingerprint().add(tools.banner(TOOL)),
            buildFolder -> {
              List<Path> inputs = verilate(compilation, buildFolder);
              Files.move(buildFolder.resolve("obj/Vboard.h"), buildFolder.resolve("Vboard.h"));
              Cache.delete(buildFolder.resolve("obj"));
              return inputs;
            });
    try {
      return VerilatedHeader.ports(
          new String(Files.readAllBytes(entry.resolve("Vboard.h")), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public Build build(Design design, BuildOptions options) {
    List<String> extra = new ArrayList<>(List.of("-O3"));
    extra.addAll(List.of("--x-assign", "unique", "--x-initial", "unique"));
    if (options.waves()) {
      extra.add("--trace");
    }
    if (options.signalAccess()) {
      extra.add("--public-flat-rw");
    }
    if (options.codeCoverage()) {
      extra.addAll(List.of("--coverage-line", "--coverage-toggle"));
      // Either pass can move a function's counters ahead of the setting of its arguments.
      extra.addAll(List.of("-fno-split", "-fno-reorder"));
    }
    Compilation compilation = compilation(design.sources(), Compilation.BOARD, extra);
    List<String> compile = compileCommand(design, options);
    Fingerprint key = compilation.fingerprint().add(design.boardText()).add(compile);
    key.add(tools.banner(TOOL)).add(tools.banner(Tool.CXX));
    Cache.Entry entry =
        cache.obtain(
            "verilator",
            key,
            buildFolder -> {
              buildFolder.write(Compilation.BOARD_FILE, UNCOUNTED + design.boardText());
              List<Path> inputs = verilate(compilation, buildFolder);
              buildFolder.write("obj/Vboard_all.h", includeAll(buildFolder.resolve("obj")));
              buildFolder.run(compile);
              buildFolder.run(linkCommand(options));
              Cache.delete(buildFolder.resolve("obj"));
              return inputs;
            });
    Path runner = inProcess ? agent.jnaLibrary() : agent.host();
    // At millions of cycles a second, each batch's cost counts.
    Launcher launcher = new Launcher(design, options, cache, Link.MAX_BATCH_CYCLES);
    return new CachedBuild(
        entry,
        run -> {
          List<String> command = runCommand(runner, entry.resolve(LIBRARY), run);
          return inProcess ? launcher.load(command, run) : launcher.spawn(command, run, () -> {});
        });
  }

  /** Returns the command lines that turn a module into C++, in the folder {@code obj}. */
  public Compilation compilation(Sources sources, String top, List<String> options) {
    List<String> command = tools.command(TOOL, "--cc", "--prefix", "Vboard");
    command.addAll(List.of("--Mdir", "obj", "--top-module", top, "-Wno-fatal", "--no-timing"));
    command.addAll(List.of("--assert", "--timescale", "1ns/1ps", "--relative-includes"));
    command.addAll(options);
    PlainNames names = new PlainNames(sources);
    Compilation.includeFolders(sources)
        .forEach(folder -> command.add("-I" + names.ofFolder(folder)));
    sources.defines().forEach((name, text) -> command.add("-D" + name + "=" + text));
    command.addAll(sources.extraArguments());
    sources.files().forEach(file -> command.add(names.ofFile(file)));
    if (top.equals(Compilation.BOARD)) {
      command.add(Compilation.BOARD_FILE);
    }
    List<String> classic = new ArrayList<>(command);
    classic.add(1, "+1364-2005ext+v");
    return new Compilation("verilator", sources, top, command, classic);
  }

  /** Runs Verilator, and returns the files on which the result depends. */
  public static List<Path> verilate(Compilation compilation, BuildFolder buildFolder)
      throws IOException {
    PlainNames names = new PlainNames(compilation.sources());
    names.makeLinks(buildFolder);
    compilation.run(buildFolder);
    return compilation.inputs(filesRead(buildFolder).map(names::real));
  }

  /** One unit for the whole board: Verilator's headers are most of a small design's build time. */
  private List<String> compileCommand(Design design, BuildOptions options) {
    return agent.verilatorCompiler(
        "-O3",
        "-Iobj",
        "-DVM_TRACE=" + (options.waves() ? 1 : 0),
        "-DVM_COVERAGE=" + (options.codeCoverage() ? 1 : 0),
        "-DPINSTEP_INPUT_BITS=" + design.inputBits(),
        "-DPINSTEP_OUTPUT_BITS=" + design.outputBits(),
        "-DPINSTEP_PROBED_BITS=" + design.probedBits(),
        "-c",
        agent.source("verilator_board.cpp"),
        "-o",
        "obj/board.o");
  }

  private List<String> linkCommand(BuildOptions options) {
    List<String> command = tools.command(Tool.CXX, "-shared", "-pthread", "-Wl,-z,defs", "-s");
    command.addAll(List.of("-o", LIBRARY, "obj/board.o"));
    command.add(agent.verilatorObject("verilator_runtime").toString());
    if (options.waves()) {
      command.add(agent.verilatorObject("verilator_waves").toString());
    }
    if (options.codeCoverage()) {
      command.add(agent.verilatorObject("verilator_coverage").toString());
    }
    return command;
  }

  private static List<String> runCommand(Path runner, Path library, RunOptions run) {
    List<String> command = new ArrayList<>(List.of(runner.toString()));
    command.add("+pinstep_model=" + library);
    command.add("+pinstep_seed=" + Long.toUnsignedString(run.seed()));
    if (run.waves() != null) {
      command.add("+pinstep_waves=" + run.waves());
      command.add("+pinstep_picoseconds=" + run.cyclePicoseconds());
    }
    return command;
  }

  /** Returns C++ that includes every {@code .cpp} file of a folder. */
  public static String includeAll(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".cpp"))
          .sorted()
          .map(name -> "#include \"" + name + "\"\n")
          .collect(Collectors.joining());
    }
  }

  /** Reads Verilator's record of its sources, leaving out its own large program. */
  private static Stream<String> filesRead(BuildFolder buildFolder) throws IOException {
    return new String(Files.readAllBytes(buildFolder.resolve("obj/Vboard__verFiles.dat")), UTF_8)
        .lines()
        .filter(line -> line.startsWith("S "))
        .map(line -> StringUtils.substringAfterLast(StringUtils.chop(line), '"'))
        .filter(file -> !file.endsWith("verilator_bin"));
  }
}
