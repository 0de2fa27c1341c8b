package dev.pinstep.scoreboards.internal.catalogue;

import dev.pinstep.scoreboards.Scenario;
import dev.pinstep.scoreboards.Scenario.Trait;
import dev.pinstep.scoreboards.Traffic;
import dev.pinstep.scoreboards.internal.script.Stimulus;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * Named stimulus of any origin: a directed test, random traffic, a script or a recording.
 *
 * @param about what it shows, in a line
 * @param subject as {@link Scenario#subject}
 * @param probes as {@link Scenario#probes}
 */
public record TestCase(
    String name,
    String about,
    Set<Trait> traits,
    List<String> subject,
    List<String> probes,
    Stimulus stimulus) {
  /** Makes a case with no subject, which probes nothing. */
  public TestCase(String name, String about, Set<Trait> traits, Stimulus stimulus) {
    this(name, about, traits, List.of(), List.of(), stimulus);
  }

  /** Returns the case of a directed test. */
  public static TestCase of(Scenario test) {
    return new TestCase(
        test.name(),
        test.about(),
        test.traits(),
        test.subject(),
        test.probes(),
        sequencer ->
            Stimulus.of(test.hostType(), host -> test.play(host, sequencer.wires().minPulse()))
                .play(sequencer));
  }

  /** Returns the test {@code random}. */
  static TestCase of(Traffic traffic) {
    return new TestCase(
        "random",
        "seeded, constrained-random traffic",
        Set.of(Trait.DISPLAY),
        new RandomStimulus(traffic));
  }

  /** Returns this test with its random traffic changed, or as it is if it has none. */
  public TestCase withTraffic(UnaryOperator<RandomStimulus> change) {
    return stimulus instanceof RandomStimulus traffic
        ? new TestCase(name, about, traits, change.apply(traffic))
        : this;
  }
}
