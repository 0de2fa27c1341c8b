package dev.pinstep.sim.internal.init;

import dev.pinstep.model.Chip;
import dev.pinstep.model.InputException;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Pinout;
import dev.pinstep.model.Setup;
import dev.pinstep.scoreboards.internal.catalogue.Chips;
import dev.pinstep.scoreboards.internal.conditions.Conditions;
import dev.pinstep.scoreboards.internal.conditions.Timing;
import dev.pinstep.scoreboards.internal.drive.Device;
import dev.pinstep.scoreboards.internal.drive.ForwardingDevice;
import dev.pinstep.scoreboards.internal.drive.PowerOn;
import dev.pinstep.scoreboards.internal.files.FileErrors;
import dev.pinstep.scoreboards.internal.predict.ModelDevice;
import dev.pinstep.scoreboards.internal.run.Cosim;
import dev.pinstep.sim.internal.backend.BuildOptions;
import dev.pinstep.sim.internal.backend.Simulator;
import dev.pinstep.sim.internal.bench.Bench;
import dev.pinstep.sim.internal.board.Board;
import dev.pinstep.sim.internal.run.Job;
import dev.pinstep.sim.internal.run.Trials;
import dev.pinstep.sim.internal.simulators.Simulators;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** Builds drafts and runs tests on them, in a scratch folder. */
final class TrialRunner implements AutoCloseable {
  /** A draft that has been built. */
  record Trial(Bench bench, Board board, List<Job> jobs, Path log) {
    Device start(Job job) {
      return board.start(job.timebase(), job.testSeed(), log, null);
    }

    Trials trials() {
      return new Trials(this::start);
    }
  }

  // The cycles of one round of tests: a few seconds of either simulator.
  private static final long COMPILED_BUDGET = 12_000_000;
  private static final long INTERPRETED_BUDGET = 150_000;

  private static final String DRAFT = ".pinstep-draft";

  private final Chip chip;
  private final Chips chips;
  private final Simulator simulator;
  private final Path scratch;
  private final Path home;

  /**
   * Prepares for trial runs.
   *
   * @param home the real path of the folder that the bench file is meant for
   */
  TrialRunner(Chip chip, Chips chips, Simulator simulator, Path home) throws IOException {
    this.chip = chip;
    this.chips = chips;
    this.simulator = simulator;
    this.home = home;
    scratch = Files.createTempDirectory("pinstep-init");
  }

  Chip chip() {
    return chip;
  }

  int testCount() {
    return chips.tests(chip).size();
  }

  /** Returns the cycles that one round of tests may take. */
  long budget() {
    return simulator.fourState() ? INTERPRETED_BUDGET : COMPILED_BUDGET;
  }

  /**
   * Builds a draft just as {@code verify} will build the file.
   *
   * @throws InputException if it does not fit the clone
   * @throws SimulatorException if the clone does not compile
   */
  Trial build(Draft draft) {
    try {
      Bench bench = load(draft);
      Board board =
          Board.build(bench, simulator, new BuildOptions(false, false), Simulators.defaultCache());
      List<Job> jobs = Job.allOf(bench);
      if (jobs.isEmpty()) {
        throw new InputException(chip.name() + " has no test that can run on this bench");
      }
      return new Trial(bench, board, jobs, log());
    } catch (InputException e) {
      String place = Pattern.quote(home.resolve(DRAFT).toString()) + "[^ ]* ";
      throw new InputException(String.valueOf(e.getMessage()).replaceFirst(place, ""), e);
    }
  }

  /** The draft lies for a moment where the file will, so that its paths mean the same. */
  private Bench load(Draft draft) {
    try {
      Path file = Files.createTempFile(home, DRAFT, ".toml");
      try {
        return Bench.load(Files.writeString(file, draft.text(home, Outcome.UNTRIED)), chips);
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw FileErrors.cannotWrite(home, e);
    }
  }

  /**
   * What a test is like.
   *
   * @param cycles how long it takes
   * @param needsMore whether it moves an input that the clone lacks
   */
  record Rehearsal(long cycles, boolean needsMore) {}

  /** Runs a test on the model. */
  static Rehearsal rehearse(Job job) {
    Conditions conditions = job.conditions().with(Timing.IMMEDIATE, Setup.Phase.FIXED);
    Pinout pins = conditions.chip().pins();
    long lacking =
        pins.inputs().stream()
            .filter(pin -> !pin.isOutput() && job.bench().mayLack(pin))
            .mapToLong(Pin::inputMask)
            .reduce(0, (one, other) -> one | other);
    long powerOn = PowerOn.length(conditions);
    var watched =
        new ForwardingDevice(new ModelDevice(conditions)) {
          long moved;

          @Override
          public void send(long[] changes, int count, long end) {
            for (int i = 0; i < count; i++) {
              moved |= changes[2 * i] > powerOn ? changes[2 * i + 1] ^ pins.idle() : 0;
            }
            super.send(changes, count, end);
          }
        };
    long cycles = Cosim.run(conditions, watched, job.scenario()).cycles();
    return new Rehearsal(cycles, (watched.moved & lacking) != 0);
  }

  private Path log() {
    return scratch.resolve("simulator.log");
  }

  @Override
  public void close() throws IOException {
    Files.deleteIfExists(log());
    Files.deleteIfExists(scratch);
  }
}
