package dev.pinstep.sim.internal.check;

/**
 * A port of a clone, as a waveform or a running simulator shows it.
 *
 * @param name the name, without the backslash and space of an escaped identifier
 * @param lowIndex the smaller bound of its range: 1 for {@code [75:1]}, 0 for a single bit
 */
public record PortShape(String name, int width, int lowIndex) {}
