package dev.pinstep.model.ccb.internal.base;

import dev.pinstep.model.Bits;
import dev.pinstep.model.Finding;
import dev.pinstep.model.Host;
import dev.pinstep.model.Model;
import dev.pinstep.model.Origin;
import dev.pinstep.model.Outputs;
import dev.pinstep.model.Picture.Dot;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Pinout;
import dev.pinstep.model.Setup;
import dev.pinstep.model.Trace;
import dev.pinstep.model.ccb.CcbHost;
import dev.pinstep.model.ccb.Duty;
import dev.pinstep.model.ccb.internal.CcbAssumptions;
import dev.pinstep.model.ccb.internal.CcbPins;
import dev.pinstep.model.ccb.internal.Polarity;
import dev.pinstep.model.ccb.internal.bus.BusCoverage;
import dev.pinstep.model.ccb.internal.bus.CcbPort;
import dev.pinstep.model.ccb.internal.bus.UnheardTransfers;
import dev.pinstep.model.ccb.internal.drive.Drive;
import dev.pinstep.model.ccb.internal.drive.FramePosition;
import dev.pinstep.model.ccb.internal.drive.FrameTimer;
import dev.pinstep.model.ccb.internal.drive.Oscillator;
import dev.pinstep.model.ccb.internal.drive.Waveforms;
import dev.pinstep.model.ccb.internal.follow.Execution;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The bus port, the frame and the drive pins of a CCB chip. A subclass adds what transfers mean.
 *
 * <p>Outputs are drawn afresh from the chip's state whenever that may have changed.
 */
public abstract class CcbModel implements Model {
  /** The cycle of an event that never comes. */
  public static final long NEVER = Long.MAX_VALUE;

  /** What sets one CCB chip apart, as far as this class cares. */
  public record Traits(
      Pinout pinout,
      CcbPins pins,
      CcbAssumptions assumed,
      int address,
      int slotTicks,
      BusCoverage covered) {
    /** Describes a chip, and names the points of coverage that all chips have. */
    public Traits(Pinout pinout, CcbPins pins, CcbAssumptions assumed, int address, int slotTicks) {
      this(pinout, pins, assumed, address, slotTicks, new BusCoverage(pins));
    }
  }

  /** The bench. */
  public final Setup setup;

  /** The pins that all CCB chips have. */
  protected final CcbPins pins;

  /** The oscillator. */
  protected final Oscillator oscillator;

  /** The frame, moved on to the present before any method below is called. */
  protected final FrameTimer timer;

  private final Traits traits;
  private final CcbPort port = new CcbPort();
  private final UnheardTransfers unheard;
  private FramePosition position;
  private Waveforms waveforms;
  private final int slotTicks;
  private final Outputs outputs;
  private final long busMask;
  private final BusCoverage.Collector coverage;

  private long cycle;
  private long inputs;
  private long wakeAt;
  private long redrawAt;
  private long disturbedAt = -1;
  private long controlledAt = -1;
  private long enabledAt;

  private boolean echoed;

  /** Makes a chip in its power-on state. */
  protected CcbModel(Setup setup, Traits traits) {
    this.setup = setup;
    this.traits = traits;
    pins = traits.pins();
    unheard = new UnheardTransfers(pins, traits.address(), setup.observer());
    oscillator = new Oscillator(setup.timebase());
    slotTicks = traits.assumed().slotTicks(setup, traits.slotTicks());
    Polarity polarity = Polarity.of(setup.reading(traits.assumed().waveform()));
    timer = new FrameTimer(oscillator, setup.phase(), polarity, slotTicks);
    position = timer;
    waveforms = new Waveforms(pins, timer);
    outputs = new Outputs(traits.pinout().outputWords());
    busMask = pins.cl().inputMask() | pins.di().inputMask();
    inputs = traits.pinout().idle();
    coverage = traits.covered().new Collector(setup.observer());
  }

  /** Takes a transfer to the chip's address, as CE falls. */
  protected abstract void latch(Bits bits);

  /** Makes unknown all that a transfer could have changed. */
  protected abstract void spoil();

  /**
   * Brings the chip up to the present cycle, after any transfer in it. This is called when an input
   * other than CL and DI changes, and in the cycle that it last returned.
   *
   * @return the next cycle in which the chip does something by itself, or {@link #NEVER}
   */
  protected abstract long update();

  /** Returns what the drive pins do now. */
  protected abstract Drive drive();

  /** Sets the known outputs other than the drive pins. */
  protected abstract void draw(Outputs target);

  /** Shows the collectors of coverage the outputs just drawn, of which a dot may be lit. */
  protected abstract void sampleCoverage(Drive drawn, boolean lit);

