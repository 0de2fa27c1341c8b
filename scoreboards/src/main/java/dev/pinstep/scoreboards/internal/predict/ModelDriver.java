package dev.pinstep.scoreboards.internal.predict;

import dev.pinstep.model.Picture;
import dev.pinstep.model.Pin;
import dev.pinstep.scoreboards.internal.conditions.Conditions;
import dev.pinstep.scoreboards.internal.drive.Driver;

/** Plays stimulus to a predictor in the place of a clone, so nothing is expected of anyone. */
public abstract class ModelDriver extends Driver {
  /** The model that stands in for the clone. It runs only when a subclass has it run. */
  protected final Predictor predictor;

  /** Powers on a model. */
  protected ModelDriver(Conditions conditions) {
    super(conditions);
    predictor = new Predictor(conditions);
  }

  @Override
  protected void change(long at, long newInputs) {
    predictor.apply(at, newInputs);
  }

  @Override
  protected boolean showsLonger(boolean wholePeriod) {
    return false;
  }

  @Override
  public final void expect(Pin pin, long value, long mask) {}

  @Override
  public final void expect(int x, int y, Picture dots) {}

  @Override
  public void fail(String message) {
    throw new Stop();
  }
}
