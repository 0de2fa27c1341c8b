package dev.pinstep.scoreboards.internal.predict;

import dev.pinstep.model.Model;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Trace;
import dev.pinstep.scoreboards.internal.conditions.Conditions;
import dev.pinstep.scoreboards.internal.drive.Device;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Runs a golden model on the inputs of a run, each as late as it reaches the clone's logic. Every
 * expected output comes from one of these.
 */
public final class Predictor {
  private final Model model;
  private final Trace changes;
  private final int[] delays;
  private final long[] masks;
  private final int[] cursors;

  /** Powers on the model that some conditions ask for. */
  public Predictor(Conditions conditions) {
    this(conditions, conditions.chip().model(conditions.setup()), new Trace(1));
  }

  /** Takes a model that has not run yet, and the trace to which its inputs will be added. */
  public Predictor(Conditions conditions, Model model, Trace inputs) {
    changes = inputs;
    this.model = model;
    Map<Integer, Long> byDelay = new TreeMap<>();
    long rest = ~Device.FPGA_RESET;
    for (Pin pin : conditions.chip().pins().inputs()) {
      int delay = conditions.timing().delay(pin);
      if (delay != conditions.timing().usual().input()) {
        byDelay.merge(delay, pin.inputMask(), (one, other) -> one | other);
        rest &= ~pin.inputMask();
      }
    }
    byDelay.put(conditions.timing().usual().input(), rest);
    delays = byDelay.keySet().stream().mapToInt(Integer::intValue).toArray();
    masks = byDelay.values().stream().mapToLong(Long::longValue).toArray();
    cursors = new int[delays.length];
  }

  /** Returns the model, in the state that it has been run to. */
  public Model model() {
    return model;
  }

  /** Returns the changes of the inputs that are still kept, as the pins had them. */
  public Trace inputs() {
    return changes;
  }

  /**
   * Returns how many cycles past the last known inputs the model may be run: the least delay of any
   * input. Any further, and a change that is still to come would reach it late.
   */
  public int lookahead() {
    return Arrays.stream(delays).min().orElseThrow();
  }

  /** Takes the inputs from a cycle on. */
  public void apply(long cycle, long inputs) {
    changes.add(cycle, inputs, 0);
  }

  /** Runs the model up to a cycle, and adds its outputs to a trace. */
  public void runTo(long until, Trace outputs) {
    feed(until, outputs);
  }

  /** Runs the model up to a cycle without outputs, so that idle time costs nothing. */
  public void skipTo(long until) {
    feed(until, null);
  }

  private void feed(long until, @Nullable Trace outputs) {
    for (int group = 0; group < delays.length; group++) {
      cursors[group] = Math.max(0, changes.at(model.cycle() - delays[group]));
    }
    for (long now = model.cycle(); now < until; now = model.cycle()) {
      long inputs = 0;
      long next = until;
      for (int group = 0; group < delays.length; group++) {
        int at = cursors[group];
        if (at + 1 < changes.size() && changes.cycle(at + 1) + delays[group] <= now) {
          cursors[group] = ++at;
        }
        inputs |= changes.value(at, 0) & masks[group];
        if (at + 1 < changes.size()) {
          next = Math.min(next, changes.cycle(at + 1) + delays[group]);
        }
      }
      if (outputs == null) {
        model.skip(inputs, next);
      } else {
        model.run(inputs, next, outputs);
      }
    }
  }
}