  /** Has the collectors forget the dots read since the last sample, which were not drawn. */
  protected abstract void forgetLitDots();

  /** Says where a dot came from. */
  protected abstract Origin explainDot(Origin moment, int column, int row);

  /** Says where the value of any other pin came from. */
  protected abstract Origin explainOther(Origin moment, Pin pin, int index);

  /** Completes what was due by the present cycle, before a transfer in it is latched. */
  protected void complete() {}

  /** Tells whether the chip takes transfers now. */
  protected boolean listens() {
    return true;
  }

  /**
   * Sees each edge of CE, and of CL while CE is high, before the port does. For chips that talk.
   */
  protected void busChanged(long before) {}

  /** Tells whether the present transfer reads from the chip. */
  protected boolean isRead() {
    return false;
  }

  /** Shows the chip a clone's outputs, and tells whether they call for an {@link #update}. */
  protected boolean minds(Outputs clone) {
    return false;
  }

  /** Returns the last instruction, if the chip's instructions have execution times. */
  protected @Nullable Execution execution() {
    return null;
  }

  /** Tells whether the chip has a ROM with dots that are not known. */
  protected boolean learns() {
    return false;
  }

  /** Takes a dot from a clone, if it is one of those. */
  protected void learn(int column, int row, Dot shown) {}

  /** Tells whether a one-bit input is high in the present cycle. */
  protected final boolean isHigh(Pin pin) {
    return pin.isHigh(inputs);
  }

  /** Returns the inputs of the present cycle. */
  protected final long inputs() {
    return inputs;
  }

  /** Tells whether the present transfer has a whole address, and that is the given one. */
  protected final boolean isAddressed(int address) {
    return port.addressBits() >= 8 && port.fits(address);
  }

  /** Tells whether the present transfer has a whole address, and that is not the chip's. */
  protected final boolean isForAnother() {
    return port.addressBits() >= 8 && !port.fits(traits.address());
  }

  /** Returns the cycle in which CE last rose. */
  protected final long enabledAt() {
    return enabledAt;
  }

  /** Has the outputs drawn again in the present cycle. */
  protected final void redraw() {
    redrawAt = cycle;
    waveforms.forgetDots();
  }

  /** Reports the present transfer as a step. One that nobody reports is given as plain bits. */
  public final <H extends Host> void echo(Class<H> host, Consumer<H> step) {
    echoed = true;
    setup.observer().decoded(cycle, any -> step.accept(host.cast(any)));
  }

  /** Reports the present level of an input as a step. */
  protected final void echoLevel(Pin pin) {
    int level = (int) pin.in(inputs);
    setup.observer().decoded(cycle, lcd -> lcd.pin(pin.name(), level));
  }

  /** Reports a broken rule. */
  protected final void violation(String rule, String detail) {
    setup.observer().found(Finding.violation(cycle, rule, detail));
  }

  /** Reports a transfer that the datasheet does not allow, and forgets what it may have changed. */
  public final void reject(String rule, String detail) {
    violation(rule, detail);
    spoil();
    coverage.rejected();
  }

  /** Sets the frame's shape, with slots of half their length if it is {@code fast}. */
  protected final void shapeFrame(Duty duty, boolean fast) {
    if (timer.isRunning() && timer.commons() != duty.commons()) {
      coverage.dutyChanged(timer.commons(), duty);
    }
    timer.shape(duty, fast ? slotTicks / 2 : slotTicks);
    controlled();
  }

  /** Takes in a control word, with which a clone may start its frame again. */
  protected final void controlled() {
    controlledAt = cycle;
  }

  /** Returns the selected common, from 0. */
  protected final int slot() {
    return position.slot();
  }

  /** Takes in that the picture may change, now or within so many cycles. */
  protected final void disturb(long cycles) {
    setup.observer().disturbed(cycle, cycle + cycles);
    disturbedAt = cycle;
  }

  @Override
  public final long cycle() {
    return cycle;
  }

  @Override
  public final void run(long newInputs, long until, Trace trace) {
    while (cycle < until) {
      step(newInputs);
      if (cycle >= redrawAt) {
        publish(trace);
      }
      cycle = Math.min(until, Math.min(wakeAt, redrawAt));
    }
  }

  @Override
  public final void skip(long newInputs, long until) {
    while (cycle < until) {
      step(newInputs);
      cycle = Math.min(until, wakeAt);
    }
    redraw();
  }

  private void step(long newInputs) {
    long before = inputs;
    long changed = before ^ newInputs;
    inputs = newInputs;
    boolean eventful = (changed & ~busMask) != 0 || cycle >= wakeAt;
    if (eventful) {
      timer.advance(cycle);
      complete();
    }
    if (changed != 0) {
      followBus(before, changed);
    }
    if (eventful) {
      if (pins.reset().isHigh(changed)) {
        echoLevel(pins.reset());
        disturb(0);
      }
      wakeAt = update();
      redraw();
    }
  }

