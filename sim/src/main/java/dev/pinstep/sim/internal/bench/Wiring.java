package dev.pinstep.sim.internal.bench;

import dev.pinstep.model.Pin;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a bench file says about the clone's ports, before anyone has looked at the Verilog.
 *
 * @param controls the ports that are no pins of the chip
 * @param pins an entry for each pin that the clone may have
 * @param ties the clone's inputs that are held at a constant
 */
public record Wiring(Map<Control, Expression> controls, Map<Pin, Hookup> pins, List<Tie> ties) {
  /** A signal that the board makes for the clone. */
  public enum Control {
    CLOCK("[clock] port"),
    RESET("[reset] port"),
    TICK("[oscillator] enable"),
    HALF("[oscillator] half"),
    OSCILLATOR("[oscillator] port");

    private final String key;

    Control(String key) {
      this.key = key;
    }

    /** Returns the key that connects it. */
    public String key() {
      return key;
    }
  }

  /** How one pin, or one row of pins, meets the clone. */
  public sealed interface Hookup {}

  /** The clone does without the pin. */
  public record Absent() implements Hookup {}

  /** A row in one or more parts, which between them cover each of its pins once. */
  public record Direct(List<Part> parts) implements Hookup {}

  /** A pin that goes both ways, on one-way ports. It has an enable if it has an out. */
  public record Split(
      @Nullable Expression in, @Nullable Expression out, @Nullable Expression enable)
      implements Hookup {}

  /**
   * Some pins of a row.
   *
   * @param name the row's name, with the range if the file gives one
   * @param indices the pins, beginning with the one at the expression's low end
   * @param implied whether the file is silent, so that the port is looked for under the pin's name
   */
  public record Part(
      String name,
      List<Integer> indices,
      Expression ports,
      @Nullable Encoding encoding,
      boolean implied) {}

  /**
   * A clone's own codes for levels.
   *
   * @param bits the width of a code
   * @param levels the level for each code that has one
   */
  public record Encoding(int bits, Map<Integer, Integer> levels) {}

  /** Inputs of the clone and the value at which they are held. */
  public record Tie(Expression ports, BigInteger value) {}
}
