package dev.pinstep.scoreboards.internal.run;

import dev.pinstep.model.Model;
import dev.pinstep.model.Outputs;
import dev.pinstep.model.Picture;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Setup;
import dev.pinstep.scoreboards.Scenario;
import dev.pinstep.scoreboards.internal.catalogue.TestCase;
import dev.pinstep.scoreboards.internal.check.ExpectationChecker;
import dev.pinstep.scoreboards.internal.check.Failure;
import dev.pinstep.scoreboards.internal.check.Scoreboard;
import dev.pinstep.scoreboards.internal.conditions.Conditions;
import dev.pinstep.scoreboards.internal.drive.Device;
import dev.pinstep.scoreboards.internal.drive.Driver;
import dev.pinstep.scoreboards.internal.drive.PowerOn;
import dev.pinstep.scoreboards.internal.script.Step;
import dev.pinstep.scoreboards.internal.script.Stimulus;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One run of a clone beside the golden model.
 *
 * <p>Stimulus goes to the device in batches, several in flight, and each batch is judged as it
 * comes back. Only a step that looks at the clone waits for it.
 */
public final class Cosim {
  /** The most frames that a clone with a slower scan of its own gets to show the data. */
  private static final int MAX_EXTRA_FRAMES = 16;

  /**
   * A follower has deadlines of its own. One that waits longer than both of these has missed one.
   */
  private static final int MAX_FOLLOWED_FRAMES = 1100;

  private static final long MAX_FOLLOWED_TICKS = 4_000_000;

  /** From here on batches are long. Before, short ones get both cores working sooner. */
  private static final long LONG_RUN = 32L * Device.BATCH_CYCLES;

  private final Conditions conditions;
  private final Device device;
  private final Scoreboard scoreboard;
  private final CloneDriver driver;

  /**
   * What the clone answered whenever stimulus asked, so that the run can be replayed without it.
   */
  private final List<Object> answers = new ArrayList<>();

  private final long[] inFlight;
  private int batchCycles = Device.BATCH_CYCLES;
  private long[] batch = new long[2 * batchCycles];
  private int batchChanges;
  private long batchesSent;
  private long batchesJudged;
  private long sent;
  private long judged;
  private boolean stopped;

  /** Prepares a run on a device that has just been powered on. The caller closes the device. */
  public Cosim(Conditions conditions, Device device) {
    this.conditions = conditions;
    this.device = device;
    scoreboard = new Scoreboard(conditions);
    driver = new CloneDriver();
    inFlight = new long[device.capacity()];
    play(sequencer -> PowerOn.play(conditions, driver));
  }

  /** Runs a whole test. */
  public static Verdict run(Conditions conditions, Device device, TestCase scenario) {
    Cosim cosim = new Cosim(conditions, device);
    cosim.play(scenario.stimulus());
    return cosim.finish(scenario.traits().contains(Scenario.Trait.DISPLAY));
  }

  /**
   * Plays more stimulus, and tells whether nothing has failed as far as the run has been judged.
   */
  public boolean play(Stimulus stimulus) {
    try {
      if (!stopped) {
        stimulus.play(driver);
      }
    } catch (Driver.Stop e) {
      stopped = true;
    }
    return !stopped;
  }

  /** Returns the number of cycles judged so far. Another thread may ask, for a progress bar. */
  public long judgedCycles() {
    return judged;
  }

  /** Judges every cycle played so far, and tells whether nothing has failed. */
  public boolean catchUp() {
    return play(sequencer -> synchronise());
  }

  /** Returns the clone's outputs in the last cycle judged. A replay keeps no record of this. */
  public Outputs outputs() {
    return scoreboard.actual.at(judged - 1);
  }

  /** Returns what the clone's panel showed in the last cycle judged. */
  public Picture picture() {
    return scoreboard.actual.picture(judged);
  }

  /**
   * Judges what is left, and ends the run.
   *
   * @param needsLitDot whether the run fails if it compared no dot that is on
   */
  public Verdict finish(boolean needsLitDot) {
    play(
        sequencer -> {
          // The last step needs this long to reach the pins.
          driver.hold(Math.max(driver.latency(), 2 * driver.setup().grace()) + 1);
          synchronise();
        });

    if (scoreboard.comparedBits() == 0) {
      scoreboard.fail(Vacuity.NOTHING_COMPARED.after(judged), judged);
    } else if (needsLitDot && !scoreboard.comparedLitDot()) {
      scoreboard.fail(Vacuity.NO_LIT_DOT.after(judged), judged);
    }
    Failure failure = scoreboard.failure();
    if (failure != null && !failure.differences().isEmpty()) {
      finishFrame();
    }
    return Verdict.of(
        conditions,
        scoreboard,
        judged,
        Optional.ofNullable(failure),
        driver.shortestPulse(),
        driver.findings(),
        answers,
        driver.expectations.outcome(),
        driver.lacksTransfer());
  }

