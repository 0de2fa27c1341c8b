package dev.pinstep.scoreboards.internal.predict;

import dev.pinstep.model.Trace;
import dev.pinstep.scoreboards.internal.conditions.Conditions;
import dev.pinstep.scoreboards.internal.drive.Device;

/** A golden model in the place of a clone, for running stimulus with no simulator. */
public final class ModelDevice implements Device {
  private final Conditions conditions;
  private final Predictor predictor;
  private long end;

  /** Makes a device that behaves as the model does under conditions with no output latency. */
  public ModelDevice(Conditions conditions) {
    this.conditions = conditions;
    predictor = new Predictor(conditions);
  }

  @Override
  public int capacity() {
    return 1;
  }

  @Override
  public void send(long[] changes, int count, long until) {
    for (int i = 0; i < count; i++) {
      predictor.apply(changes[2 * i], changes[2 * i + 1]);
    }
    end = until;
  }

  @Override
  public void receive(Trace outputs) {
    predictor.runTo(end, outputs);
    predictor.inputs().dropBefore(end - conditions.timing().longest());
  }

  @Override
  public void close() {}
}
