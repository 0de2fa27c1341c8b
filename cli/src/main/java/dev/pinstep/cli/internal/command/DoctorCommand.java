package dev.pinstep.cli.internal.command;

import dev.pinstep.sim.internal.simulators.SelfCheck;
import dev.pinstep.sim.internal.simulators.Simulators;
import dev.pinstep.sim.internal.tools.ToolStatus;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;

/** {@code pinstep doctor}. */
@Command(
    name = "doctor",
    description =
        "List the tools that were found, try each simulator, and say how to get those missing.")
final class DoctorCommand extends Subcommand {
  @Override
  public Integer call() {
    List<ToolStatus> tools = Simulators.findTools();
    out().printf("found    %-10s %s%n", "java", Runtime.version());
    for (ToolStatus tool : tools) {
      if (tool.found()) {
        out().printf("found    %-10s %s (%s)%n", tool.name(), tool.version(), tool.path());
      } else {
        out()
            .printf(
                "%-8s %-10s needed for %s. %s%n",
                tool.optional() ? "optional" : "MISSING",
                tool.name(),
                tool.purpose(),
                tool.howToGet());
      }
    }
    boolean work = tryOutSimulators();
    out()
        .printf(
            "%nBuilds are cached in %s; set PINSTEP_CACHE to move them.%n",
            Simulators.defaultCache());
    return work && tools.stream().allMatch(tool -> tool.found() || tool.optional())
        ? ExitStatus.PASSED
        : ExitStatus.WRONG_INPUT;
  }

  private boolean tryOutSimulators() {
    boolean work = true;
    for (String sim : Simulators.found()) {
      out().flush();
      Optional<String> fault =
          SelfCheck.faultOf(Simulators.of(sim, "socket", Simulators.defaultCache()));
      out()
          .printf(
              "%-8s %-10s %s%n",
              fault.isEmpty() ? "works" : "BROKEN",
              sim,
              fault.orElse("built and ran a small board"));
      work &= fault.isEmpty();
    }
    return work;
  }
}
