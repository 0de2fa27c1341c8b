package dev.pinstep.cli;

import picocli.CommandLine.Command;

/** {@code pinstep init}. */
@Command(name = "init", description = "Write a bench file for your clone.")
final class InitCommand extends Subcommand {
  @Override
  public Integer call() {
    err().println("pinstep: init is not built yet");
    return ExitStatus.WRONG_INPUT;
  }
}
