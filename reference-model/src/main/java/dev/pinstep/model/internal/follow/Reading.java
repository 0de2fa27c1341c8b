package dev.pinstep.model.internal.follow;

import dev.pinstep.model.Assumption;
import dev.pinstep.model.Observer;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Setup;
import org.jspecify.annotations.Nullable;

/**
 * A choice that a follower can tell from the pins. If the bench names no alternative, the first
 * that the clone shows is taken, and holds for the rest of the run.
 */
public final class Reading {
  private final Assumption choice;
  private final Observer observer;
  private final boolean named;
  private @Nullable String held;

  /** Starts with what the bench says of a choice. */
  public Reading(Setup setup, Assumption choice) {
    this.choice = choice;
    observer = setup.observer();
    named = setup.names(choice);
    held = named ? setup.reading(choice) : null;
  }

  /** Tells whether the clone may still turn out to follow an alternative. */
  public boolean allows(String alternative) {
    return held == null || held.equals(alternative);
  }

  /** Tells whether it is known to follow one. */
  public boolean is(String alternative) {
    return alternative.equals(held);
  }

  /**
   * A pin has shown an alternative.
   *
   * @param seen what it did, as a clause
   */
  public void take(long cycle, Pin pin, String alternative, String seen) {
    if (held == null) {
      held = alternative;
      observer.took(seen);
    } else if (!held.equals(alternative)) {
      String source = named ? "the bench says " : "earlier in this run the clone followed ";
      observer.broke(
          cycle, pin, "%s, but %s%s = \"%s\"".formatted(seen, source, choice.key(), held), choice);
    }
  }
}
