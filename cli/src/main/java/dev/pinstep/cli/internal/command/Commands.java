package dev.pinstep.cli.internal.command;

import java.util.List;
import picocli.CommandLine.Command;

/** The list of subcommands, in the order of the help. A new command is one more line in it. */
public final class Commands {
  private static final List<Class<?>> ALL =
      List.of(
          VerifyCommand.class,
          InitCommand.class,
          VectorsCommand.class,
          MutateCommand.class,
          RenderCommand.class,
          DecodeCommand.class,
          CheckCommand.class,
          InspectCommand.class,
          ServeCommand.class,
          MergeCommand.class,
          ChipsCommand.class,
          DoctorCommand.class,
          CompletionCommand.class);

  private Commands() {}

  /**
   * Returns the commands that a command line needs: only the one that it names, if that will do,
   * since picocli takes a while to describe each.
   */
  public static List<Class<?>> neededFor(String... arguments) {
    List<Class<?>> named =
        ALL.stream()
            .filter(command -> arguments.length > 0 && command != CompletionCommand.class)
            .filter(command -> command.getAnnotation(Command.class).name().equals(arguments[0]))
            .toList();
    return named.isEmpty() ? ALL : named;
  }
}
