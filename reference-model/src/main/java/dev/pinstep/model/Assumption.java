package dev.pinstep.model;

import java.util.List;
import java.util.Locale;

/**
 * A behaviour of a model that its datasheet does not state.
 *
 * @param id the stable name that failures quote and bench files waive, such as {@code
 *     lc75878.format-1-10}
 * @param standing what supports it
 * @param statement the behaviour, in a sentence or two
 * @param pins the outputs that rest on it at all times, and so are not compared once it is waived.
 *     Where it matters only now and then, the model asks {@link Setup#waives} instead.
 */
public record Assumption(String id, Standing standing, String statement, List<Pin> pins) {
  /** What supports a behaviour, from strongest to weakest. */
  public enum Standing {
    /** The chip's own datasheet says or draws it. A waiver changes nothing. */
    DATASHEET,
    /** A public driver for this chip relies on it. */
    DRIVER,
    /** The bus specification, a sibling chip or an emulator shows it. */
    SIBLING,
    /** No source was found. */
    ASSUMED;

    /** Returns an assumption of this standing. */
    public Assumption of(String id, String statement, Pin... pins) {
      return new Assumption(id, this, statement, List.of(pins));
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