  /** Runs on with the inputs as they are, so that the pictures show the frame that went wrong. */
  private void finishFrame() {
    Model model = driver.model();
    long limit =
        judged + conditions.timebase().cyclesOfTicks(2 * (model.frameTicks() + model.lineTicks()));
    batchChanges = 0;
    while (!hasBothFrames() && (batchesJudged < batchesSent || sent < limit)) {
      if (batchesJudged == batchesSent) {
        send(Math.min(limit, sent + Device.BATCH_CYCLES));
      }
      receive();
    }
  }

  private boolean hasBothFrames() {
    return scoreboard.actual.hasKeptFrame() && scoreboard.expected.hasKeptFrame();
  }

  private void send(long end) {
    for (int i = 0; i < batchChanges; i++) {
      scoreboard.inputs.add(batch[2 * i], batch[2 * i + 1], 0);
    }
    device.send(batch, batchChanges, end);
    inFlight[(int) (batchesSent++ % inFlight.length)] = end;
    batchChanges = 0;
    sent = end;
  }

  private void receive() {
    device.receive(scoreboard.actual.trace);
    judged = inFlight[(int) (batchesJudged++ % inFlight.length)];
    scoreboard.advance(judged);
  }

  /** Judges batches until no more than so many are in flight, and stops the run at a failure. */
  private void drainTo(int batches) {
    while (batchesSent - batchesJudged > batches) {
      receive();
      if (scoreboard.failure() != null) {
        throw new Driver.Stop();
      }
    }
  }

  private void sendBatches(long until) {
    while (until - sent >= batchCycles) {
      drainTo(inFlight.length - 1);
      send(sent + batchCycles);
      if (sent >= LONG_RUN && batchCycles < device.longestBatch()) {
        batchCycles = device.longestBatch();
        batch = new long[2 * batchCycles];
      }
    }
  }

  private void synchronise() {
    if (sent < driver.cycle()) {
      drainTo(inFlight.length - 1);
      send(driver.cycle());
    }
    drainTo(0);
  }

  private <T> T answer(T answer) {
    answers.add(answer);
    return answer;
  }

  /** The wires of this run. */
  private final class CloneDriver extends Driver {
    private final ExpectationChecker expectations =
        new ExpectationChecker(Cosim.this.conditions, scoreboard);
    private int extraFrames;
    private long waitingSince;
    private @Nullable Step step;

    CloneDriver() {
      super(Cosim.this.conditions);
    }

    @Override
    public @Nullable Object perform(Step next) {
      step = next;
      return super.perform(next);
    }

    @Override
    protected void change(long at, long newInputs) {
      batch[2 * batchChanges] = at;
      batch[2 * batchChanges++ + 1] = newInputs;
    }

    @Override
    protected void reach(long until) {
      if (until - sent >= batchCycles) {
        sendBatches(until);
      }
    }

    @Override
    protected boolean showsLonger(boolean wholePeriod) {
      if (conditions.phase() != Setup.Phase.FREE) {
        return false;
      }
      synchronise();
      boolean longer = !scoreboard.hasShown(wholePeriod);
      extraFrames = longer ? extraFrames + 1 : 0;
      waitingSince = extraFrames > 1 ? waitingSince : judged;
      if (extraFrames > MAX_FOLLOWED_FRAMES
          && conditions.timebase().ticksIn(judged - waitingSince) > MAX_FOLLOWED_TICKS) {
        fail("the clone has not settled into a whole " + (wholePeriod ? "period" : "frame"));
      } else if (extraFrames > MAX_EXTRA_FRAMES && !conditions.follows()) {
        fail("the clone showed no two whole frames in the time of " + MAX_EXTRA_FRAMES + " frames");
      }
      return answer(longer);
    }

    @Override
    public Outputs sample() {
      synchronise();
      return answer(scoreboard.actual.at(judged - 1));
    }

    @Override
    public Picture picture() {
      synchronise();
      return answer(scoreboard.actual.picture(judged));
    }

    @Override
    public void expect(Pin pin, long value, long mask) {
      synchronise();
      expectations.pin(judged - 1, pin, value, mask).ifPresent(this::fail);
    }

    @Override
    public void expect(int x, int y, Picture dots) {
      synchronise();
      boolean lacksGlyph = step != null && step.lacksGlyph(conditions.font());
      expectations.dots(judged, x, y, dots, lacksGlyph).ifPresent(this::fail);
    }

    @Override
    public void fail(String message) {
      synchronise();
      scoreboard.fail(Failure.of(judged - 1, message), judged);
      throw new Stop();
    }
  }
}
