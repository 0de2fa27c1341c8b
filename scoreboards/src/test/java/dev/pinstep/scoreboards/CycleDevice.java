package dev.pinstep.scoreboards;

import dev.pinstep.model.Model;
import dev.pinstep.model.Outputs;
import dev.pinstep.model.Setup;
import dev.pinstep.model.Trace;
import dev.pinstep.scoreboards.internal.conditions.Conditions;
import dev.pinstep.scoreboards.internal.drive.Device;
import java.util.ArrayDeque;
import java.util.Deque;

/** A stand-in for a clone: the model, whose outputs a test may alter cycle by cycle. */
public abstract class CycleDevice implements Device {
  private final Model model;
  private final Trace own;
  private final Trace inputs = new Trace(1);
  private final Deque<Long> ends = new ArrayDeque<>();

  protected CycleDevice(Conditions conditions) {
    model = conditions.chip().model(conditions.setup().withPhase(Setup.Phase.FIXED));
    own = new Trace(conditions.chip().pins().outputWords());
  }

  /** Returns the outputs of a cycle, given the model's. */
  protected abstract Outputs sample(long cycle, long packedInputs, Outputs ran);

  @Override
  public int capacity() {
    return 3;
  }

  @Override
  public void send(long[] changes, int count, long end) {
    for (int i = 0; i < count; i++) {
      inputs.add(changes[2 * i], changes[2 * i + 1] & ~FPGA_RESET, 0);
    }
    ends.add(end);
  }

  @Override
  public void receive(Trace outputs) {
    for (long end = ends.remove(); model.cycle() < end; ) {
      long cycle = model.cycle();
      long packed = inputs.value(inputs.at(cycle), 0);
      model.run(packed, cycle + 1, own);
      own.dropBefore(cycle);
      outputs.add(cycle, sample(cycle, packed, own.read(0, new Outputs(own.words()))));
    }
  }

  @Override
  public void close() {}
}
