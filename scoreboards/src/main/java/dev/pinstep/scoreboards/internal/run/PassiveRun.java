package dev.pinstep.scoreboards.internal.run;

import dev.pinstep.model.Chip;
import dev.pinstep.model.Glass;
import dev.pinstep.model.Picture;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Setup;
import dev.pinstep.model.Timebase;
import dev.pinstep.scoreboards.internal.check.ExpectationChecker;
import dev.pinstep.scoreboards.internal.check.Failure;
import dev.pinstep.scoreboards.internal.check.ResolvedNets;
import dev.pinstep.scoreboards.internal.check.Scoreboard;
import dev.pinstep.scoreboards.internal.conditions.Conditions;
import dev.pinstep.scoreboards.internal.drive.Device;
import dev.pinstep.scoreboards.internal.drive.InputLog;
import dev.pinstep.scoreboards.internal.drive.PowerOn;
import dev.pinstep.scoreboards.internal.explain.Evidence;
import dev.pinstep.scoreboards.internal.explain.Replay;
import dev.pinstep.scoreboards.internal.rules.RuleMonitor;
import dev.pinstep.scoreboards.internal.script.Step;
import dev.pinstep.scoreboards.internal.script.Stimulus;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * A run that someone else drives: the scoreboard is told what the pins did, and judges them.
 *
 * <p>Memory does not grow with the run. The inputs go to a temporary file, from which a failure is
 * explained, until the run is closed.
 */
public final class PassiveRun implements AutoCloseable {
  private static final int BATCH_TICKS = 2048;

  /** Silence is skipped once it has lasted for longer than anything that the inputs may start. */
  private static final int QUIET_BATCHES = 2;

  private final Conditions conditions;
  private final Chip chip;
  private final ResolvedNets nets;
  private final Scoreboard scoreboard;
  private final ExpectationChecker expectations;
  private final RuleMonitor rules;
  private final InputLog inputLog = new InputLog();
  private final long fallingStrobes;
  private final long batch;
  private final long[] record;

  private long recorded;
  private long fromBoard;
  private long applied = -1;
  private long changedAt = -1;
  private long judged;
  private long stopAt = Long.MAX_VALUE;

  private PassiveRun(Conditions conditions, Set<Pin> resolved, boolean joins) {
    this.conditions = conditions;
    chip = conditions.chip();
    int words = chip.pins().outputWords();
    nets = new ResolvedNets(conditions, resolved);
    scoreboard = new Scoreboard(conditions, nets, joins);
    expectations = new ExpectationChecker(conditions, scoreboard);
    Timebase timebase = conditions.timebase();
    long seenFrom = joins ? Long.MAX_VALUE : PowerOn.length(conditions);
    rules = new RuleMonitor(conditions, seenFrom);
    fallingStrobes = chip.pins().inputMask(Pin.Role.FALLING_STROBE);
    batch = timebase.cyclesOfTicks(BATCH_TICKS);
    record = new long[1 + (2 * words)];
  }

  /**
   * Watches a clone from power-on.
   *
   * @param inouts the buses of which only the resolved level is seen, and no enable
   */
  public static PassiveRun ofClone(Conditions conditions, Set<Pin> inouts) {
    return new PassiveRun(conditions, inouts, false);
  }

  /** Watches a chip that may have been running before, and whose surroundings are not seen. */
  public static PassiveRun ofChip(Conditions conditions) {
    Set<Pin> buses =
        conditions.chip().pins().all().stream()
            .filter(pin -> pin.direction() == Pin.Direction.BOTH)
            .collect(Collectors.toSet());
    return new PassiveRun(conditions, buses, true);
  }

  /**
   * Takes the pins from a cycle on. The first call is for cycle 0, and each other for a later one.
   *
   * @param inputs the packed inputs, with a shared bus at its recorded level
   * @param board the pins that the board drives, as {@link Chip#surroundings} takes them
   * @param value the packed outputs
   * @param unknown which of them are X or Z
   */
  public void add(long cycle, long inputs, long board, long[] value, long[] unknown) {
    if (cycle > judged) {
      reach(cycle - 1);
      apply(cycle - 1, inputs);
    }
    if (isOver()) {
      return;
    }
    recorded = inputs;
    fromBoard = board;
    changedAt = cycle;
    apply(cycle, inputs);
    record[0] = cycle;
    System.arraycopy(value, 0, record, 1, value.length);
    System.arraycopy(unknown, 0, record, 1 + value.length, unknown.length);
    record[1] = nets.valueWithEnables(value[0], unknown[0]);
    record[1 + value.length] = nets.unknownWithEnables(value[0], unknown[0]);
    scoreboard.actual.trace.addAll(record, 1);
    if (scoreboard.actual.trace.size() > 4 * Device.BATCH_CYCLES && cycle > judged) {
      advance(cycle);
    }
  }

