package dev.pinstep.scoreboards.internal.script;

import dev.pinstep.model.Font;
import dev.pinstep.model.Host;
import dev.pinstep.model.Span;
import java.util.ArrayList;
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

  /** Returns the step that lets some time pass. */
  public static Step waiting(Span time) {
    List<Step> said = new ArrayList<>();
    Vocabulary.of(Host.class).speaker(Host.class, said::add).pause(time);
    return said.get(0);
  }

  /** Has a host do the step, and returns what the step's method returns. */
  public @Nullable Object perform(Host host) {
    return verb.invoke(host, arguments);
  }

  /** Returns the step's words, with the names of its arguments in their places. */
  public String verb() {
    return verb.toString();
  }

  /** Tells whether the step only lets time pass. */
  public boolean waits() {
    return verb.isOneOf("pause", "show");
  }

  /** Tells whether the step drives or releases a pin, and leaves its timing to the next steps. */
  public boolean movesPin() {
    return verb.isOneOf("pin", "release");
  }

  /** Tells whether the step is an expectation. */
  public boolean expects() {
    return verb().startsWith("expect");
  }

  /** Tells whether a text among the arguments has a character that a font lacks. */
  public boolean lacksGlyph(Font font) {
    return arguments.stream()
        .filter(String.class::isInstance)
        .flatMapToInt(text -> text.toString().chars())
        .anyMatch(code -> font.row(code & 0xFF, 0) < 0);
  }

  /** Returns the steps that are like this one but for one simpler argument, the boldest first. */
  public List<Step> simpler() {
    return verb.simpler(arguments);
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
