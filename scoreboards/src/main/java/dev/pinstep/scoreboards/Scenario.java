package dev.pinstep.scoreboards;

import dev.pinstep.model.Host;
import dev.pinstep.scoreboards.script.Stimulus;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * A named test.
 *
 * @param name lower-case words joined by hyphens
 * @param about what it shows, in a line
 */
public record Scenario(String name, String about, Set<Trait> traits, Stimulus stimulus) {
  /** What sets a test apart. */
  public enum Trait {
    /** It is about the display, and so fails if it compares no lit dot. */
    DISPLAY,
    /** Its stimulus depends on the clone's answers. */
    REACTIVE,
    /**
     * Where the bench leaves the clock open, it gets one that is no multiple of the oscillator. A
     * fault that comes and goes with each cycle can hide behind ticks that are evenly spaced.
     */
    UNEVEN_CLOCK,
    /**
     * All that it shows comes from the character ROM, so it is skipped if the bench has no font.
     */
    NEEDS_FONT
  }

  /** Returns a test of the display, written against a chip's typed host API. */
  public static <H extends Host> Scenario display(
      String name, String about, Class<H> host, Consumer<? super H> steps) {
    return new Scenario(name, about, Set.of(Trait.DISPLAY), Stimulus.of(host, steps));
  }

  /** Returns a test that need not light a dot. */
  public static <H extends Host> Scenario plain(
      String name, String about, Class<H> host, Consumer<? super H> steps) {
    return new Scenario(name, about, Set.of(), Stimulus.of(host, steps));
  }

  /** Returns this test with its random traffic changed, or as it is if it has none. */
  public Scenario withTraffic(UnaryOperator<Traffic> change) {
    return stimulus instanceof Traffic traffic
        ? new Scenario(name, about, traits, change.apply(traffic))
        : this;
  }

  /** Returns this test with one more trait. */
  public Scenario with(Trait trait) {
    Set<Trait> more = EnumSet.of(trait);
    more.addAll(traits);
    return new Scenario(name, about, Set.copyOf(more), stimulus);
  }
}
