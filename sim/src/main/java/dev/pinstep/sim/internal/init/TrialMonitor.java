package dev.pinstep.sim.internal.init;

import dev.pinstep.model.Trace;
import dev.pinstep.scoreboards.internal.conditions.Conditions;
import dev.pinstep.scoreboards.internal.drive.Device;
import dev.pinstep.scoreboards.internal.predict.ModelDevice;
import dev.pinstep.scoreboards.internal.run.Cosim;
import dev.pinstep.scoreboards.internal.script.Stimulus;

/** Plays a test to a clone and to the model, and shows both to a listener without judging. */
final class TrialMonitor implements Device {
  /** Sees a run batch by batch. */
  @FunctionalInterface
  interface TraceListener {
    /** Both traces cover the cycles from {@code from} up to but not including {@code to}. */
    void observe(Trace model, Trace clone, long from, long to);
  }

  private final Device model;
  private final Device clone;
  private final TraceListener listener;
  private final Trace cloneTrace;
  private long from;
  private long to;

  private TrialMonitor(Conditions conditions, Device clone, TraceListener listener) {
    this.clone = clone;
    this.listener = listener;
    model = new ModelDevice(conditions);
    cloneTrace = new Trace(conditions.chip().pins().outputWords());
  }

  /** Runs stimulus under conditions with no output latency, and closes the clone. */
  static void run(Conditions conditions, Device clone, Stimulus stimulus, TraceListener listener) {
    try (TrialMonitor monitor = new TrialMonitor(conditions, clone, listener)) {
      // The scoreboard sees the model on both sides, so nothing that the clone does ends the run.
      Cosim cosim = new Cosim(conditions, monitor);
      cosim.play(stimulus);
      cosim.finish(false);
    }
  }

  @Override
  public int capacity() {
    return 1;
  }

  @Override
  public void send(long[] changes, int count, long end) {
    model.send(changes, count, end);
    clone.send(changes, count, end);
    to = end;
  }

  @Override
  public void receive(Trace outputs) {
    model.receive(outputs);
    clone.receive(cloneTrace);
    listener.observe(outputs, cloneTrace, from, to);
    cloneTrace.dropBefore(to);
    from = to;
  }

  @Override
  public void close() {
    clone.close();
  }
}
