package dev.pinstep.sim.backend;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs Yosys. Safe for any number of threads, each in a folder of its own. */
public final class Yosys {
  /**
   * What came of a script.
   *
   * @param succeeded whether it ran to its end in time
   * @param output its warnings and errors
   */
  public record Outcome(boolean succeeded, String output) {}

  private static final String SCRIPT = "pinstep.ys";
  private static final String LOG = "pinstep.log";

  private final Toolbox tools;

  /** Looks for Yosys on the PATH, and throws an {@code InputException} if it is not there. */
  public Yosys(Path cacheFolder) {
    tools = new Toolbox(Toolbox.systemPath(), new Cache(cacheFolder));
    tools.require(Tool.YOSYS);
  }

  /** Returns the version, such as {@code 0.23}. */
  public String version() {
    return Tool.versionIn(tools.banner(Tool.YOSYS));
  }

  /** Runs a script in a folder, and ends it and what it started if it outlasts a limit. */
  public Outcome run(Path folder, String script, Duration limit) throws IOException {
    Files.writeString(folder.resolve(SCRIPT), script);
    List<String> command = tools.command(Tool.YOSYS, "-q", "-s", SCRIPT);
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve(LOG).toFile())
            .start();
    try {
      process.getOutputStream().close();
      if (!process.waitFor(limit.toMillis(), TimeUnit.MILLISECONDS)) {
        return new Outcome(false, "ERROR: no end after " + limit.toSeconds() + " s");
      }
      String output = new String(Files.readAllBytes(folder.resolve(LOG)), UTF_8);
      return new Outcome(process.exitValue() == 0, output);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new SimulatorException("Yosys was interrupted", e);
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }
}
