package dev.pinstep.sim.internal.backend;

import dev.pinstep.bridge.internal.agent.AgentSources;
import dev.pinstep.sim.internal.cache.Cache;
import dev.pinstep.sim.internal.cache.Fingerprint;
import dev.pinstep.sim.internal.tools.Tool;
import dev.pinstep.sim.internal.tools.Toolbox;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The parts of the C++ agent that no design affects, each compiled once and shared. */
public final class Agent {
  private static final String FINGERPRINT =
      new Fingerprint().add(AgentSources.files().values()).finish();

  private final Toolbox tools;
  private final Cache cache;

  public Agent(Toolbox tools, Cache cache) {
    this.tools = tools;
    this.cache = cache;
  }

  /** Returns the path of one of the agent's source files, which depends on their content. */
  public String source(String name) {
    Cache.Entry entry =
        cache.obtain(
            "agent",
            new Fingerprint().add(FINGERPRINT),
            buildFolder -> {
              for (Map.Entry<String, String> file : AgentSources.files().entrySet()) {
                buildFolder.write(file.getKey(), file.getValue());
              }
              return List.of();
            });
    return entry.resolve(name).toString();
  }

  /** Returns the program that serves a Verilated board over the socket. */
  public Path host() {
    return compile(
        "pinstep-host", compiler("-O1", source("host.cpp"), source("connection.cpp"), "-ldl"));
  }

  /** Returns the library through which JNA reaches a Verilated board. */
  public Path jnaLibrary() {
    return compile("libpinstep.so", compiler("-O1", "-shared", source("jna.cpp"), "-ldl"));
  }

  /** Returns a VPI module for Icarus: the agent's system tasks, and a file that loads them. */
  public Path vpiModule(String loader) {
    List<String> command = compiler("-O2", "-shared", "-isystem", vpiHeaders().toString());
    command.addAll(List.of("-I" + source(""), loader));
    Stream.of("icarus_tasks.cpp", "connection.cpp").map(this::source).forEach(command::add);
    return compile("pinstep.vpi", command, tools.banner(Tool.IVERILOG));
  }

  /** Returns a part of Verilator's library as an object file, by the name of the agent's file. */
  public Path verilatorObject(String name) {
    return compile(
        name + ".o",
        verilatorCompiler("-O1", "-c", source(name + ".cpp")),
        tools.banner(Tool.VERILATOR));
  }

  /** Returns a part of Verilator's library whose functions other libraries can call. */
  public Path exportedVerilatorObject(Path file) {
    return compile(
        "exported.o",
        verilatorCompiler("-O1", "-fvisibility=default", "-I" + source(""), "-c", file.toString()),
        tools.banner(Tool.VERILATOR));
  }

  /** Starts a command line for code that goes into a board's library. */
  public List<String> verilatorCompiler(String... arguments) {
    Path include = Path.of(tools.ask(Tool.VERILATOR, "--getenv", "VERILATOR_ROOT"), "include");
    List<String> command = compiler("-fvisibility=hidden", "-fcf-protection=none", "-w");
    command.addAll(List.of("-I" + include, "-I" + include.resolve("vltstd")));
    command.addAll(List.of(arguments));
    return command;
  }

  private List<String> compiler(String... arguments) {
    List<String> command =
        tools.command(Tool.CXX, "-std=gnu++17", "-fPIC", "-fno-semantic-interposition", "-pthread");
    command.addAll(List.of(arguments));
    return command;
  }

  private Path vpiHeaders() {
    try {
      Path program = tools.require(Tool.IVERILOG).toRealPath();
      Path beside = program.resolveSibling("../include/iverilog").normalize();
      // A wrapper script lies elsewhere than the installation that it starts.
      return Files.isDirectory(beside) ? beside : Path.of("/usr/include/iverilog");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Path compile(String product, List<String> command, String... versions) {
    command.addAll(List.of("-o", product));
    Fingerprint key =
        new Fingerprint().add(command).add(tools.banner(Tool.CXX)).add(List.of(versions));
    Cache.Entry entry =
        cache.obtain(
            "agent",
            key,
            buildFolder -> {
              buildFolder.run(command);
              return List.of();
            });
    return entry.resolve(product);
  }
}
