package dev.pinstep.bridge.internal.agent;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;

/** The source files of the agent, which the back ends compile on the user's machine. */
public final class AgentSources {
  private static final List<String> NAMES =
      List.of(
          "connection.cpp",
          "connection.h",
          "host.cpp",
          "icarus.cpp",
          "icarus_bench.v",
          "icarus_signals.h",
          "icarus_tasks.cpp",
          "icarus_tasks.h",
          "jna.cpp",
          "model.h",
          "named_signals.h",
          "protocol.h",
          "settings.h",
          "verilator_board.cpp",
          "verilator_coverage.cpp",
          "verilator_hooks.h",
          "verilator_inner.h",
          "verilator_runtime.cpp",
          "verilator_signals.h",
          "verilator_waves.cpp");

  private static final SortedMap<String, String> FILES = load();

  private AgentSources() {}

  /** Returns the text of each file, by name. */
  public static SortedMap<String, String> files() {
    return FILES;
  }

  private static SortedMap<String, String> load() {
    SortedMap<String, String> files = new TreeMap<>();
    for (String name : NAMES) {
      try (InputStream in =
          AgentSources.class.getResourceAsStream("/dev/pinstep/bridge/agent/" + name)) {
        files.put(name, new String(Objects.requireNonNull(in, name).readAllBytes(), UTF_8));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return Collections.unmodifiableSortedMap(files);
  }
}
