package dev.pinstep.model.ccb.internal.base;

import dev.pinstep.model.Follower;
import dev.pinstep.model.Observer;
import dev.pinstep.model.Origin;
import dev.pinstep.model.Outputs;
import dev.pinstep.model.Picture.Dot;
import dev.pinstep.model.Pin;
import dev.pinstep.model.ccb.internal.CcbPins;
import dev.pinstep.model.ccb.internal.drive.Drive;
import dev.pinstep.model.ccb.internal.drive.Waveforms;
import dev.pinstep.model.ccb.internal.follow.Execution;
import dev.pinstep.model.ccb.internal.follow.ExecutionTimes;
import dev.pinstep.model.ccb.internal.follow.FrameFollower;
import dev.pinstep.model.ccb.internal.follow.LateDots;
import java.util.stream.IntStream;

/** A CCB chip beside a clone with a timing of its own: the model's dots, in the clone's frame. */
final class CcbFollower implements Follower {
  private final CcbModel model;
  private final CcbPins pins;
  private final Observer observer;
  private final FrameFollower frame;
  private final LateDots late;
  private final ExecutionTimes times;
  private final Waveforms waveforms;

  private Outputs clone;
  private boolean moved;
  private long cycle;
  private long dueAt;
  private Drive asked = Drive.UNKNOWN;

  /** The same, but for the dots that the clone may show late. */
  private Drive expected = Drive.UNKNOWN;

  /** The dots may have changed since {@link #late} was told of them. */
  private boolean disturbed;

  private boolean showsOld;

  /** Whether every change had had time to show when the dots were last drawn. */
  private boolean caughtUp;

  private boolean showsUnknown;

  /** Whether a dot has stayed old for more than a slot. */
  private boolean waited;

  /** The clone's last frame in which a dot was on its way. */
  private long unsettledFrame;

  CcbFollower(CcbModel model) {
    this.model = model;
    pins = model.pins;
    observer = model.setup.observer();
    frame = new FrameFollower(model.setup, pins, model.traits().assumed());
    late = new LateDots(model.setup, pins, frame);
    times = new ExecutionTimes(model.setup, pins.seg());
    waveforms = model.follow(frame);
    clone = new Outputs(model.traits().pinout().outputWords());
  }

  @Override
  public void join() {
    model.join();
    frame.join();
  }

  @Override
  public void see(long at, Outputs outputs) {
    clone = outputs;
    moved = true;
    model.see(at, outputs);
  }

  @Override
  public long step(long at, long inputs, Outputs outputs) {
    cycle = at;
    long wakeAt = model.stepAt(at, inputs);
    boolean changed = model.needsRedraw();
    if (changed) {
      ask(model.drive());
    }
    if (changed || moved || cycle >= dueAt) {
      moved = false;
      dueAt = frame.follow(cycle, clone);
      takeChanges();
      draw(outputs);
    }
    return Math.min(wakeAt, dueAt);
  }

  private void ask(Drive drive) {
    if (model.disturbedAt() == cycle || drive.getClass() != asked.getClass()) {
      disturbed = true;
      times.start(null, false);
    }
    asked = drive;
    expected =
        drive instanceof Drive.Scanning scanning
            ? new Drive.Scanning(scanning.duty(), (x, y) -> dot(scanning, x, y))
            : drive;
    frame.ask(cycle, drive, model.timer.slotTicks());
    if (model.controlledAt() == cycle) {
      frame.mayRestart(cycle);
    }
  }

  /** Dots that an instruction under way makes unknown are taken once it is done. */
  private void takeChanges() {
    Execution execution = model.execution();
    if (!disturbed
        || (execution != null && cycle < execution.doneAt() && asked instanceof Drive.Scanning)) {
      return;
    }
    disturbed = false;
    unsettledFrame = frame.frames();
    String plain = model.controlledAt() == cycle ? "control word" : "data";
    late.ask(cycle, asked, columns(), execution == null ? plain : execution.kind());
    model.forgetLitDots();
    if (execution != null && execution.doneAt() == cycle) {
      times.start(
          execution,
          frame.isCalm(cycle)
              && IntStream.range(0, columns()).anyMatch(x -> late.flippedAt(cycle, x)));
    }
  }

  private int columns() {
    return asked instanceof Drive.Scanning scanning ? pins.columns(scanning.duty()) : 0;
  }

  private Dot shown(int column) {
    return waveforms.dotOf(clone.level(pins.seg(), column));
  }

  private Dot dot(Drive.Scanning scanning, int column, int row) {
    if (!caughtUp && late.isOld(cycle, column, shown(column))) {
      showsOld = true;
      return Dot.UNKNOWN;
    }
    Dot dot = scanning.dots().at(column, row);
    showsUnknown |= dot == Dot.UNKNOWN;
    return dot;
  }

  private void draw(Outputs outputs) {
    caughtUp = late.isSettled(cycle);
    boolean settled = !disturbed && caughtUp;
    if (frame.becomesCalm(cycle) && (!settled || showsUnknown)) {
      readSlot(settled);
    }
    showsOld = false;
    showsUnknown = false;
    waveforms.forgetDots();
    model.draw(expected, outputs);
    if (!frame.isCalm(cycle) || disturbed) {
      times.turned();
      return;
    }
    times.see(cycle, showsOld);
    if (showsOld || (showsUnknown && !settled && model.learns())) {
      unsettledFrame = frame.frames();
    }
    // A dot that is merely wrong looks old too, so only one that has come right counts.
    if (waited && !showsOld && frame.frames() > unsettledFrame + 1) {
      observer.took("new dots wait for a slot or a frame");
      waited = false;
    }
    waited |=
        showsOld
            && frame.becomesCalm(cycle)
            && cycle - model.disturbedAt() > frame.slotCycles() + model.setup.grace();
  }

  /** Takes what a slot shows once its pins stand still: how soon new dots come, or a ROM's dots. */
  private void readSlot(boolean settled) {
    for (int column = 0; column < columns(); column++) {
      Dot dot = shown(column);
      if (!settled) {
        late.begins(cycle, column, dot);
      } else if (dot != Dot.UNKNOWN && model.setup.sees(pins.seg())) {
        model.learn(column, frame.slot(), dot);
      }
    }
    model.forgetLitDots();
  }

  @Override
  public boolean hasShownFrame() {
    return !frame.awaitsPeriod()
        && (!frame.isKnown() || (!disturbed && frame.frames() > unsettledFrame + 1));
  }

  @Override
  public Origin explain(Pin pin, int index) {
    return model.explainAtPosition(pin, index);
  }
}
