package dev.pinstep.cli;

import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code pinstep completion}. */
@Command(
    name = "completion",
    description = "Print tab completion for bash and zsh: source <(pinstep completion)")
final class CompletionCommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec spec;

  @Override
  public Integer call() {
    CommandLine pinstep = Objects.requireNonNull(spec).root().commandLine();
    pinstep.getOut().print(AutoComplete.bash(pinstep.getCommandName(), pinstep));
    return ExitStatus.PASSED;
  }
}
