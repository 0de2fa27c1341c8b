package dev.pinstep.sim.backend;

import java.nio.file.Path;

/** The three back ends. They share one cache, so that each design is built once. */
enum Backend {
  ICARUS("icarus", "socket"),
  VERILATOR("verilator", "socket"),
  JNA("verilator", "jna");

  /** Every build has a space and an accent in its path. */
  static final Path CACHE = Path.of("target", "back end caché").toAbsolutePath();

  private final String sim;
  private final String transport;

  Backend(String sim, String transport) {
    this.sim = sim;
    this.transport = transport;
  }

  Simulator simulator() {
    return Simulator.of(sim, transport, CACHE);
  }
}
