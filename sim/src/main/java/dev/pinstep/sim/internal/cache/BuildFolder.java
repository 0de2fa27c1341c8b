package dev.pinstep.sim.internal.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pinstep.sim.SimulatorException;
import dev.pinstep.sim.internal.Shell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/** A folder in which command lines run, with a log of each and of what it printed. */
public final class BuildFolder {

  /** The name of the log in the folder. */
  public static final String LOG = "build.log";

  private static final long MINUTES_ALLOWED = 30;
  private static final int LINES_SHOWN = 20;

  /** What a command did. */
  public record Outcome(int status, String output) {

    /** Tells whether its exit status was 0. */
    public boolean succeeded() {
      return status == 0;
    }
  }

  private final Path folder;

  /** Works in a folder that exists. */
  public BuildFolder(Path folder) {
    this.folder = folder;
  }

  /** Returns the path of a file in the folder. */
  public Path resolve(String name) {
    return folder.resolve(name);
  }

  /** Writes a text file in the folder. */
  public void write(String name, String text) throws IOException {
    Files.writeString(resolve(name), text);
  }

  /** Runs a command, with no shell. */
  public Outcome attempt(List<String> command) throws IOException {
    Path capture = resolve("output.txt");
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(capture.toFile())
            .start();
    process.getOutputStream().close();
    await(process, command.get(0));
    String output = new String(Files.readAllBytes(capture), UTF_8);
    Files.delete(capture);
    Files.writeString(
        resolve(LOG),
        "$ " + Shell.join(command) + "\n" + output,
        StandardOpenOption.CREATE,
        StandardOpenOption.APPEND);
    return new Outcome(process.exitValue(), output);
  }

  /** Runs a command that no mistake of the user's should make fail, and returns its output. */
  public String run(List<String> command) throws IOException {
    Outcome outcome = attempt(command);
    if (!outcome.succeeded()) {
      throw failure(
          command.get(0) + " ended with exit status " + outcome.status(),
          outcome.output().lines().toList(),
          "Run `pinstep doctor` to check the tools.");
    }
    return outcome.output();
  }

  /** Returns an error that gives a cause, the first of some error lines, a remedy and the log. */
  public SimulatorException failure(String cause, List<String> errors, String mend) {
    String shown =
        errors.stream()
            .limit(LINES_SHOWN)
            .map(line -> "  " + line + "\n")
            .collect(Collectors.joining());
    return new SimulatorException(
        cause + ":\n" + shown + mend + " The whole log is " + resolve(LOG));
  }

  private static void await(Process process, String program) {
    try {
      if (!process.waitFor(MINUTES_ALLOWED, TimeUnit.MINUTES)) {
        throw new SimulatorException(
            program
                + " did not finish within "
                + MINUTES_ALLOWED
                + " minutes. Look for a loop without end in a generate block or constant function.");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new SimulatorException("the build was interrupted", e);
    } finally {
      if (process.isAlive()) {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
      }
    }
  }
}
