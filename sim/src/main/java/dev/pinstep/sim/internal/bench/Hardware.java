package dev.pinstep.sim.internal.bench;

import dev.pinstep.sim.internal.backend.Sources;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/**
 * All that it takes to build and run a bench's board.
 *
 * @param parameters checked Verilog literals, by name
 * @param arguments extra arguments for the compiler, by the simulator's name
 * @param memoryFiles the file for each name that {@code $readmem} asks for
 * @param fontNames the names under which the clone may ask for the font
 * @param ramLatency the cycles from an address to its data
 * @param patience how long a batch may take
 */
public record Hardware(
    String top,
    List<Path> files,
    List<Path> includes,
    Map<String, String> defines,
    Map<String, String> parameters,
    Map<String, List<String>> arguments,
    Map<String, Path> memoryFiles,
    List<String> fontNames,
    Wiring wiring,
    int ramLatency,
    Duration patience) {

  /** Returns the clone as one simulator is to compile it. */
  public Sources sources(String simulator) {
    return new Sources(files, includes, defines, arguments.getOrDefault(simulator, List.of()));
  }

  /** Returns the same wiring around a netlist, in which parameters and macros are settled. */
  public Hardware withNetlist(String module, List<Path> netlist) {
    return new Hardware(
        module,
        netlist,
        List.of(),
        Map.of(),
        Map.of(),
        Map.of(),
        memoryFiles,
        fontNames,
        wiring,
        ramLatency,
        patience);
  }
}
