package dev.pinstep.sim.internal.backend.cocotb;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pinstep.sim.internal.cache.Cache;
import dev.pinstep.sim.internal.cache.Fingerprint;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** The Python agent and its C++ hooks, which the jar carries so that only cocotb is needed. */
final class CocotbSources {
  /** The agent's package, as Python names it. */
  static final String AGENT = "cocotbext.pinstep.agent";

  private static final String PACKAGE = "cocotbext/pinstep/";
  private static final List<String> PYTHON =
      List.of(
          "protocol.py",
          "agent/__init__.py",
          "agent/batch.py",
          "agent/board.py",
          "agent/main.py",
          "agent/runner.py",
          "agent/signals.py");
  private static final List<String> HOOKS =
      List.of("cocotb_icarus.cpp", "cocotb_verilator.cpp", "cocotb_vpi.cpp");

  private CocotbSources() {}

  /** Returns the text of a file of the Python package. */
  static String python(String name) {
    return text("/dev/pinstep/bridge/python/" + PACKAGE + name);
  }

  /** Returns a folder for Python's path, which also holds the hooks. */
  static Path unpack(Cache cache) {
    Map<String, String> files = new TreeMap<>();
    // The package's own __init__.py imports what only a user's cocotb tests need.
    files.put(PACKAGE + "__init__.py", "");
    PYTHON.forEach(name -> files.put(PACKAGE + name, python(name)));
    HOOKS.forEach(name -> files.put(name, text(name)));
    Cache.Recipe recipe =
        buildFolder -> {
          Files.createDirectories(buildFolder.resolve(PACKAGE + "agent"));
          for (Map.Entry<String, String> file : files.entrySet()) {
            buildFolder.write(file.getKey(), file.getValue());
          }
          return List.of();
        };
    return cache.obtain("agent", new Fingerprint().add(files.values()), recipe).folder();
  }

  private static String text(String resource) {
    try (InputStream in = CocotbSources.class.getResourceAsStream(resource)) {
      return new String(Objects.requireNonNull(in, resource).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
