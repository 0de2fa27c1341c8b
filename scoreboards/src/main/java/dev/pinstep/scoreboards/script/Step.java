package dev.pinstep.scoreboards.script;

import dev.pinstep.model.Host;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One thing that a host does: a call of its typed API, and a line of a script. */
public final class Step {
  private final Verb verb;
  private final List<Object> arguments;

  Step(Verb verb, List<Object> arguments) {
    this.verb = verb;
    this.arguments = arguments;
  }

  /** Has a host do the step, and returns what the step's method returns. */
  public @Nullable Object perform(Host host) {
    return verb.invoke(host, arguments);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Step that && toString().equals(that.toString());
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  /** Returns the step as a line of a script. */
  @Override
  public String toString() {
    return verb.print(arguments);
  }
}
