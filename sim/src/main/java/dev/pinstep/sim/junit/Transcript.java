package dev.pinstep.sim.junit;

import dev.pinstep.model.Host;
import dev.pinstep.model.Span;
import dev.pinstep.scoreboards.internal.script.Sequencer;
import dev.pinstep.scoreboards.internal.script.Step;
import dev.pinstep.scoreboards.internal.script.Stimulus;
import dev.pinstep.scoreboards.internal.script.Vocabulary;
import java.util.ArrayList;
import java.util.List;

/** What a live test has done so far, kept so that a failure can be explained and replayed. */
final class Transcript implements Stimulus {
  private final List<Step> steps = new ArrayList<>();
  private final Host scribe = Vocabulary.of(Host.class).speaker(Host.class, steps::add);

  /** Cycles since the last step. They become one pause, so that stepping takes no memory. */
  private long idle;

  void add(Step step) {
    writePause();
    steps.add(step);
  }

  void addCycles(long cycles) {
    idle += cycles;
  }

  /** Takes back a step that the host refused. */
  void dropLast() {
    steps.remove(steps.size() - 1);
  }

  @Override
  public void play(Sequencer sequencer) {
    writePause();
    Stimulus.of(steps).play(sequencer);
    // A test stops at its mismatch. Running on, as a replay does, keeps a hint from passing off a
    // timing that would only show the mismatch later.
    Stimulus.runOn().play(sequencer);
  }

  private void writePause() {
    if (idle > 0) {
      scribe.pause(Span.cycles(idle));
      idle = 0;
    }
  }

  @Override
  public Source source() {
    return Source.JUNIT;
  }
}
