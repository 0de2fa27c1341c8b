package dev.pinstep.sim.internal.backend;

import dev.pinstep.model.InputException;
import java.util.List;
import java.util.Map;

/**
 * A Verilog simulator and a way of talking to it. Safe for any number of threads.
 *
 * <p>A tool that is missing gives an {@link InputException}; Verilog that does not compile gives a
 * {@link SimulatorException}.
 */
public interface Simulator {
  /** Returns the name of the simulator itself, such as {@code icarus}, whatever drives it. */
  String name();

  /** Returns the simulator's version, such as {@code 5.006}. */
  String version();

  /** Returns whether outputs can be X or Z. */
  boolean fourState();

  /**
   * Lists a module's ports in the order of their names, using the simulator's own parser.
   *
   * @param parameters values for the module's parameters, as Verilog literals
   */
  List<Port> ports(Sources sources, String top, Map<String, String> parameters);

  /** Begins, on another thread, whatever the first run would have to wait for. */
  void warmUp();

  /** Compiles a design, unless the cache holds it. */
  Build build(Design design, BuildOptions options);
}
