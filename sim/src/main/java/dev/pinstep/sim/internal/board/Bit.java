package dev.pinstep.sim.internal.board;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** One bit of a net of the board, or a constant. Lists of bits begin with the least significant. */
record Bit(Net net, int index, boolean inverted) {
  /** A wire, under a name that the board chose. */
  record Net(String name, int width) {
    Bit bit(int index) {
      return new Bit(this, index, false);
    }

    List<Bit> bits() {
      return IntStream.range(0, width).mapToObj(this::bit).toList();
    }
  }

  private static final Net GROUND = new Net("", 1);

  static final Bit ZERO = GROUND.bit(0);
  static final Bit ONE = ZERO.invertedIf(true);

  Bit invertedIf(boolean invert) {
    return new Bit(net, index, inverted ^ invert);
  }

  boolean isConstant() {
    return net.equals(GROUND);
  }

  /** Writes bits as a Verilog expression, in as few slices as possible. */
  static String verilog(List<Bit> bits) {
    List<String> slices = new ArrayList<>();
    int start = 0;
    for (int i = 1; i <= bits.size(); i++) {
      if (i == bits.size() || !bits.get(i).follows(bits.get(i - 1))) {
        slices.add(0, slice(bits.subList(start, i)));
        start = i;
      }
    }
    return slices.size() == 1 ? slices.get(0) : "{" + String.join(", ", slices) + "}";
  }

  private boolean follows(Bit lower) {
    return net.equals(lower.net)
        && (isConstant() || (inverted == lower.inverted && index == lower.index + 1));
  }

  private static String slice(List<Bit> run) {
    Bit low = run.get(0);
    if (low.isConstant()) {
      StringBuilder digits = new StringBuilder();
      run.forEach(bit -> digits.append(bit.inverted ? '1' : '0'));
      return run.size() + "'b" + digits.reverse();
    }
    String net = (low.inverted ? "~" : "") + low.net.name;
    if (run.size() == low.net.width) {
      return net;
    }
    return net
        + "["
        + (run.size() == 1 ? "" : (low.index + run.size() - 1) + ":")
        + low.index
        + "]";
  }
}
