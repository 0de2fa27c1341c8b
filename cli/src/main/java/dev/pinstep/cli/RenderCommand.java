package dev.pinstep.cli;

import picocli.CommandLine.Command;

/** {@code pinstep render}. */
@Command(
    name = "render",
    description = "Show what the panel would display. No simulator is needed.")
final class RenderCommand extends Subcommand {
  @Override
  public Integer call() {
    err().println("pinstep: render is not built yet");
    return ExitStatus.WRONG_INPUT;
  }
}
