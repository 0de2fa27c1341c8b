package dev.pinstep.scoreboards.internal.check;

import dev.pinstep.model.Outputs;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Trace;
import dev.pinstep.scoreboards.internal.conditions.Conditions;
import java.util.ArrayList;
import java.util.List;

/**
 * The pins in the cycles around a failure.
 *
 * @param from the first cycle
 * @param inputs the packed inputs of each cycle
 * @param expected the model's outputs in each cycle, each pin moved to where the bench says that
 *     the clone shows it
 * @param actual the clone's outputs in each cycle
 */
public record FailureWindow(
    long from, List<Long> inputs, List<Outputs> expected, List<Outputs> actual) {
  static FailureWindow of(
      Conditions conditions, long from, long until, Trace inputs, Trace model, Trace clone) {
    FailureWindow failureWindow =
        new FailureWindow(from, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    Outputs scratch = new Outputs(model.words());
    for (long cycle = from; cycle < until; cycle++) {
      Outputs aligned = new Outputs(model.words());
      for (Pin pin : conditions.comparedPins()) {
        int record = model.at(cycle - conditions.lag(pin));
        if (record >= 0) {
          aligned.set(pin, model.read(record, scratch));
        }
      }
      failureWindow.inputs.add(inputs.value(Math.max(0, inputs.at(cycle)), 0));
      failureWindow.expected.add(aligned);
      failureWindow.actual.add(clone.read(Math.max(0, clone.at(cycle)), scratch).copy());
    }
    return failureWindow;
  }
}
