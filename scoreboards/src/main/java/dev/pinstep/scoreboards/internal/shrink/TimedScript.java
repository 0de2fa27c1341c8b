package dev.pinstep.scoreboards.internal.shrink;

import dev.pinstep.scoreboards.internal.catalogue.TestCase;
import dev.pinstep.scoreboards.internal.script.Sequencer;
import dev.pinstep.scoreboards.internal.script.Step;
import dev.pinstep.scoreboards.internal.script.Stimulus;
import java.util.List;
import java.util.Set;

/** Steps, played as {@code --stimulus} plays a script, which note when each of them ends. */
final class TimedScript implements Stimulus {
  private final List<Step> steps;

  /** The cycles taken by the first so many steps; 0 where a run has not got that far. */
  private final long[] elapsed;

  TimedScript(List<Step> steps) {
    this.steps = steps;
    elapsed = new long[steps.size() + 1];
  }

  /** Returns the test that the replay of a {@code repro.stim} with these steps is. */
  TestCase test() {
    return new TestCase("repro", "a shrunk failure", Set.of(), this);
  }

  @Override
  public void play(Sequencer sequencer) {
    for (int i = 0; i < steps.size(); i++) {
      sequencer.perform(steps.get(i));
      elapsed[i + 1] = sequencer.elapsed();
    }
    Stimulus.runOn().play(sequencer);
  }

  /** Returns how long the steps from one up to another took, or 0 if that is not known. */
  long cyclesOf(int from, int to) {
    return to < elapsed.length ? Math.max(0, elapsed[to] - elapsed[from]) : 0;
  }
}
