package dev.pinstep.cli;

import picocli.CommandLine.Command;

/** {@code pinstep decode}. */
@Command(
    name = "decode",
    description = "List a capture's transfers, and the rules that they break.")
final class DecodeCommand extends Subcommand {
  @Override
  public Integer call() {
    err().println("pinstep: decode is not built yet");
    return ExitStatus.WRONG_INPUT;
  }
}
