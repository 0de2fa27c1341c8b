package dev.pinstep.cli;

import picocli.CommandLine.Command;

/** {@code pinstep merge}. */
@Command(name = "merge", description = "Join the results of shards.")
final class MergeCommand extends Subcommand {
  @Override
  public Integer call() {
    err().println("pinstep: merge is not built yet");
    return ExitStatus.WRONG_INPUT;
  }
}
