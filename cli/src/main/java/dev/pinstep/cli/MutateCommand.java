package dev.pinstep.cli;

import picocli.CommandLine.Command;

/** {@code pinstep mutate}. */
@Command(name = "mutate", description = "Measure how many injected faults the regression catches.")
final class MutateCommand extends Subcommand {
  @Override
  public Integer call() {
    err().println("pinstep: mutate is not built yet");
    return ExitStatus.WRONG_INPUT;
  }
}
