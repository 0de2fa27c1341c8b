package dev.pinstep.sim.backend;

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
 */
public record ToolStatus(
    String name, String purpose, @Nullable Path path, @Nullable String version, String howToGet) {

  /** Looks for every program on the PATH. */
  public static List<ToolStatus> survey() {
    throw new UnsupportedOperationException("no back end yet");
  }

  /** Returns whether the program is there and runs. */
  public boolean found() {
    return version != null;
  }
}
