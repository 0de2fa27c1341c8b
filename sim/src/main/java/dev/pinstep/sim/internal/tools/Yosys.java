package dev.pinstep.sim.internal.tools;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pinstep.sim.SimulatorException;
import dev.pinstep.sim.internal.cache.Cache;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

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
  private static final long POLL_MILLIS = 250;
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

  /**
   * Runs a script in a folder, and ends it and what it started if they outlast a limit. That is
   * processor time, so that a busy machine gives the same answers.
   */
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
      long began = System.nanoTime();
      while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
        if (processorTime(process, began).compareTo(limit) > 0) {
          return new Outcome(false, "ERROR: no end after " + limit.toSeconds() + " s");
        }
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

  /** Where the system does not tell, the time on the clock stands in. */
  private static Duration processorTime(Process process, long beganNanos) {
    return Stream.concat(Stream.of(process.toHandle()), process.descendants())
        .flatMap(each -> each.info().totalCpuDuration().stream())
        .reduce(Duration::plus)
        .orElse(
            process.isAlive() ? Duration.ofNanos(System.nanoTime() - beganNanos) : Duration.ZERO);
  }
}
