package dev.pinstep.scoreboards.internal.catalogue;

import dev.pinstep.model.Host;
import dev.pinstep.model.InputException;
import dev.pinstep.scoreboards.Traffic;
import dev.pinstep.scoreboards.internal.script.Sequencer;
import dev.pinstep.scoreboards.internal.script.Stimulus;
import java.util.OptionalLong;
import java.util.Random;

/**
 * A chip's traffic, with a seed and a length. Nothing is kept of the moves that have been played.
 *
 * @param mayReact whether steps may depend on the clone's answers
 */
public record RandomStimulus(Traffic traffic, long seed, OptionalLong cycles, boolean mayReact)
    implements Stimulus {
  /** The length when none is asked for, in periods of the oscillator. */
  private static final long DEFAULT_TICKS = 100_000;

  /** Makes open-loop stimulus of the default length. */
  RandomStimulus(Traffic traffic) {
    this(traffic, 0, OptionalLong.empty(), false);
  }

  /** Returns this traffic with another seed. */
  public RandomStimulus seeded(long value) {
    return new RandomStimulus(traffic, value, cycles, mayReact);
  }

  /** Returns this traffic, ending with the move in which so many cycles have passed. */
  public RandomStimulus lasting(long length) {
    if (length < 1) {
      throw new InputException("random traffic lasts 1 cycle or more, not " + length);
    }
    return new RandomStimulus(traffic, seed, OptionalLong.of(length), mayReact);
  }

  /** Returns this traffic for a run with a live clone, whose answers it may wait for. */
  public RandomStimulus reacting() {
    return new RandomStimulus(traffic, seed, cycles, true);
  }

  @Override
  public void play(Sequencer sequencer) {
    Stimulus.of(traffic.hostType(), host -> run(sequencer, host)).play(sequencer);
  }

  private void run(Sequencer sequencer, Host host) {
    long began = sequencer.elapsed();
    long length = cycles.orElse(sequencer.wires().setup().timebase().cyclesOfTicks(DEFAULT_TICKS));
    Runnable move = traffic.start(host, new Random(seed), mayReact);
    while (sequencer.elapsed() - began < length) {
      move.run();
    }
  }
}
