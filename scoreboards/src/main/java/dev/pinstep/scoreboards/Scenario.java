package dev.pinstep.scoreboards;

import dev.pinstep.model.Host;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;

/**
 * A directed test, written against a chip's typed host API. Its name is lower-case words joined by
 * hyphens. Its steps may be played any number of times, and must be the same each time. Immutable.
 */
public final class Scenario {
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
     * Where the bench leaves the clock open, it gets many cycles to a tick, so that a clone's own
     * latency is small beside the times that the test measures.
     */
    FINE_CLOCK,
    /** The model has no exact time for what it does, so the clone is followed under every bench. */
    FOLLOWED,
    /**
     * All that it shows comes from the character ROM, whose dots are learnt from the clone if the
     * bench has no font. A chip without a follower skips it then.
     */
    NEEDS_FONT
  }

  private final String name;
  private final String about;
  private final Set<Trait> traits;
  private final Class<? extends Host> hostType;
  private final ObjIntConsumer<Host> steps;
  private List<String> subject = List.of();
  private List<String> probes = List.of();

  private Scenario(
      String name,
      String about,
      Set<Trait> traits,
      Class<? extends Host> hostType,
      ObjIntConsumer<Host> steps) {
    this.name = name;
    this.about = about;
    this.traits = Set.copyOf(traits);
    this.hostType = hostType;
    this.steps = steps;
  }

  /** Returns a test that need not light a dot. */
  public static <H extends Host> Scenario plain(
      String name, String about, Class<H> hostType, Consumer<? super H> steps) {
    return timed(name, about, hostType, (host, minPulse) -> steps.accept(host));
  }

  /** Returns a test of the display. */
  public static <H extends Host> Scenario display(
      String name, String about, Class<H> hostType, Consumer<? super H> steps) {
    return plain(name, about, hostType, steps).with(Trait.DISPLAY);
  }

  /**
   * Returns a test that times bus levels by itself.
   *
   * @param steps is also given the bench's {@code min_pulse}, in cycles
   */
  public static <H extends Host> Scenario timed(
      String name, String about, Class<H> hostType, ObjIntConsumer<? super H> steps) {
    return new Scenario(
        name,
        about,
        Set.of(),
        hostType,
        (host, minPulse) -> steps.accept(hostType.cast(host), minPulse));
  }

  /** Returns this test with one more trait. */
  public Scenario with(Trait trait) {
    Set<Trait> more = EnumSet.of(trait);
    more.addAll(traits);
    return copy(more);
  }

  /**
   * Returns this test with the points of coverage that it exists for. Each is "group: description",
   * or the start of that. The test passes only if one of them is really compared.
   */
  public Scenario covering(String... points) {
    Scenario copy = copy(traits);
    copy.subject = List.of(points);
    return copy;
  }

  /**
   * Returns this test as the one that tells a clone's reading of some choices, by their keys under
   * {@code [choices]}. It should be short, and rest on little else.
   */
  public Scenario probing(String... choices) {
    Scenario copy = copy(traits);
    copy.probes = List.of(choices);
    return copy;
  }

  private Scenario copy(Set<Trait> withTraits) {
    Scenario copy = new Scenario(name, about, withTraits, hostType, steps);
    copy.subject = subject;
    copy.probes = probes;
    return copy;
  }

  /** Returns the points of coverage that the test exists for, or none if it does not say. */
  public List<String> subject() {
    return subject;
  }

  /** Returns the keys of the choices that the test tells apart. */
  public List<String> probes() {
    return probes;
  }

  /** Returns the test's name. */
  public String name() {
    return name;
  }

  /** Returns what the test shows, in a line. */
  public String about() {
    return about;
  }

  /** Returns what sets the test apart. */
  public Set<Trait> traits() {
    return traits;
  }

  /** Returns the host API that the test is written against. */
  public Class<? extends Host> hostType() {
    return hostType;
  }

  /** Takes the steps on a host of that type, for a bench with this {@code min_pulse}. */
  public void play(Host host, int minPulse) {
    steps.accept(host, minPulse);
  }
}
