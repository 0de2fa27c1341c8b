package dev.pinstep.sim.internal.backend;

/**
 * A port of a module, as the simulator elaborated it.
 *
 * @param name the name, without the backslash and space of an escaped identifier
 * @param direction which way it goes
 * @param width the number of bits
 * @param lowIndex the smaller bound of its range: 1 for {@code [75:1]}, 0 for a single bit
 */
public record Port(String name, Direction direction, int width, int lowIndex) {
  /** Which way a port goes, seen from its module. */
  public enum Direction {
    /** Into the module. */
    INPUT,
    /** Out of the module. */
    OUTPUT,
    /** Both ways. */
    INOUT
  }
}
