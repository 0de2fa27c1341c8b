package dev.pinstep.model;

import java.util.List;
import java.util.Locale;

/**
 * A behaviour of a model that the text of its datasheet does not settle.
 *
 * @param id the stable name that failures quote and bench files waive, such as {@code
 *     lc75878.format-1-10}
 * @param standing what supports it
 * @param statement the behaviour, in a sentence or two
 * @param pins the outputs that rest on it at all times. Once it is waived they are compared only by
 *     a {@link Follower}. Where it matters only now and then, the model asks {@link Setup#waives}.
 * @param kind what a clone may do about it
 * @param alternatives for a choice, the readings that the model can play, the default first; or
 *     none, if it knows only one
 */
public record Assumption(
    String id,
    Standing standing,
    String statement,
    List<Pin> pins,
    Kind kind,
    List<String> alternatives) {

  /** What supports a behaviour, from strongest to weakest. */
  public enum Standing {
    /** The chip's own datasheet says or draws it. */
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

  /** What a clone may do about a behaviour. */
  public enum Kind {
    /** Nothing: it is checked under every bench, and a waiver changes nothing. */
    REQUIRED,
    /** Keep a time of its own, which a {@link Follower} takes from its pins. */
    FREE_TIMING,
    /** Follow another reading of the datasheet, the same for a whole run. */
    CHOICE;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }

  /** Makes a choice of which the model knows one reading; or, by the datasheet, a requirement. */
  public Assumption(String id, Standing standing, String statement, List<Pin> pins) {
    this(
        id,
        standing,
        statement,
        pins,
        standing == Standing.DATASHEET ? Kind.REQUIRED : Kind.CHOICE,
        List.of());
  }

  /** Returns this behaviour as free timing. */
  public Assumption asFreeTiming() {
    return new Assumption(id, standing, statement, pins, Kind.FREE_TIMING, List.of());
  }

  /** Returns this behaviour as required, though only a driver or a sibling shows it. */
  public Assumption asRequired() {
    return new Assumption(id, standing, statement, pins, Kind.REQUIRED, List.of());
  }

  /** Returns this behaviour as a choice among named readings, of which the first is the default. */
  public Assumption among(String... readings) {
    return new Assumption(id, standing, statement, pins, Kind.CHOICE, List.of(readings));
  }

  /** Returns the id without the chip, which is its key under {@code [choices]}. */
  public String key() {
    return id.substring(id.indexOf('.') + 1);
  }
}
