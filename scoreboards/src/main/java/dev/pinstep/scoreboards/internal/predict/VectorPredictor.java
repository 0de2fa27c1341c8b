package dev.pinstep.scoreboards.internal.predict;

import dev.pinstep.model.Outputs;
import dev.pinstep.model.Picture;
import dev.pinstep.model.Setup;
import dev.pinstep.model.Trace;
import dev.pinstep.scoreboards.internal.conditions.Conditions;
import dev.pinstep.scoreboards.internal.drive.Device;
import dev.pinstep.scoreboards.internal.drive.Driver;
import dev.pinstep.scoreboards.internal.drive.PowerOn;
import dev.pinstep.scoreboards.internal.script.Step;
import dev.pinstep.scoreboards.internal.script.Stimulus;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * A run with no clone: the inputs that one would get, and the outputs that the scoreboard would
 * hold it to, pin by pin and with a fixed phase. A test's own expectations play no part.
 */
public final class VectorPredictor extends ModelDriver {
  /** Is told of cycle 0, and of each cycle that differs from the one before. */
  @FunctionalInterface
  public interface Listener {
    /**
     * Takes what holds from a cycle on. The arrays are reused.
     *
     * @param inputs the packed inputs, with {@link Device#FPGA_RESET}
     * @param value the packed outputs, with 0 for those not compared
     * @param care which of them are compared
     */
    void change(long cycle, long inputs, long[] value, long[] care);
  }

  private final Listener listener;

  private final OutputMonitor expected;

  private final List<PinPredictor> pinPredictors;
  private final long firstCompared;
  private final int lead;

  /** The last cycles of an early pin rest on inputs that are still to come. */
  private final int unsure;

  private final int kept;
  private final long[] value;
  private final long[] care;
  private final long[] lastValue;
  private final long[] lastCare;
  private long lastInputs;
  private long done;
  private boolean sampled;

  private VectorPredictor(Conditions conditions, Listener listener) {
    super(conditions);
    this.listener = listener;
    expected = new OutputMonitor(conditions);

    int words = expected.trace.words();
    pinPredictors =
        conditions.comparedPins().stream()
            .map(pin -> new PinPredictor(pin, conditions.timing(), words))
            .toList();
    firstCompared = PowerOn.firstComparedCycle(conditions);
    lead = -Math.min(0, pinPredictors.stream().mapToInt(PinPredictor::lag).min().orElse(0));
    unsure = Math.max(0, lead - predictor.lookahead());
    kept = (2 * conditions.timing().longest()) + 1;
    value = new long[words];
    care = new long[words];
    lastValue = new long[words];
    lastCare = new long[words];
  }

  /**
   * Plays stimulus from power-on, in memory that does not grow with its length.
   *
   * @return the number of cycles, or nothing if a step acts on the clone's answer. The listener has
   *     then heard only a part.
   */
  public static OptionalLong play(Conditions conditions, Stimulus stimulus, Listener listener) {
    Conditions fixed = conditions.with(conditions.timing(), Setup.Phase.FIXED);
    VectorPredictor driver = new VectorPredictor(fixed, listener);
    try {
      PowerOn.play(fixed, driver);
      stimulus.play(driver);
    } catch (Driver.Stop e) {
      return OptionalLong.empty();
    }
    // The last step needs this long to reach the pins.
    driver.hold(driver.latency() + 1L);
    driver.advance(driver.cycle());
    return OptionalLong.of(driver.cycle());
  }

  private void advance(long end) {
    predictor.runTo(end + lead, expected.trace);
    expected.watch((cycle, wholeSince) -> {});
    while (done < end) {
      done = Math.min(end, tell(done));
    }
    expected.dropBefore(end - kept);
    predictor.inputs().dropBefore(end - kept);
  }

  /** Tells of a cycle if it is news, and returns the next one that may be. */
  private long tell(long now) {
    Trace changes = predictor.inputs();
    int record = changes.at(now);
    long next = record + 1 < changes.size() ? changes.cycle(record + 1) : Long.MAX_VALUE;
    Arrays.fill(value, 0);
    Arrays.fill(care, 0);
    if (now < firstCompared) {
      next = Math.min(next, firstCompared);
    } else {
      for (PinPredictor pin : pinPredictors) {
        next = Math.min(next, pin.add(expected.trace, now, value, care));
      }
    }
    long applied = changes.value(record, 0);
    boolean same = Arrays.equals(value, lastValue) && Arrays.equals(care, lastCare);
    if (now == 0 || applied != lastInputs || !same) {
      lastInputs = applied;
      System.arraycopy(value, 0, lastValue, 0, value.length);
      System.arraycopy(care, 0, lastCare, 0, care.length);
      listener.change(now, applied, value, care);
    }
    return next;
  }

  /** A read only hands the answer on. A step that looks and returns nothing has acted on it. */
  @Override
  public @Nullable Object perform(Step step) {
    sampled = false;
    Object answer = super.perform(step);
    if (sampled && answer == null) {
      throw new Stop();
    }
    return answer;
  }

  @Override
  protected void reach(long until) {
    while (until - done >= Device.BATCH_CYCLES + unsure) {
      advance(done + Device.BATCH_CYCLES);
    }
  }

  @Override
  public Outputs sample() {
    sampled = true;
    advance(cycle() - unsure);
    return expected.at(cycle() - 1);
  }

  @Override
  public Picture picture() {
    advance(cycle() - unsure);
    return expected.picture(cycle());
  }
}
