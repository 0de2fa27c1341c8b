package dev.pinstep.scoreboards.internal.explain;

import dev.pinstep.model.Host;
import dev.pinstep.model.Model;
import dev.pinstep.model.Outputs;
import dev.pinstep.model.Picture;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Setup;
import dev.pinstep.model.Span;
import dev.pinstep.scoreboards.internal.check.Scoreboard;
import dev.pinstep.scoreboards.internal.conditions.Conditions;
import dev.pinstep.scoreboards.internal.drive.Device;
import dev.pinstep.scoreboards.internal.drive.InputLog;
import dev.pinstep.scoreboards.internal.drive.PowerOn;
import dev.pinstep.scoreboards.internal.predict.ModelDriver;
import dev.pinstep.scoreboards.internal.script.Step;
import dev.pinstep.scoreboards.internal.script.Stimulus;
import dev.pinstep.scoreboards.internal.script.Vocabulary;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Plays a stimulus again without the clone, giving it the answers that the clone gave before. */
public final class Replay extends ModelDriver {
  private final Iterator<Object> answers;
  private final Scoreboard.@Nullable Lock lock;
  private final Consumer<Step> listener;
  private final Host speaker;

  private long lastCycle;
  private long modelEnd;

  /** Prepares a replay that tells a listener of each step. */
  public Replay(
      Conditions conditions,
      List<Object> answers,
      Scoreboard.@Nullable Lock lock,
      Consumer<Step> listener) {
    super(conditions);
    this.answers = answers.iterator();
    this.lock = lock;
    this.listener = listener;
    speaker = Vocabulary.of(Host.class).speaker(Host.class, this::perform);
  }

  /** Plays up to and including a cycle, and returns a model that has run up to {@code until}. */
  public Model play(Stimulus stimulus, long through, long until) {
    lastCycle = through;
    modelEnd = until;
    try {
      if (!(stimulus instanceof InputLog)) {
        PowerOn.play(conditions, this);
      }
      stimulus.play(this);
      hold(latency() + 1L);
    } catch (Stop e) {
      // The cycle of the failure has been reached.
    }
    feed(until);
    return predictor.model();
  }

  @Override
  public @Nullable Object perform(Step step) {
    listener.accept(step);
    return super.perform(step);
  }

  /** Spells the inputs of a recording out as steps, so that they too can be written down. */
  @Override
  public void hold(long newInputs, long cycles) {
    for (Pin pin : pins().inputs()) {
      long level = pin.in(newInputs);
      if (pin.isOutput() && pin.released(newInputs) == newInputs) {
        if (pin.released(inputs()) != inputs()) {
          speaker.release(pin.name());
        }
      } else if (pin.driven(inputs(), level) != inputs()) {
        speaker.pin(pin.name(), (int) level);
      }
    }
    speaker.pause(Span.cycles(cycles));
  }

  @Override
  protected void change(long at, long newInputs) {
    super.change(at, newInputs);
    if (predictor.inputs().size() > Device.BATCH_CYCLES) {
      feed(Math.min(at, modelEnd));
      predictor.inputs().dropBefore((modelEnd == 0 ? at : predictor.model().cycle()) - latency());
    }
  }

  private void feed(long until) {
    if (lock != null
        && predictor.model().cycle() < lock.modelCycle()
        && lock.modelCycle() < until) {
      predictor.skipTo(lock.modelCycle());
      predictor.model().lockPhase(lock.pins());
    }
    predictor.skipTo(until);
  }

  @Override
  protected void reach(long until) {
    if (until > lastCycle + 1) {
      throw new Stop();
    }
  }

  private <T> T answer(Class<T> type) {
    if (!answers.hasNext()) {
      throw new Stop();
    }
    return type.cast(answers.next());
  }

  @Override
  protected boolean showsLonger(boolean wholePeriod) {
    return conditions.phase() == Setup.Phase.FREE && answer(Boolean.class);
  }

  @Override
  public Outputs sample() {
    return answer(Outputs.class);
  }

  @Override
  public Picture picture() {
    return answer(Picture.class);
  }
}
