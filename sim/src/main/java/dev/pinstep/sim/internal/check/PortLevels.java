package dev.pinstep.sim.internal.check;

import dev.pinstep.sim.internal.bench.Expression;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The present level of each bit of a clone's ports. */
final class PortLevels {
  /** A level is a sum of these two: Z is unknown and low, X unknown and high. */
  static final int HIGH = 1;

  static final int UNKNOWN = 2;
  static final int X = UNKNOWN | HIGH;

  /** One bit of an expression. Place 0 is always low. */
  record Tap(int place, boolean inverted) {}

  private final String top;
  private final List<PortShape> ports;
  private final int[] starts;
  private final byte[] levels;

  PortLevels(String top, List<PortShape> ports) {
    this.top = top;
    this.ports = ports;
    starts = new int[ports.size()];
    int next = 1;
    for (int i = 0; i < starts.length; i++) {
      starts[i] = next;
      next += ports.get(i).width();
    }
    levels = new byte[next];
    Arrays.fill(levels, 1, next, (byte) X);
  }

  void set(int port, int firstBit, int count, long[] value, long[] unknown) {
    for (int bit = 0; bit < count; bit++) {
      long level = ((value[bit >> 6] >>> bit) & 1) | (((unknown[bit >> 6] >>> bit) & 1) << 1);
      levels[starts[port] + firstBit + bit] = (byte) level;
    }
  }

  int level(Tap tap) {
    int level = levels[tap.place];
    return !tap.inverted ? level : level >= UNKNOWN ? X : level ^ HIGH;
  }

  boolean has(String name, int width) {
    return ports.stream().anyMatch(port -> port.name().equals(name) && port.width() == width);
  }

  /** Returns the bits of an expression, the least significant first, and insists on a width. */
  Tap[] taps(String key, Expression expression, int width) {
    Tap[] taps = taps(expression);
    if (taps.length != width) {
      throw expression
          .place()
          .refuse(
              "%s needs a width of %d, but \"%s\" of %s has %d; map it with a slice or a concatenation"
                  .formatted(key, width, expression.text(), top, taps.length));
    }
    return taps;
  }

  Tap[] taps(Expression expression) {
    List<Tap> taps = new ArrayList<>();
    for (Expression.Term term : expression.terms()) {
      if (term instanceof Expression.Slice slice) {
        taps.addAll(0, taps(slice, expression));
      } else if (term instanceof Expression.Constant constant) {
        constant.digits().chars().forEach(digit -> taps.add(0, new Tap(0, digit == '1')));
      }
    }
    return taps.toArray(Tap[]::new);
  }

  private List<Tap> taps(Expression.Slice slice, Expression whole) {
    List<String> names = ports.stream().map(PortShape::name).toList();
    int number = names.indexOf(slice.port());
    if (number < 0) {
      throw whole.place().unknown(top + " has no port", slice.port(), names);
    }
    PortShape port = ports.get(number);
    Expression.Range range = slice.range();
    if (range == null) {
      range = new Expression.Range(port.lowIndex() + port.width() - 1, port.lowIndex());
    }
    List<Tap> taps = new ArrayList<>();
    for (int index : range.indices()) {
      if (index < port.lowIndex() || index >= port.lowIndex() + port.width()) {
        throw whole.place().refuse("%s has no bit %d in %s".formatted(top, index, port.name()));
      }
      taps.add(new Tap(starts[number] + index - port.lowIndex(), slice.inverted()));
    }
    return taps;
  }
}
