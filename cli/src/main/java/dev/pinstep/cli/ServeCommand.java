package dev.pinstep.cli;

import picocli.CommandLine.Command;

/** {@code pinstep serve}. */
@Command(name = "serve", description = "Offer the scoreboards to cocotb tests.")
final class ServeCommand extends Subcommand {
  @Override
  public Integer call() {
    err().println("pinstep: serve is not built yet");
    return ExitStatus.WRONG_INPUT;
  }
}
