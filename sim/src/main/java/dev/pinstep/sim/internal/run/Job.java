package dev.pinstep.sim.internal.run;

import dev.pinstep.model.Font;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Setup;
import dev.pinstep.model.Timebase;
import dev.pinstep.scoreboards.Scenario;
import dev.pinstep.scoreboards.internal.catalogue.RandomStimulus;
import dev.pinstep.scoreboards.internal.catalogue.TestCase;
import dev.pinstep.scoreboards.internal.conditions.Conditions;
import dev.pinstep.sim.internal.bench.Bench;
import dev.pinstep.sim.internal.bench.Tuning;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * A test, and the bench and time base to run it on.
 *
 * @param seed the run's seed. The test's own derives from it and the test's name, so leaving other
 *     tests out changes nothing.
 * @param shrinkTime how long a failure may be shrunk for; zero for not at all
 * @param oneOfMany whether the run has this test with other seeds too
 */
public record Job(
    Bench bench,
    TestCase scenario,
    Timebase timebase,
    long seed,
    Duration shrinkTime,
    boolean oneOfMany) {
  /** The time for shrinking a failure, unless another is given. */
  public static final Duration DEFAULT_SHRINK_TIME = Duration.ofSeconds(5);

  /** Gives a test of random traffic its seed. */
  public Job {
    long own = seedOf(seed, scenario);
    scenario = scenario.withTraffic(traffic -> traffic.seeded(own));
  }

  /** Makes a job with the default time for shrinking. */
  public Job(Bench bench, TestCase scenario, Timebase timebase, long seed) {
    this(bench, scenario, timebase, seed, DEFAULT_SHRINK_TIME);
  }

  /** Makes a job that is the only one of its test. */
  public Job(Bench bench, TestCase scenario, Timebase timebase, long seed, Duration shrinkTime) {
    this(bench, scenario, timebase, seed, shrinkTime, false);
  }

  /**
   * Returns this job once for each of so many seeds, counting up from its own; or just itself, if
   * its stimulus is the same for every seed.
   */
  public List<Job> withSeeds(int count) {
    if (count == 1 || !(scenario.stimulus() instanceof RandomStimulus)) {
      return List.of(this);
    }
    return IntStream.range(0, count)
        .mapToObj(i -> new Job(bench, scenario, timebase, seed + i, shrinkTime, true))
        .toList();
  }

  /** Returns this job for a live clone: random traffic may poll it, if its answers are wired. */
  public Job reacting() {
    boolean answers =
        bench.chip().pins().with(Pin.Role.ANSWER).stream()
            .noneMatch(pin -> conditions().ignored().contains(pin.name()));
    return answers
        ? new Job(
            bench,
            scenario.withTraffic(RandomStimulus::reacting),
            timebase,
            seed,
            shrinkTime,
            oneOfMany)
        : this;
  }

  /**
   * Returns the bench's and the test's name, such as {@code lc75878/duty-8}, or {@code
   * lc75878/random@7} for one seed of many.
   */
  public String path() {
    return bench.name() + "/" + scenario.name() + (oneOfMany ? "@" + seed : "");
  }

  /** Returns the seed of this test. */
  public long testSeed() {
    return seedOf(seed, scenario);
  }

  private static long seedOf(long seed, TestCase scenario) {
    return new Random(seed * 1_000_003 + scenario.name().hashCode()).nextLong();
  }

  /** Returns a job for each of its chip's tests that a bench lets run, with the seed 1. */
  public static List<Job> allOf(Bench bench) {
    Clocks clocks = new Clocks(bench);
    return bench.tests().stream()
        .map(test -> new Job(bench, test, clocks.forTest(test), 1))
        .filter(job -> job.reasonToSkip().isEmpty())
        .toList();
  }

  /** Returns this job under other terms than its bench's. */
  public Job with(Tuning tuning) {
    return new Job(bench.with(tuning), scenario, timebase, seed, shrinkTime, oneOfMany);
  }

  /**
   * Returns the conditions under which the test is judged. It follows the clone, whatever the bench
   * says, if the model has no exact time for it or has to learn a ROM.
   */
  public Conditions conditions() {
    Conditions given = bench.conditions(timebase);
    boolean inexact =
        scenario.traits().contains(Scenario.Trait.FOLLOWED) || missingFont().isPresent();
    return inexact && bench.chip().follower().isPresent()
        ? given.with(given.timing(), Setup.Phase.FREE)
        : given;
  }

  /** Says so if all that the test shows comes from a ROM whose dots the bench does not give. */
  public Optional<String> missingFont() {
    return scenario.traits().contains(Scenario.Trait.NEEDS_FONT)
            && bench.font().equals(Font.UNKNOWN)
        ? Optional.of(
            "it reads the character ROM, and the bench names no font (" + bench.file() + ")")
        : Optional.empty();
  }

  /** Returns why the test is not run on this bench, if it is not. */
  public Optional<String> reasonToSkip() {
    if (missingFont().isPresent() && bench.chip().follower().isEmpty()) {
      return missingFont();
    }
    return bench.skip().stream()
        .filter(glob -> TestNameGlobs.matches(glob, scenario.name()))
        .findFirst()
        .map(glob -> "the bench skips \"%s\" (%s)".formatted(glob, bench.citeSkip(glob)));
  }
}
