package dev.pinstep.cli;

import picocli.CommandLine.Command;

/** {@code pinstep inspect}. */
@Command(name = "inspect", description = "List a waveform's signals.")
final class InspectCommand extends Subcommand {
  @Override
  public Integer call() {
    err().println("pinstep: inspect is not built yet");
    return ExitStatus.WRONG_INPUT;
  }
}
