package dev.pinstep.sim.internal.serve;

import dev.pinstep.model.Host;
import dev.pinstep.model.InputException;
import dev.pinstep.model.Model;
import dev.pinstep.model.Outputs;
import dev.pinstep.model.Picture;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Pinout;
import dev.pinstep.model.Setup;
import dev.pinstep.model.Wires;
import dev.pinstep.scoreboards.internal.conditions.Conditions;
import dev.pinstep.scoreboards.internal.drive.PowerOn;
import dev.pinstep.scoreboards.internal.script.Sequencer;
import dev.pinstep.scoreboards.internal.script.Step;
import org.jspecify.annotations.Nullable;

/**
 * A sequencer on top of a predictor's, on which a script's looks at the panel go to the clone. A
 * step that reads a pin, or works something that has no port, is refused.
 */
final class ScriptSequencer implements Sequencer, Wires {
  /** Whoever a script is played for. Cycles are the predictor's. */
  interface Target {
    /** The script starts in a cycle. */
    void begin(long cycle);

    /** A step is about to be done. */
    default void hear(Step step) {}

    /** The packed inputs are these from a cycle on, which may lie before the start. */
    void change(long cycle, long inputs);

    /** All cycles before this one are to be run now. */
    void reach(long cycle);

    /** Returns what the panel shows, given what the predictor has. */
    Picture picture(Picture prediction);

    void expect(int x, int y, Picture dots);
  }

  private final Conditions conditions;
  private final Sequencer sequencer;
  private final Wires wires;
  private final Host host;
  private Target target;

  ScriptSequencer(Conditions conditions, Sequencer predictor, Target target) {
    this.conditions = conditions;
    this.target = target;
    sequencer = predictor;
    wires = predictor.wires();
    host = conditions.chip().host(this);
  }

  /** Plays what follows for another target. */
  void open(Target next) {
    target = next;
    target.begin(cycle());
  }

  private long cycle() {
    return PowerOn.length(conditions) + elapsed();
  }

  @Override
  public Picture picture() {
    // Asking makes the predictor tell of every change so far.
    Picture prediction = wires.picture();
    target.reach(cycle());
    return target.picture(prediction);
  }

  @Override
  public void expect(int x, int y, Picture dots) {
    picture();
    target.expect(x, y, dots);
  }

  @Override
  public void expect(Pin pin, long value, long mask) {
    throw readsPin();
  }

  @Override
  public Outputs sample() {
    throw readsPin();
  }

  private static InputException readsPin() {
    return new InputException(
        "this step reads a pin of the clone, which only `pinstep verify --stimulus` can do; read the port in the test instead");
  }

  @Override
  public void fail(String message) {
    throw new InputException(message);
  }

  @Override
  public void apply(long inputs) {
    if (((inputs ^ pins().idle()) & pins().inputMask(Pin.Role.SURROUNDINGS)) != 0) {
      throw new InputException(
          "this step works a part of Pinstep's own board, which only `pinstep verify --stimulus` has");
    }
    wires.apply(inputs);
  }

  @Override
  public @Nullable Object perform(Step step) {
    target.hear(step);
    return step.perform(host);
  }

  @Override
  public void hold(long inputs, long cycles) {
    apply(inputs);
    hold(cycles);
  }

  @Override
  public void hold(long cycles) {
    wires.hold(cycles);
  }

  @Override
  public Class<? extends Host> hostType() {
    return sequencer.hostType();
  }

  @Override
  public long elapsed() {
    return sequencer.elapsed();
  }

  @Override
  public Wires wires() {
    return this;
  }

  @Override
  public Pinout pins() {
    return wires.pins();
  }

  @Override
  public Setup setup() {
    return wires.setup();
  }

  @Override
  public int minPulse() {
    return wires.minPulse();
  }

  @Override
  public int latency() {
    return wires.latency();
  }

  @Override
  public long inputs() {
    return wires.inputs();
  }

  @Override
  public void show() {
    wires.show();
  }

  @Override
  public void showPeriod(long ticks) {
    wires.showPeriod(ticks);
  }

  @Override
  public Model model() {
    return wires.model();
  }
}
