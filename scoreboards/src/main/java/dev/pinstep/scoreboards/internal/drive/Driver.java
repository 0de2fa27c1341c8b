package dev.pinstep.scoreboards.internal.drive;

import dev.pinstep.model.Host;
import dev.pinstep.model.Model;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Pinout;
import dev.pinstep.model.Setup;
import dev.pinstep.model.Wires;
import dev.pinstep.scoreboards.internal.conditions.Conditions;
import dev.pinstep.scoreboards.internal.rules.Findings;
import dev.pinstep.scoreboards.internal.rules.RuleMonitor;
import dev.pinstep.scoreboards.internal.rules.TimingChecker;
import dev.pinstep.scoreboards.internal.script.Sequencer;
import dev.pinstep.scoreboards.internal.script.Step;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Turns stimulus into cycles: it keeps the time, the inputs, the host and the host's own model. */
public abstract class Driver implements Sequencer, Wires {
  /** What a run is cut short with. It is no error, and so has no stack trace. */
  public static final class Stop extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Makes one, to be thrown. */
    public Stop() {
      super(null, null, false, false);
    }
  }

  private static final int LOOKS_A_DOUBLING = 4;
  private static final long NO_PULSE = Long.MAX_VALUE / 2;

  /** The terms of the run. */
  protected final Conditions conditions;

  private final Setup setup;
  private final RuleMonitor rules;
  private final TimingChecker timing;
  private final Host host;
  private final long start;
  private final int latency;

  private final long strobes;

  private long strobeMovedAt = -NO_PULSE;
  private long shortestPulse = NO_PULSE;
  private long cycle;
  private long inputs;

  /** The inputs of the last cycle run. */
  private long applied;

  /** Prepares to play from power-on. */
  protected Driver(Conditions conditions) {
    this.conditions = conditions;
    setup = conditions.setup();
    start = PowerOn.length(conditions);
    rules = new RuleMonitor(conditions, start);
    timing = new TimingChecker(conditions.chip(), setup.timebase(), rules);
    host = conditions.chip().host(this);
    latency = conditions.timing().longest();
    strobes = conditions.chip().pins().inputMask(Pin.Role.RISING_STROBE, Pin.Role.FALLING_STROBE);
    applied = conditions.chip().pins().idle();
  }

  /** The inputs change in a cycle. */
  protected abstract void change(long at, long newInputs);

  /** Time moves on to a cycle. */
  protected abstract void reach(long until);

  /** Tells whether the clone has yet to show a whole frame, or a whole period. */
  protected abstract boolean showsLonger(boolean wholePeriod);

  @Override
  public final Class<? extends Host> hostType() {
    return conditions.chip().hostType();
  }

  /** Returns the fewest cycles for which a bus clock kept a level, if one moved. */
  public final OptionalLong shortestPulse() {
    return shortestPulse == NO_PULSE ? OptionalLong.empty() : OptionalLong.of(shortestPulse);
  }

  /** Returns the rules that the stimulus has broken so far. */
  public final List<Findings.Folded> findings() {
    model();
    return rules.findings();
  }

  /** Tells whether the stimulus is known to have had no transfer to the chip so far. */
  public final boolean lacksTransfer() {
    model();
    return rules.lacksTransfer();
  }

  /** Returns the cycles run since power-on. */
  public final long cycle() {
    return cycle;
  }

  @Override
  public @Nullable Object perform(Step step) {
    return step.perform(host);
  }

  @Override
  public void hold(long newInputs, long cycles) {
    apply(newInputs);
    hold(cycles);
  }

  @Override
  public final void hold(long cycles) {
    if (cycles <= 0) {
      return;
    }
    if (inputs != applied || cycle == 0) {
      model();
      if (((inputs ^ applied) & strobes) != 0) {
        shortestPulse = Math.min(shortestPulse, cycle - strobeMovedAt);
        strobeMovedAt = cycle;
      }
      timing.change(cycle, applied, inputs);
      applied = inputs;
      change(cycle, inputs);
    }
    cycle = Math.addExact(cycle, cycles);
    reach(cycle);
  }

  @Override
  public final long elapsed() {
    return cycle - start;
  }

  @Override
  public final Wires wires() {
    return this;
  }

  @Override
  public final Pinout pins() {
    return conditions.chip().pins();
  }

  @Override
  public final Setup setup() {
    return setup;
  }

  @Override
  public final int minPulse() {
    return conditions.timing().minPulse();
  }

  @Override
  public final int latency() {
    return latency;
  }

  @Override
  public final long inputs() {
    return inputs;
  }

  @Override
  public final void apply(long newInputs) {
    inputs = newInputs;
  }

  /** Any two frames' time holds a whole frame; the lines cover the pipelines at either end. */
  @Override
  public final void show() {
    hold(1);
    Model model = model();
    hold(setup.timebase().cyclesOfTicks(2 * model.frameTicks() + 4 * model.lineTicks()) + latency);
    waitForClone(false);
  }

  @Override
  public final void showPeriod(long ticks) {
    show();
    hold(conditions.follows() ? 0 : setup.timebase().cyclesOfTicks(ticks));
    waitForClone(true);
  }

  /** Each look waits for the simulator, so a follower gets them further and further apart. */
  private void waitForClone(boolean wholePeriod) {
    for (int looks = 0; showsLonger(wholePeriod); looks++) {
      int doublings = conditions.follows() ? looks / LOOKS_A_DOUBLING : 0;
      hold(setup.timebase().cyclesOfTicks(model().frameTicks() << doublings));
    }
  }

  @Override
  public final Model model() {
    rules.model().skip(applied & ~Device.FPGA_RESET, cycle);
    return rules.model();
  }
}
