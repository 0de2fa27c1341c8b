package dev.pinstep.cli;

import picocli.CommandLine.Command;

/** {@code pinstep vectors}. */
@Command(
    name = "vectors",
    description = "Write stimulus and expected outputs, with a self-checking Verilog test bench.")
final class VectorsCommand extends Subcommand {
  @Override
  public Integer call() {
    err().println("pinstep: vectors is not built yet");
    return ExitStatus.WRONG_INPUT;
  }
}
