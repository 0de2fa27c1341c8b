package dev.pinstep.sim.internal.backend.verilator;

import dev.pinstep.sim.internal.backend.Agent;
import dev.pinstep.sim.internal.cache.Cache;
import dev.pinstep.sim.internal.tools.Toolbox;
import java.nio.file.Path;
import java.util.List;

/** The parts of the C++ agent that only Verilator needs. */
public final class VerilatorAgent {
  private final Toolbox tools;
  private final Agent agent;

  /** Compiles nothing until a part is asked for. */
  public VerilatorAgent(Toolbox tools, Cache cache) {
    this.tools = tools;
    this.agent = new Agent(tools, cache);
  }

  /** Returns the path of one of the agent's source files. */
  public String source(String name) {
    return agent.source(name);
  }

  /** Returns the program that serves a Verilated board over the socket. */
  Path host() {
    return agent.compile(
        "pinstep-host",
        agent.compiler("-O1", agent.source("host.cpp"), agent.source("connection.cpp"), "-ldl"));
  }

  /** Returns the library through which JNA reaches a Verilated board. */
  Path jnaLibrary() {
    return agent.compile(
        "libpinstep.so", agent.compiler("-O1", "-shared", agent.source("jna.cpp"), "-ldl"));
  }

  /** Returns a part of Verilator's library as an object file, by the name of the agent's file. */
  public Path verilatorObject(String name) {
    return agent.compile(
        name + ".o",
        verilatorCompiler("-O1", "-c", agent.source(name + ".cpp")),
        tools.banner(Verilator.TOOL));
  }

  /** Returns a part of Verilator's library whose functions other libraries can call. */
  public Path exportedVerilatorObject(Path file) {
    return agent.compile(
        "exported.o",
        verilatorCompiler(
            "-O1", "-fvisibility=default", "-I" + agent.source(""), "-c", file.toString()),
        tools.banner(Verilator.TOOL));
  }

  /** Starts a command line for code that goes into a board's library. */
  public List<String> verilatorCompiler(String... arguments) {
    Path include = Path.of(tools.ask(Verilator.TOOL, "--getenv", "VERILATOR_ROOT"), "include");
    List<String> command = agent.compiler("-fvisibility=hidden", "-fcf-protection=none", "-w");
    command.addAll(List.of("-I" + include, "-I" + include.resolve("vltstd")));
    command.addAll(List.of(arguments));
    return command;
  }
}
