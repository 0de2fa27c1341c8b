package dev.pinstep.scoreboards.internal.script;

import dev.pinstep.model.Host;
import dev.pinstep.model.Wires;
import org.jspecify.annotations.Nullable;

/** Takes the steps of a stimulus, and has them driven onto a chip's pins. */
public interface Sequencer {
  /** Returns the typed host API of the chip that is driven. */
  Class<? extends Host> hostType();

  /** Has the chip's host do a step, and returns what the step's method returns. */
  @Nullable Object perform(Step step);

  /** Sets all inputs at once, and runs cycles with them. Recordings are played this way. */
  void hold(long inputs, long cycles);

  /** Returns the cycles run since the power-on reset. */
  long elapsed();

  /** Returns the chip's pins, time and model, for stimulus that has to look before it goes on. */
  Wires wires();
}
