package dev.pinstep.cli;

import dev.pinstep.cli.internal.command.Commands;
import dev.pinstep.cli.internal.command.ExitStatus;
import dev.pinstep.model.InputException;
import dev.pinstep.sim.SimulatorException;
import dev.pinstep.sim.internal.backend.launch.SharedServer;
import java.io.PrintWriter;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point. It turns each kind of failure into one message and its exit status. */
@Command(
    name = "pinstep",
    description = "Checks FPGA clones of obsolete chips against golden models, cycle by cycle.",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    usageHelpAutoWidth = true,
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:passed",
      "1:a mismatch or a broken rule",
      "2:wrong usage or input",
      "3:the clone did not build, or its simulator ended or hung"
    })
public final class Main {

  private Main() {}

  /** Runs a command and exits with its status. */
  public static void main(String[] arguments) {
    // Netty would load the flight recorder's classes, and take a stack trace for some buffers.
    System.getProperties().putIfAbsent("io.netty.jfr.enabled", "false");
    System.getProperties().putIfAbsent("io.netty.leakDetection.level", "disabled");
    CommandLine command = commandLine(arguments);
    int status;
    try {
      status = run(command.getOut(), command.getErr(), command, arguments);
    } catch (Error e) {
      // Left to itself the JVM would exit with 1, the status of a mismatch.
      status = refuse(e, command.getErr());
    }
    SharedServer.stop();
    System.exit(status);
  }

  /** Runs a command and returns its status. */
  static int run(PrintWriter out, PrintWriter err, String... arguments) {
    return run(out, err, commandLine(arguments), arguments);
  }

  /** Returns the parser for some arguments; with none, it knows every command. */
  static CommandLine commandLine(String... arguments) {
    CommandLine pinstep = new CommandLine(new Main());
    Commands.neededFor(arguments).forEach(pinstep::addSubcommand);
    return pinstep;
  }

  private static int run(
      PrintWriter out, PrintWriter err, CommandLine command, String[] arguments) {
    int status =
        command
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setParameterExceptionHandler(Main::refuseUsage)
            .setExecutionExceptionHandler((e, failed, parsed) -> refuse(e, err))
            .execute(arguments);
    out.flush();
    err.flush();
    return status;
  }

  private static int refuseUsage(CommandLine.ParameterException e, String[] arguments) {
    CommandLine command = e.getCommandLine();
    command.getErr().println("pinstep: " + e.getMessage());
    CommandLine.UnmatchedArgumentException.printSuggestions(e, command.getErr());
    command.getErr().println("See `" + command.getCommandSpec().qualifiedName() + " --help`.");
    return ExitStatus.WRONG_INPUT;
  }

  private static int refuse(Throwable e, PrintWriter err) {
    if (e instanceof InputException || e instanceof SimulatorException) {
      err.println("pinstep: " + e.getMessage());
      return e instanceof InputException ? ExitStatus.WRONG_INPUT : ExitStatus.SIMULATOR;
    }
    // A crash must never read as a mismatch of the clone, let alone as a pass.
    err.println("pinstep: this is a fault in Pinstep or in a plug-in; please report it");
    e.printStackTrace(err);
    return ExitStatus.SIMULATOR;
  }

  /** Reads the version from the jar's manifest. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"pinstep " + Objects.requireNonNullElse(version, "(not packaged)")};
    }
  }
}
