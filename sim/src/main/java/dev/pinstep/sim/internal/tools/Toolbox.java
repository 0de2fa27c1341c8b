package dev.pinstep.sim.internal.tools;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pinstep.model.InputException;
import dev.pinstep.sim.internal.cache.Cache;
import dev.pinstep.sim.internal.cache.Fingerprint;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.lang3.StringUtils;

/** Finds the tools, and remembers what they say of themselves so that a warm start runs none. */
public final class Toolbox {
  private final List<Path> searchPath;
  private final Cache cache;
  private final Map<List<String>, String> answers = new ConcurrentHashMap<>();

  /** Looks for tools in some folders, in order. */
  public Toolbox(List<Path> searchPath, Cache cache) {
    this.searchPath = searchPath;
    this.cache = cache;
  }

  /** Returns the folders of the PATH. */
  public static List<Path> systemPath() {
    String path = Objects.toString(System.getenv("PATH"), "");
    return Arrays.stream(StringUtils.split(path, File.pathSeparatorChar)).map(Path::of).toList();
  }

  static Optional<Path> find(Tool tool, List<Path> searchPath) {
    return searchPath.stream()
        .map(folder -> folder.resolve(tool.program()).toAbsolutePath())
        .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
        .findFirst();
  }

  /** Returns where a tool is, or throws an {@link InputException} that says how to get it. */
  public Path require(Tool tool) {
    return find(tool, searchPath)
        .orElseThrow(
            () ->
                new InputException(
                    "%s is not on the PATH. It %s: %s."
                        .formatted(tool.program(), tool.purpose(), tool.howToGet())));
  }

  /** Starts a command line. */
  public List<String> command(Tool tool, String... arguments) {
    List<String> command = new ArrayList<>(List.of(require(tool).toString()));
    command.addAll(List.of(arguments));
    return command;
  }

  /** Returns all that a tool says about its version. */
  public String banner(Tool tool) {
    return ask(tool, tool.versionOption());
  }

  /** Returns what a tool prints for some arguments, which must depend on the tool alone. */
  public String ask(Tool tool, String... arguments) {
    List<String> command = command(tool, arguments);
    return answers.computeIfAbsent(command, unused -> recall(require(tool), command));
  }

  private String recall(Path program, List<String> command) {
    try {
      Path real = program.toRealPath();
      String verilatorRoot = Objects.toString(System.getenv("VERILATOR_ROOT"), "");
      Fingerprint key =
          new Fingerprint()
              .add(command)
              .add(stamp(real))
              // The program called verilator is a script in front of this one.
              .add(stamp(real.resolveSibling("verilator_bin")))
              .add(stamp(Path.of(verilatorRoot, "bin", "verilator_bin")));
      Cache.Entry entry =
          cache.obtain(
              "tools",
              key,
              buildFolder -> {
                buildFolder.write("answer", buildFolder.run(command));
                return List.of();
              });
      return new String(Files.readAllBytes(entry.resolve("answer")), UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String stamp(Path file) throws IOException {
    return Files.exists(file)
        ? file + " " + Files.size(file) + " " + Files.getLastModifiedTime(file)
        : "none";
  }
}
