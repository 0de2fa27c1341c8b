package dev.pinstep.sim.internal.backend;

import dev.pinstep.sim.internal.backend.cocotb.CocotbFixtures;
import dev.pinstep.sim.internal.simulators.Simulators;
import java.nio.file.Path;

/** The back ends. They share one cache, so that each design is built once. */
public enum Backend {
  ICARUS("icarus", "socket"),
  VERILATOR("verilator", "socket"),
  JNA("verilator", "jna"),
  /** On Icarus, unless the system property {@code pinstep.cocotb} names another simulator. */
  COCOTB(System.getProperty("pinstep.cocotb", "icarus"), "socket");

  /** Every build has a space and an accent in its path. */
  public static final Path CACHE = Path.of("target", "back end caché").toAbsolutePath();

  /** The Python that {@code make venv} sets up, or that of the folder in {@code pinstep.venv}. */
  public static final String PYTHON =
      Path.of(System.getProperty("pinstep.root", "."))
          .resolve(System.getProperty("pinstep.venv", "target/venv"))
          .resolve("bin/python")
          .toString();

  private final String sim;
  private final String transport;

  Backend(String sim, String transport) {
    this.sim = sim;
    this.transport = transport;
  }

  Simulator simulator() {
    return this == COCOTB
        ? CocotbFixtures.simulator(sim, PYTHON, CACHE)
        : Simulators.of(sim, transport, CACHE);
  }
}