  private void followBus(long before, long changed) {
    boolean enabled = isHigh(pins.ce());
    boolean clocked = pins.cl().isHigh(changed);
    if (pins.ce().isHigh(changed) || (enabled && clocked)) {
      busChanged(before);
    }
    if (enabled && pins.ce().isHigh(changed)) {
      enabledAt = cycle;
    }
    if (!listens()) {
      unheard.change(cycle, changed, inputs);
      port.clear();
      return;
    }
    if (!enabled && pins.ce().isHigh(changed)) {
      if (isRead() || isAddressed(traits.address())) {
        setup.observer().addressed(cycle);
      }
      echoed = isRead() || (port.addressBits() < 8 && port.length() == 0);
      if (!echoed) {
        endTransfer();
      }
      if (!echoed) {
        int address = port.address();
        Bits bits = port.bits();
        echo(CcbHost.class, lcd -> lcd.send(address, bits));
      }
      port.clear();
    }
    if (clocked && isHigh(pins.cl())) {
      port.clock(enabled, isHigh(pins.di()));
    }
  }

  private void endTransfer() {
    CcbAssumptions assumed = traits.assumed();
    int addressBits = port.addressBits();

    if (addressBits > 8 && setup.waives(assumed.lastEightBits())) {
      spoil();
    } else if (!port.fits(traits.address())) {
      coverage.ignored(port.address() ^ traits.address());
      return;
    } else if (addressBits < 8) {
      reject("address length", addressBits + " bits before CE rose; an address has 8");
    } else {
      coverage.taken(isHigh(pins.cl()), addressBits);
      latch(port.bits());
    }
    disturb(0);
  }

  private void publish(Trace trace) {
    timer.advance(cycle);
    draw(drive(), outputs);
    redrawAt = timer.nextTurn();
    trace.add(cycle, outputs);
  }

  /** Draws all outputs, for the frame's present position. */
  final void draw(Drive drive, Outputs target) {
    redrawAt = NEVER;
    target.forget();
    boolean lit = waveforms.draw(drive, target);
    draw(target);
    coverage.sample(lit);
    sampleCoverage(target.level(pins.com(), 0) < 0 ? Drive.UNKNOWN : drive, lit);
  }

  /** Draws from now on wherever a clone's frame stands, and returns what does the drawing. */
  final Waveforms follow(FramePosition clone) {
    position = clone;
    waveforms = new Waveforms(pins, clone);
    return waveforms;
  }

  /** Shows the chip a clone's outputs, from a cycle on that it has yet to run. */
  final void see(long at, Outputs clone) {
    wakeAt = minds(clone) ? at : wakeAt;
  }

  /** Runs one cycle without drawing, and returns the next in which the chip acts by itself. */
  final long stepAt(long at, long newInputs) {
    cycle = at;
    step(newInputs);
    return wakeAt;
  }

  final boolean needsRedraw() {
    return cycle >= redrawAt;
  }

  final long disturbedAt() {
    return disturbedAt;
  }

  final long controlledAt() {
    return controlledAt;
  }

  final Traits traits() {
    return traits;
  }

  @Override
  public final long frameTicks() {
    return (long) timer.commons() * timer.slotTicks();
  }

  @Override
  public final long lineTicks() {
    return timer.slotTicks();
  }

  @Override
  public final Origin explain(Pin pin, int index) {
    timer.advance(cycle - 1);
    return explainAtPosition(pin, index);
  }

  final Origin explainAtPosition(Pin pin, int index) {
    Origin moment = Origin.at(position.toString());
    if (pin.role() != Pin.Role.PANEL) {
      return explainOther(moment, pin, index);
    }
    Drive drive = drive();
    if (drive instanceof Drive.Scanning scanning) {
      if (position.equals(timer) && pin.equals(pins.com())) {
        CcbAssumptions assumed = traits.assumed();
        moment =
            moment
                .assuming(assumed.frameStart())
                .assuming(assumed.slot())
                .assuming(assumed.waveform());
      }
      return pin.equals(pins.seg()) && index < pins.columns(scanning.duty())
          ? explainDot(moment.meaning(waveforms.segmentMeanings()), index, slot())
          : moment
              .meaning(waveforms.commonMeanings())
              .from("the pin is a common, and the duty is " + scanning.duty(), null);
    }
    return drive instanceof Drive.Grounded grounded
        ? moment.from("the drive is off because " + grounded.reason(), null)
        : moment;
  }
}
