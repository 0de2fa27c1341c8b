package dev.pinstep.cli.internal.option;

import dev.pinstep.cli.internal.report.Environment;
import dev.pinstep.sim.internal.backend.Simulator;
import dev.pinstep.sim.internal.simulators.Simulators;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The options that choose a simulator. */
public final class SimulatorOptions {
  @Option(
      names = "--sim",
      paramLabel = "SIM",
      description = "verilator, icarus or cocotb:SIM (default: the variable SIM, or verilator).")
  private String sim = defaultName();

  @Option(
      names = "--transport",
      paramLabel = "HOW",
      description = "socket (default), or jna to load a Verilator model into the process.")
  private String transport = "socket";

  /** Returns the simulator for a command line that names none. */
  public static String defaultName() {
    return Environment.get("SIM").orElse("verilator");
  }

  /** Returns the chosen simulator, with the chosen transport. */
  public Simulator simulator() {
    return Simulators.of(sim, transport, Simulators.defaultCache());
  }

  /** Returns the options that choose the same simulator again. */
  public List<String> arguments() {
    List<String> arguments = new ArrayList<>();
    if (!sim.equals("verilator") || Environment.get("SIM").isPresent()) {
      arguments.addAll(List.of("--sim", sim));
    }
    if (!transport.equals("socket")) {
      arguments.addAll(List.of("--transport", transport));
    }
    return arguments;
  }
}
