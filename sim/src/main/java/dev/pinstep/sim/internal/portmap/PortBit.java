package dev.pinstep.sim.internal.portmap;

/**
 * One bit of a clone's port, or a constant, which is 0 unless it is inverted.
 *
 * @param port the port's place in the list that {@link ClonePorts} was made with
 * @param offset counted from the port's lowest index
 */
public record PortBit(int port, int offset, boolean inverted) {
  static PortBit constant(boolean high) {
    return new PortBit(-1, 0, high);
  }

  /** Tells whether this is a constant, and so belongs to no port. */
  public boolean isConstant() {
    return port < 0;
  }
}
