package dev.pinstep.sim.internal.portmap;

/**
 * A port of a clone, as far as a waveform or a running test shows it: without its direction.
 *
 * @param name the name, without the backslash and space of an escaped identifier
 * @param lowIndex the smaller bound of its range: 1 for {@code [75:1]}, 0 for a single bit
 */
public record PortShape(String name, int width, int lowIndex) {
  /** Returns the larger bound of its range. */
  public int highIndex() {
    return lowIndex + width - 1;
  }
}
