package dev.pinstep.scoreboards.internal.check;

import dev.pinstep.model.Model;
import dev.pinstep.model.Observer;
import dev.pinstep.model.Trace;
import dev.pinstep.scoreboards.internal.conditions.Conditions;
import dev.pinstep.scoreboards.internal.predict.OutputMonitor;
import dev.pinstep.scoreboards.internal.predict.Predictor;

/**
 * What a checker works on.
 *
 * @param inputs the inputs of the clone, as its pins had them
 * @param nets the buses of which only the level is seen
 * @param joins whether the chip may have been running before the first cycle
 */
record Signals(
    Conditions conditions,
    Trace inputs,
    OutputMonitor expected,
    OutputMonitor actual,
    ResolvedNets nets,
    boolean joins) {

  /** Powers on a model that tells an observer what it sees. */
  Predictor predictor(Observer observer) {
    Model model = conditions.chip().model(conditions.setup().withObserver(observer));
    if (joins) {
      model.join();
    }
    return new Predictor(conditions, nets.veil(model, expected.trace.words()), inputs);
  }
}
