package dev.pinstep.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The command {@code pinstep verify}, as a user runs it. */
final class Verify {
  private static final String LAUNCHER = Path.of("pinstep").toAbsolutePath().toString();

  private Verify() {}

  /**
   * Runs it on a clone.
   *
   * @param variables settings for the environment, as {@code NAME=VALUE}
   */
  static Program.Output run(MeasuredClone clone, List<String> variables, Object... options)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of("env"));
    command.addAll(variables);
    command.addAll(List.of(LAUNCHER, "verify", clone.name()));
    Stream.of(options).map(String::valueOf).forEach(command::add);
    return Program.run(clone.folder(), command);
  }
}
