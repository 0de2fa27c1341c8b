package dev.pinstep.cli;

import picocli.CommandLine.Command;

/** {@code pinstep check}. */
@Command(name = "check", description = "Compare the outputs recorded in a waveform with the model.")
final class CheckCommand extends Subcommand {
  @Override
  public Integer call() {
    err().println("pinstep: check is not built yet");
    return ExitStatus.WRONG_INPUT;
  }
}
