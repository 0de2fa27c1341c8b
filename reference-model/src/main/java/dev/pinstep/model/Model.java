package dev.pinstep.model;

/**
 * The golden model of a chip, together with the parts on its board.
 *
 * <p>A model does not count cycles one by one: it jumps from change to change. Where the chip is
 * undefined, its outputs are unknown.
 */
public interface Model {
  /** Returns the number of cycles run so far, which is also the number of the next one. */
  long cycle();

  /** Runs up to cycle {@code until} with steady inputs, and adds the outputs to a trace. */
  void run(long inputs, long until, Trace outputs);

  /** Runs like {@link #run} without giving outputs. Idle time costs nothing, however long. */
  void skip(long inputs, long until);

  /** Returns the ticks in a frame, or what they would be if the panel were being scanned. */
  default long frameTicks() {
    return 1;
  }

  /** Returns the ticks in one line of a frame. */
  default long lineTicks() {
    return 1;
  }

  /** Says why one pin of a row had its value in the last cycle run. */
  default Origin explain(Pin pin, int index) {
    return Origin.at("");
  }

  /** Tells whether the model, under {@link Setup.Phase#LOCK}, waits for {@link #lockPhase}. */
  default boolean awaitsPhase() {
    return false;
  }

  /**
   * Takes the frame's phase from a clone, whose frame mark falls in the next cycle to be run.
   *
   * @param clone the clone's outputs at the mark
   * @see Glass.Listener#marked
   */
  default void lockPhase(Outputs clone) {}

  /**
   * Tells a new model that the chip may have been running before, and that nobody sees its
   * surroundings. What it would take for granted at power-on becomes unknown.
   */
  default void join() {}

  /**
   * Tells the model that no more inputs may come, so that it reports each finding that later ones
   * could still have cleared. It changes no output, and the model may be run on.
   */
  default void flushFindings() {}
}
