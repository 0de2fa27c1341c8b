package dev.pinstep.sim.run;

import dev.pinstep.model.Font;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Timebase;
import dev.pinstep.scoreboards.Scenario;
import dev.pinstep.scoreboards.Traffic;
import dev.pinstep.scoreboards.run.Conditions;
import dev.pinstep.sim.bench.Bench;
import java.time.Duration;
import java.util.Optional;
import java.util.Random;

/**
 * A test, and the bench and time base to run it on.
 *
 * @param seed the run's seed. The test's own derives from it and the test's name, so leaving other
 *     tests out changes nothing.
 * @param shrinkTime how long a failure may be shrunk for; zero for not at all
 */
public record Job(
    Bench bench, Scenario scenario, Timebase timebase, long seed, Duration shrinkTime) {
  /** The time for shrinking a failure, unless another is given. */
  public static final Duration DEFAULT_SHRINK_TIME = Duration.ofSeconds(5);

  /** Gives a test of random traffic its seed. */
  public Job {
    long own = seedOf(seed, scenario);
    scenario = scenario.withTraffic(traffic -> traffic.seeded(own));
  }

  /** Makes a job with the default time for shrinking. */
  public Job(Bench bench, Scenario scenario, Timebase timebase, long seed) {
    this(bench, scenario, timebase, seed, DEFAULT_SHRINK_TIME);
  }

  /** Returns this job for a live clone: random traffic may poll it, if its answers are wired. */
  Job reacting() {
    boolean answers =
        bench.chip().pins().with(Pin.Role.ANSWER).stream()
            .noneMatch(pin -> conditions().ignored().contains(pin.name()));
    return answers
        ? new Job(bench, scenario.withTraffic(Traffic::reacting), timebase, seed, shrinkTime)
        : this;
  }

  /** Returns the bench's and the test's name, such as {@code lc75878/duty-8}. */
  public String path() {
    return bench.name() + "/" + scenario.name();
  }

  /** Returns the seed of this test. */
  public long testSeed() {
    return seedOf(seed, scenario);
  }

  private static long seedOf(long seed, Scenario scenario) {
    return new Random(seed * 1_000_003 + scenario.name().hashCode()).nextLong();
  }

  /** Returns the conditions under which the test is judged. */
  public Conditions conditions() {
    return bench.conditions(timebase);
  }

  /** Returns why the test is not run on this bench, if it is not. */
  public Optional<String> reasonToSkip() {
    if (scenario.traits().contains(Scenario.Trait.NEEDS_FONT)
        && bench.font().equals(Font.UNKNOWN)) {
      return Optional.of("it reads the character ROM, and the bench names no font");
    }
    return bench.skip().stream()
        .filter(glob -> Globs.matches(glob, scenario.name()))
        .findFirst()
        .map(glob -> "the bench skips \"" + glob + '"');
  }
}
