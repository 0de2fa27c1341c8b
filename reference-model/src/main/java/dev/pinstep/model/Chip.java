package dev.pinstep.model;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A chip that Pinstep knows. Implementations are found through {@link java.util.ServiceLoader}. */
public interface Chip {
  /** Returns the lower-case name by which commands and bench files know the chip. */
  String name();

  /** Returns one line on what the chip is. */
  String summary();

  /** Returns the chip's pins. */
  Pinout pins();

  /** Returns the oscillator frequency, in hertz, to use when nobody names one. */
  long typicalOscillator();

  /**
   * Returns the slowest oscillator that the datasheet names, in hertz. By default, half the
   * typical.
   */
  default long slowestOscillator() {
    return typicalOscillator() / 2;
  }

  /**
   * Returns the fastest oscillator that the datasheet names, in hertz. By default, twice the
   * typical.
   */
  default long fastestOscillator() {
    return 2 * typicalOscillator();
  }

  /**
   * Tells whether the chip also takes an external clock that may be as slow as one likes. By
   * default it does not, so an oscillator outside the limits that the chip overrides breaks a rule.
   */
  default boolean takesSlowerClock() {
    return false;
  }

  /** Returns every behaviour of the model that is not plain datasheet text. */
  List<Assumption> assumptions();

  /**
   * Returns the points of functional coverage that the model reports. By default there are none.
   */
  default List<CoverGroup> coverGroups() {
    return List.of();
  }

  /**
   * Returns the set-up times, hold times and pulse widths of the inputs. By default there are none.
   */
  default List<TimingRule> timingRules() {
    return List.of();
  }

  /**
   * Returns what the datasheet demands of every clone, a sentence each. By default none is listed.
   */
  default List<String> requirements() {
    return List.of();
  }

  /**
   * Returns what makes a model that follows a clone's own timing. Without one, such a clone is
   * compared on the frames during which the data stood still.
   */
  default Optional<Function<Setup, Follower>> follower() {
    return Optional.empty();
  }

  /**
   * Tells whether the model calls {@link Observer#addressed}. If so, a user's stimulus with no
   * transfer to the chip fails.
   */
  default boolean reportsTransfers() {
    return false;
  }

  /** Returns a model in its power-on state. */
  Model model(Setup setup);

  /**
   * Returns a panel wired to the chip's drive pins, of two halves if {@code dualScan}. By default
   * there is none.
   */
  default Glass glass(boolean dualScan) {
    return new NoGlass();
  }

  /** Returns the typed host API, an interface whose steps carry {@link Says}. */
  Class<? extends Host> hostType();

  /** Returns a host that works the given wires. It implements {@link #hostType()}. */
  Host host(Wires wires);

  /** Returns the fewest cycles that one oscillator period may last. */
  default int shortestTick() {
    return 1;
  }

  /**
   * Returns what the host drove, given the levels that a recording shows. The two differ where the
   * recording also holds the chip's answers on a shared bus.
   */
  default long drivenByHost(long recordedInputs) {
    return recordedInputs;
  }

  /**
   * Returns the input bits that tell the model what the host has just learnt from the recorded
   * chip, such as that its busy flag is 0. They hold for that chip only, and not for a clone.
   */
  default long learntByHost(long recordedInputs) {
    return 0;
  }

  /**
   * Returns input bits for the chip's surroundings that would give the recorded levels on the pins
   * that the board drives. Those are packed in the order of their declaration.
   */
  default long surroundings(long fromBoard) {
    return 0;
  }

  /** Returns the outputs that rise once in each oscillator period, whenever they move at all. */
  default List<Pin> oscillatorOutputs() {
    return List.of();
  }
}
