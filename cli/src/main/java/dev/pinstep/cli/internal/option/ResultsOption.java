package dev.pinstep.cli.internal.option;

import java.nio.file.Path;
import picocli.CommandLine.Option;

/** The option that says where results go. */
public final class ResultsOption {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where results go (default: pinstep-out).")
  private Path folder = Path.of("pinstep-out");

  /** Returns the folder for results, which need not exist yet. */
  public Path folder() {
    return folder;
  }
}
