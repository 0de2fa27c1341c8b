package dev.pinstep.sim.internal.simulators;

import dev.pinstep.model.InputException;
import dev.pinstep.sim.internal.backend.cocotb.Cocotb;
import dev.pinstep.sim.internal.cache.BuildFolder;
import dev.pinstep.sim.internal.cache.Cache;
import dev.pinstep.sim.internal.tools.Tool;
import dev.pinstep.sim.internal.tools.Toolbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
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

  /** Looks for every program on the PATH, and for cocotb. */
  public static List<ToolStatus> survey() {
    List<ToolStatus> all = new ArrayList<>(survey(Toolbox.systemPath()));
    all.add(cocotb(Cocotb.choosePython(System.getenv())));
    return List.copyOf(all);
  }

  public static ToolStatus cocotb(String python) {
    String purpose = "--sim cocotb:SIM";
    try {
      Cocotb cocotb = Cocotb.of(python);
      return new ToolStatus(
          "cocotb", purpose, cocotb.python(), cocotb.version(), Cocotb.HOW_TO_GET, true);
    } catch (InputException e) {
      return new ToolStatus("cocotb", purpose, null, null, String.valueOf(e.getMessage()), true);
    }
  }

  static List<ToolStatus> survey(List<Path> searchPath) {
    List<ToolStatus> all = new ArrayList<>();
    for (Tool tool : Tool.values()) {
      Path path = Toolbox.find(tool, searchPath).orElse(null);
      String version = path == null ? null : versionOf(tool, path);
      all.add(
          new ToolStatus(
              tool.program(), tool.purpose(), path, version, tool.howToGet(), tool.optional()));
    }
    return List.copyOf(all);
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
