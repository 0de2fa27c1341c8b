package dev.pinstep.sim.internal.backend;

/**
 * What a build must be able to do. Each slows Verilator down.
 *
 * @param waves write a waveform file
 * @param signalAccess read and write signals by name
 * @param codeCoverage count the lines run and the bits toggled, which only Verilator can
 */
public record BuildOptions(boolean waves, boolean signalAccess, boolean codeCoverage) {
  /** Makes options without code coverage. */
  public BuildOptions(boolean waves, boolean signalAccess) {
    this(waves, signalAccess, false);
  }
}
