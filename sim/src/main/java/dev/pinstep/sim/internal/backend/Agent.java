package dev.pinstep.sim.internal.backend;

import dev.pinstep.bridge.internal.agent.AgentSources;
import dev.pinstep.sim.internal.cache.Cache;
import dev.pinstep.sim.internal.cache.Fingerprint;
import dev.pinstep.sim.internal.tools.Tool;
import dev.pinstep.sim.internal.tools.Toolbox;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Compiles the parts of the C++ agent that no design affects, each once for all builds. */
public final class Agent {
  private static final String FINGERPRINT =
      new Fingerprint().add(AgentSources.files().values()).finish();

  private final Toolbox tools;
  private final Cache cache;

  /** Compiles nothing until a part is asked for. */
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

  /** Starts a command line of the C++ compiler, with the options that every part needs. */
  public List<String> compiler(String... arguments) {
    List<String> command =
        tools.command(Tool.CXX, "-std=gnu++17", "-fPIC", "-fno-semantic-interposition", "-pthread");
    command.addAll(List.of(arguments));
    return command;
  }

  /**
   * Returns a compiled part, from the cache if it is there.
   *
   * @param product the name of the file to make
   * @param command from {@link #compiler}; the option that names the product is appended to it
   * @param versions what else the product depends on, beside the compiler's version
   */
  public Path compile(String product, List<String> command, String... versions) {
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
