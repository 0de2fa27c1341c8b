package dev.pinstep.sim.internal.tools;

import dev.pinstep.sim.internal.cache.BuildFolder;
import dev.pinstep.sim.internal.cache.Cache;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Whether a program that the back ends need is installed.
 *
 * @param name the program's name
 * @param purpose what needs it
 * @param path where it is, or null if it is missing
 * @param version its version, or null if it is missing or does not run
 * @param howToGet how to install it
 * @param optional whether clones can be verified without it
 */
public record ToolStatus(
    String name,
    String purpose,
    @Nullable Path path,
    @Nullable String version,
    String howToGet,
    boolean optional) {

  /** Looks for a program in some folders, and asks it for its version. */
  public static ToolStatus of(Tool tool, List<Path> searchPath) {
    Path path = Toolbox.find(tool, searchPath).orElse(null);
    String version = path == null ? null : versionOf(tool, path);
    return new ToolStatus(
        tool.program(), tool.purpose(), path, version, tool.howToGet(), tool.optional());
  }

  /** Asks the program itself: the cache may be what is broken. */
  private static @Nullable String versionOf(Tool tool, Path path) {
    try {
      Path folder = Files.createTempDirectory("pinstep-doctor");
      try {
        BuildFolder.Outcome outcome =
            new BuildFolder(folder).attempt(List.of(path.toString(), tool.versionOption()));
        return outcome.succeeded() ? Tool.versionIn(outcome.output()) : null;
      } finally {
        Cache.delete(folder);
      }
    } catch (IOException e) {
      return null;
    }
  }

  /** Returns whether the program is there and runs. */
  public boolean found() {
    return version != null;
  }
}
