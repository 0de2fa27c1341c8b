package dev.pinstep.sim.backend;

/**
 * What a build must be able to do. Both slow Verilator down.
 *
 * @param waves write a waveform file
 * @param signalAccess read and write signals by name
 */
public record BuildOptions(boolean waves, boolean signalAccess) {}
