package dev.pinstep.cli.internal.option;

import dev.pinstep.cli.internal.report.Environment;
import dev.pinstep.model.Chip;
import dev.pinstep.model.InputException;
import dev.pinstep.model.Timebase;
import dev.pinstep.scoreboards.internal.catalogue.Chips;
import dev.pinstep.scoreboards.internal.catalogue.TestCase;
import dev.pinstep.scoreboards.internal.recording.Capture;
import dev.pinstep.scoreboards.internal.recording.Recording;
import dev.pinstep.scoreboards.internal.script.Script;
import dev.pinstep.scoreboards.internal.script.Stimulus;
import dev.pinstep.sim.internal.bench.Bench;
import dev.pinstep.sim.internal.run.Clocks;
import dev.pinstep.sim.internal.run.Job;
import dev.pinstep.sim.internal.run.TestNameGlobs;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that choose what a bench is tested with. */
public final class StimulusOptions {
  private static final long DEFAULT_SEED = 1;
  private static final String SEED_VARIABLE = "COCOTB_RANDOM_SEED";

  @Option(
      names = "--test",
      paramLabel = "GLOB",
      description = "Run only the tests whose name matches. May be repeated.")
  private List<String> tests = new ArrayList<>();

  @Option(
      names = "--stimulus",
      paramLabel = "FILE",
      description = "Run a capture (VCD, .sr, .sal or CSV) or a .stim script instead of the tests.")
  private @Nullable Path stimulus;

  @Mixin private CaptureOptions capture = new CaptureOptions();

  @Mixin private ClockOptions frequencies = new ClockOptions();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed of the run (default: COCOTB_RANDOM_SEED, or 1).")
  private @Nullable Long seed;

  @Option(
      names = "--cycles",
      paramLabel = "N",
      description = "The length of the test random (default: 100,000 oscillator periods).")
  private @Nullable Long cycles;

  /** Returns the seed: that of the option, or else of the environment, or else 1. */
  public long seed() {
    if (seed != null) {
      return seed;
    }
    String text = Environment.get(SEED_VARIABLE).orElse(Long.toString(DEFAULT_SEED)).strip();
    try {
      return Long.parseLong(text);
    } catch (NumberFormatException e) {
      throw new InputException(
          "%s must be a whole number that fits 64 bits, not \"%s\"; mend it or give --seed"
              .formatted(SEED_VARIABLE, text),
          e);
    }
  }

  /** Tells whether the stimulus is the user's own. */
  public boolean isFromFile() {
    return stimulus != null;
  }

  /** Returns the options that a replay of a job needs beside its script. */
  public List<String> arguments(Job job) {
    return job.seed() == DEFAULT_SEED && Environment.get(SEED_VARIABLE).isEmpty()
        ? List.of()
        : List.of("--seed", Long.toString(job.seed()));
  }

  /** Returns what all shards of a run of these jobs have in common, and no other run has. */
  public String fingerprint(List<Job> jobs) {
    Capture.Options read = capture.options();
    Stream<@Nullable Object> options =
        Stream.of(
            cycles, new TreeMap<>(read.map()), read.rate(), read.from(), read.to(), read.glitch());
    return RunIdentity.of(jobs, options.map(String::valueOf).toList(), stimulus);
  }

  /** Returns the jobs for some benches, having checked every file that they need. */
  public List<Job> jobs(
      List<Bench> benches, Chips chips, Duration shrinkTime, Consumer<String> warnings) {
    if (stimulus == null ? capture.isGiven() : !tests.isEmpty()) {
      throw new InputException(
          stimulus == null
              ? "--map needs --stimulus, as do --rate, --from, --to and --glitch"
              : "give either --test or --stimulus, not both");
    }
    if (cycles != null && (cycles < 1 || stimulus != null)) {
      throw new InputException(
          stimulus == null
              ? "--cycles must be 1 or more, not " + cycles
              : "--cycles is the length of the test random, which --stimulus replaces; give only one");
    }
    List<Job> all = new ArrayList<>();
    for (Bench bench : benches) {
      Clocks clocks = frequencies.of(bench);
      if (stimulus != null) {
        all.add(fromFile(stimulus, clocks, shrinkTime, warnings));
      } else {
        chips
            .tests(bench.chip())
            .forEach(
                test ->
                    all.add(new Job(bench, sized(test), clocks.forTest(test), seed(), shrinkTime)));
      }
    }
    if (all.isEmpty()) {
      throw new InputException("there is no test for this chip; give --stimulus");
    }
    for (String glob : tests) {
      if (all.stream().noneMatch(job -> matches(glob, job))) {
        String names =
            all.stream()
                .map(job -> job.scenario().name())
                .distinct()
                .collect(Collectors.joining(", "));
        throw new InputException("no test matches \"" + glob + "\"; there are " + names);
      }
    }
    return all.stream()
        .filter(job -> tests.isEmpty() || tests.stream().anyMatch(glob -> matches(glob, job)))
        .toList();
  }

  private TestCase sized(TestCase test) {
    Long length = cycles;
    return length == null ? test : test.withTraffic(traffic -> traffic.lasting(length));
  }

  private static boolean matches(String glob, Job job) {
    return TestNameGlobs.matches(glob, job.scenario().name())
        || TestNameGlobs.matches(glob, job.path());
  }

  private Job fromFile(Path file, Clocks clocks, Duration shrinkTime, Consumer<String> warnings) {
    Chip chip = clocks.bench().chip();
    Stimulus played;
    Timebase timebase;
    if (Script.isScript(file)) {
      capture.refuseForScript(file);
      Script script = Script.open(file, chip);
      timebase = clocks.forScript(script);
      played = script;
    } else {
      Recording recording = new Recording(file, chip, capture.options());
      timebase = clocks.forRecording(recording);
      recording.warnings().forEach(warnings);
      played = recording;
    }
    return new Job(
        clocks.bench(),
        new TestCase(testName(file), file.toString(), Set.of(), played),
        timebase,
        seed(),
        shrinkTime);
  }

  /**
   * Names a test after its file. The name becomes a folder's, so it is never empty and never leads
   * elsewhere.
   */
  public static String testName(Path file) {
    String name =
        String.valueOf(file.getFileName()).replaceFirst("(?i)(\\.[a-z]{2,4})?(\\.gz)?$", "");
    return StringUtils.defaultIfBlank(StringUtils.stripStart(name, "."), "stimulus");
  }
}
