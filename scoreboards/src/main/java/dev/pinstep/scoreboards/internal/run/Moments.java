package dev.pinstep.scoreboards.internal.run;

import dev.pinstep.model.Outputs;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Trace;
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
public record Moments(long from, List<Long> inputs, List<Outputs> expected, List<Outputs> actual) {
  static Moments of(
      Conditions conditions, long from, long until, Trace inputs, Trace model, Trace clone) {
    Moments moments = new Moments(from, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    Outputs scratch = new Outputs(model.words());
    for (long cycle = from; cycle < until; cycle++) {
      Outputs aligned = new Outputs(model.words());
      for (Pin pin : conditions.comparedPins()) {
        int record = model.at(cycle - conditions.timing().lag(pin));
        if (record >= 0) {
          aligned.set(pin, model.read(record, scratch));
        }
      }
      moments.inputs.add(inputs.value(Math.max(0, inputs.at(cycle)), 0));
      moments.expected.add(aligned);
      moments.actual.add(clone.read(Math.max(0, clone.at(cycle)), scratch).copy());
    }
    return moments;
  }
}
