package dev.pinstep.cli.internal.command;

import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code pinstep completion}. */
@Command(
    name = "completion",
    description = "Print tab completion for bash and zsh: source <(pinstep completion)")
final class CompletionCommand extends Subcommand {

  @Override
  public Integer call() {
    CommandLine pinstep = spec().root().commandLine();
    out().print(AutoComplete.bash(pinstep.getCommandName(), pinstep));
    return ExitStatus.PASSED;
  }
}
