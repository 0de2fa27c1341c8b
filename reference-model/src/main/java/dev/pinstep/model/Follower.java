package dev.pinstep.model;

/**
 * A golden model that follows a clone. It takes each time that the datasheet leaves free from the
 * clone's pins, through a {@link FreeTime}, and predicts all that follows from it.
 *
 * <p>The scoreboard calls it in each cycle in which an input or an output of the clone changes. A
 * predicted pin may lag by {@link Setup#grace}, but for the moments that {@link Observer#hostRead}
 * names. What no level can say goes to {@link Observer#broke}.
 */
public interface Follower {
  /** The clone's outputs are these from a cycle on. They stay valid until the next call. */
  void see(long cycle, Outputs clone);

  /**
   * Runs one cycle, after any call of {@link #see} for it.
   *
   * @param expected as the last call left them, at first all unknown; to be brought up to date
   * @return the next cycle that has to be run even if nothing changes, or {@link Long#MAX_VALUE}
   */
  long step(long cycle, long inputs, Outputs expected);

  /** Says why one pin of a row was expected to have its value in the cycle just run. */
  default Origin explain(Pin pin, int index) {
    return Origin.at("");
  }

  /** Tells whether a whole frame of the present data has been checked, or none is to come. */
  default boolean hasShownFrame() {
    return true;
  }

  /** Tells the same of a whole period of whatever repeats more slowly, such as a blink. */
  default boolean hasShownPeriod() {
    return hasShownFrame();
  }

  /** Does what {@link Model#join} does. The oscillator, too, is then known only roughly. */
  default void join() {}
}
