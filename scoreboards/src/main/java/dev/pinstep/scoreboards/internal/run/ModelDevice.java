package dev.pinstep.scoreboards.internal.run;

import dev.pinstep.model.Model;
import dev.pinstep.model.Trace;

/** A golden model in the place of a clone, for running stimulus with no simulator. */
public final class ModelDevice implements Device {
  private final Conditions conditions;
  private final Model model;
  private final DelayedInputs inputs;
  private long end;

  /** Makes a device that behaves as the model does under conditions with no output latency. */
  public ModelDevice(Conditions conditions) {
    this.conditions = conditions;
    model = conditions.chip().model(conditions.setup());
    inputs = new DelayedInputs(conditions);
  }

  @Override
  public int capacity() {
    return 1;
  }

  @Override
  public void send(long[] changes, int count, long until) {
    for (int i = 0; i < count; i++) {
      inputs.add(changes[2 * i], changes[2 * i + 1]);
    }
    end = until;
  }

  @Override
  public void receive(Trace outputs) {
    inputs.feed(model, end, outputs);
    inputs.changes().dropBefore(end - conditions.timing().longest());
  }

  @Override
  public void close() {}
}
