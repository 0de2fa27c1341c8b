package dev.pinstep.model;

import java.util.stream.Stream;

/**
 * A least time between two kinds of change on a chip's inputs, such as a set-up time.
 *
 * @param from what starts the time. If it is {@link Edge#NONE}, then {@code to} is never allowed.
 */
public record TimingRule(String name, long nanos, Edge from, Edge to) {
  /** Returns a rule that forbids a kind of change. */
  public static TimingRule never(String name, Edge edge) {
    return new TimingRule(name, 0, Edge.NONE, edge);
  }

  /**
   * A kind of change of the packed inputs.
   *
   * @param rising the bits of which one rises
   * @param falling or of which one falls
   * @param steadyMask the bits that have to be at {@code steadyValue} before the change and after
   */
  public record Edge(long rising, long falling, long steadyMask, long steadyValue) {
    /** No change at all. */
    public static final Edge NONE = new Edge(0, 0, 0, 0);

    /** Returns the rise of a pin. */
    public static Edge rise(Pin pin) {
      return new Edge(pin.inputMask(), 0, 0, 0);
    }

    /** Returns the fall of a pin. */
    public static Edge fall(Pin pin) {
      return new Edge(0, pin.inputMask(), 0, 0);
    }

    /** Returns any change of some pins. */
    public static Edge change(Pin... pins) {
      long mask = Stream.of(pins).mapToLong(Pin::inputMask).reduce(0, (one, other) -> one | other);
      return new Edge(mask, mask, 0, 0);
    }

    /** Returns this change while another pin stands at a level. */
    public Edge with(Pin pin, boolean high) {
      return new Edge(
          rising,
          falling,
          steadyMask | pin.inputMask(),
          steadyValue | (high ? pin.inputMask() : 0));
    }

    /** Tells whether a change of the inputs is of this kind. */
    public boolean matches(long before, long after) {
      long moved = (~before & after & rising) | (before & ~after & falling);
      return moved != 0 && (((before ^ steadyValue) | (after ^ steadyValue)) & steadyMask) == 0;
    }
  }
}