  /** Sets the model's inputs from a cycle on, given what is recorded in the cycle after it. */
  private void apply(long cycle, long next) {
    long inputs = chip.drivenByHost(recorded) | chip.surroundings(fromBoard);
    if ((recorded & ~next & fallingStrobes) != 0) {
      // Earlier in a read, the bus may still show what was on it before.
      inputs |= chip.learntByHost(recorded);
    }
    if (inputs != applied && !isOver()) {
      if (scoreboard.failure() == null) {
        rules.model().skip(applied, cycle);
        inputLog.add(cycle, inputs);
      }
      scoreboard.inputs.add(cycle, inputs, 0);
      applied = inputs;
    }
  }

  /** Judges all cycles before {@code end}. The pins have not changed since they were last added. */
  public void catchUp(long end) {
    reach(end);
    if (end > judged && !isOver()) {
      advance(end);
    }
  }

  private void reach(long end) {
    while (end - judged >= batch && !isOver()) {
      if (judged - changedAt >= QUIET_BATCHES * batch && maySkip()) {
        scoreboard.skipTo(end - batch);
        advance(end);
      } else {
        advance(judged + batch);
      }
    }
  }

  private boolean maySkip() {
    return conditions.phase() == Setup.Phase.FREE
        && (!conditions.seesPanel()
            || scoreboard.expected.glass.activity(judged) != Glass.Activity.SCANNED);
  }

  private void advance(long end) {
    judged = end;
    scoreboard.advance(end);
    Failure failure = scoreboard.failure();
    if (failure == null) {
      return;
    }
    boolean pictured = scoreboard.actual.hasKeptFrame() && scoreboard.expected.hasKeptFrame();
    // A few more cycles let the pictures show the frame that went wrong.
    long ticks = 2 * (rules.model().frameTicks() + rules.model().lineTicks());
    long more = pictured || failure.differences().isEmpty() ? 0 : ticks;
    stopAt = Math.min(stopAt, end + conditions.timebase().cyclesOfTicks(more));
  }

  /** Tells whether a failure has been found in the cycles judged so far. */
  public boolean hasFailed() {
    return scoreboard.failure() != null;
  }

  /** Tells whether the run has failed, and further cycles would add nothing to the verdict. */
  public boolean isOver() {
    return judged >= stopAt;
  }

  /** Returns what the panel showed in the last cycle judged, or the frame that went wrong. */
  public Picture picture() {
    return scoreboard.actual.picture(judged);
  }

  /** Does what {@link ExpectationChecker#dots} does, in the last cycle judged. */
  public Optional<String> expect(int left, int top, Picture dots, boolean lacksGlyph) {
    return expectations.dots(judged, left, top, dots, lacksGlyph);
  }

  /** Returns the verdict on the cycles judged so far. The run may go on. */
  public Verdict verdict() {

    Failure failure = scoreboard.failure();
    if (failure == null) {
      rules.model().skip(applied, judged);
      if (scoreboard.comparedBits() == 0) {
        failure = Vacuity.NOTHING_COMPARED.after(judged);
      }
    }
    inputLog.lastUntil(judged);
    return Verdict.of(
        conditions,
        scoreboard,
        judged,
        Optional.ofNullable(failure),
        OptionalLong.empty(),
        rules.findings(),
        List.of(),
        expectations.outcome(),
        rules.lacksTransfer());
  }

  /** Returns the inputs up to the last verdict, for {@link Evidence#explain}. */
  public Stimulus stimulus() {
    return inputLog;
  }

  /**
   * Hands on steps that repeat the inputs, up to a failure, after a bench's own power-on. They are
   * put off by as many whole patterns of ticks as it takes to fit that in.
   */
  public void steps(Conditions bench, Failure failure, Consumer<Step> listener) {
    long clock = bench.timebase().clock();
    BigInteger oscillator = BigInteger.valueOf(bench.timebase().oscillator());
    long pattern = clock / BigInteger.valueOf(clock).gcd(oscillator).longValue();
    long start = PowerOn.length(bench);
    long delay = -Math.floorDiv(Math.min(0, inputLog.firstChange() - start), pattern) * pattern;
    new Replay(bench, List.of(), null, listener)
        .play(
            sequencer -> inputLog.read(start - delay, sequencer::hold), failure.cycle() + delay, 0);
  }

  @Override
  public void close() {
    inputLog.close();
  }
}
