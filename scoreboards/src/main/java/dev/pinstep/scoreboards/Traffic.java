package dev.pinstep.scoreboards;

import dev.pinstep.model.Host;
import dev.pinstep.model.InputException;
import dev.pinstep.scoreboards.script.Stage;
import dev.pinstep.scoreboards.script.Stimulus;
import java.util.OptionalLong;
import java.util.Random;
import java.util.function.BiFunction;

/**
 * Seeded random stimulus: one move after another until its time is over. Nothing is kept of the
 * moves that have been played. Immutable.
 */
public final class Traffic implements Stimulus {
  /** The length when none is asked for, in periods of the oscillator. */
  private static final long DEFAULT_TICKS = 100_000;

  /** A chip's random traffic. */
  @FunctionalInterface
  public interface Source<H extends Host> {
    /**
     * Brings the chip up, and returns what makes the next move each time that it is run. Moves have
     * to let time pass.
     *
     * @param random the only source of chance that may be used
     * @param mayReact whether steps may depend on the clone's answers
     */
    Runnable start(H host, Random random, boolean mayReact);
  }

  private final BiFunction<Traffic, Stage, Stimulus> stimulus;
  private final long seed;
  private final OptionalLong cycles;
  private final boolean mayReact;

  private Traffic(
      BiFunction<Traffic, Stage, Stimulus> stimulus,
      long seed,
      OptionalLong cycles,
      boolean mayReact) {
    this.stimulus = stimulus;
    this.seed = seed;
    this.cycles = cycles;
    this.mayReact = mayReact;
  }

  /** Returns open-loop traffic of the default length, written against a typed host API. */
  public static <H extends Host> Traffic of(Class<H> type, Source<H> source) {
    return new Traffic(
        (traffic, stage) -> Stimulus.of(type, host -> traffic.run(stage, source, host)),
        0,
        OptionalLong.empty(),
        false);
  }

  /** Returns this traffic with another seed. */
  public Traffic seeded(long value) {
    return new Traffic(stimulus, value, cycles, mayReact);
  }

  /** Returns this traffic, ending with the move in which so many cycles have passed. */
  public Traffic lasting(long length) {
    if (length < 1) {
      throw new InputException("random traffic lasts 1 cycle or more, not " + length);
    }
    return new Traffic(stimulus, seed, OptionalLong.of(length), mayReact);
  }

  /** Returns this traffic for a run with a live clone, whose answers it may wait for. */
  public Traffic reacting() {
    return new Traffic(stimulus, seed, cycles, true);
  }

  @Override
  public void play(Stage stage) {
    stimulus.apply(this, stage).play(stage);
  }

  private <H extends Host> void run(Stage stage, Source<H> source, H host) {
    long began = stage.elapsed();
    long length = cycles.orElse(stage.wires().setup().timebase().cyclesOfTicks(DEFAULT_TICKS));
    Runnable move = source.start(host, new Random(seed), mayReact);
    while (stage.elapsed() - began < length) {
      move.run();
    }
  }
}
