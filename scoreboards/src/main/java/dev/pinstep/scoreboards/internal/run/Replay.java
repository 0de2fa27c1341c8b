package dev.pinstep.scoreboards.internal.run;

import dev.pinstep.model.Host;
import dev.pinstep.model.Model;
import dev.pinstep.model.Outputs;
import dev.pinstep.model.Picture;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Setup;
import dev.pinstep.model.Span;
import dev.pinstep.scoreboards.internal.script.Step;
import dev.pinstep.scoreboards.internal.script.Stimulus;
import dev.pinstep.scoreboards.internal.script.Vocabulary;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Plays a stimulus again without the clone, giving it the answers that the clone gave before. */
final class Replay extends Player {
  private final Iterator<Object> answers;
  private final Scoreboard.@Nullable Lock lock;
  private final Consumer<Step> listener;
  private final Host speaker;
  private final DelayedInputs delayed;
  private final Model explainer;
  private long lastCycle;
  private long modelEnd;

  Replay(
      Conditions conditions,
      List<Object> answers,
      Scoreboard.@Nullable Lock lock,
      Consumer<Step> listener) {
    super(conditions);
    this.answers = answers.iterator();
    this.lock = lock;
    this.listener = listener;
    speaker = Vocabulary.of(Host.class).speaker(Host.class, this::perform);
    delayed = new DelayedInputs(conditions);
    explainer = conditions.chip().model(conditions.setup());
  }

  /** Plays up to and including a cycle, and returns a model that has run up to {@code until}. */
  Model play(Stimulus stimulus, long through, long until) {
    lastCycle = through;
    modelEnd = until;
    try {
      if (!(stimulus instanceof Spool)) {
        PowerOn.play(conditions, this);
      }
      stimulus.play(this);
      hold(latency() + 1L);
    } catch (Stop e) {
      // The cycle of the failure has been reached.
    }
    feed(until);
    return explainer;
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
  void change(long at, long newInputs) {
    delayed.add(at, newInputs);
    if (delayed.changes().size() > Device.BATCH_CYCLES) {
      feed(Math.min(at, modelEnd));
      delayed.changes().dropBefore((modelEnd == 0 ? at : explainer.cycle()) - latency());
    }
  }

  private void feed(long until) {
    if (lock != null && explainer.cycle() < lock.modelCycle() && lock.modelCycle() < until) {
      delayed.feed(explainer, lock.modelCycle(), null);
      explainer.lockPhase(lock.pins());
    }
    delayed.feed(explainer, until, null);
  }

  @Override
  void reach(long until) {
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
  boolean showsLonger() {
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

  @Override
  public void expect(Pin pin, long value, long mask) {
    // Judged in the run itself.
  }

  @Override
  public void expect(int x, int y, Picture dots) {
    // Judged in the run itself.
  }

  @Override
  public void fail(String message) {
    throw new Stop();
  }
}
