package dev.pinstep.sim.run;

import dev.pinstep.model.InputException;
import dev.pinstep.model.Timebase;
import dev.pinstep.model.Units;
import dev.pinstep.scoreboards.recording.Recording;
import dev.pinstep.scoreboards.script.Script;
import dev.pinstep.sim.bench.Bench;
import java.util.OptionalLong;

/** Chooses the oscillator and the clock of a run. What the user asks for goes before the bench. */
public record Clocks(Bench bench, OptionalLong askedClock, OptionalLong askedOscillator) {
  /** The cycles in an oscillator period, if the bench leaves the clock open. */
  private static final int USUAL_CYCLES_PER_TICK = 4;

  /** Takes both from the bench. */
  public Clocks(Bench bench) {
    this(bench, OptionalLong.empty(), OptionalLong.empty());
  }

  /** Returns the time base for generated stimulus, which fits any clock. */
  public Timebase forSteps() {
    return timebase(clock().orElse(USUAL_CYCLES_PER_TICK * oscillator()));
  }

  /** Returns the time base for a script. Its own headings go before the bench. */
  public Timebase forScript(Script script) {
    return new Clocks(
            bench,
            askedClock.isPresent() ? askedClock : script.clock(),
            askedOscillator.isPresent() ? askedOscillator : script.oscillator())
        .forSteps();
  }

  /** Returns a time base that is fine enough for a recording, or refuses the one that is set. */
  public Timebase forRecording(Recording recording) {
    if (clock().isEmpty()) {
      return timebase(
          recording.slowestClock(oscillator(), bench.chip().shortestTick() * oscillator()));
    }
    Timebase timebase = forSteps();
    recording.checkClock(timebase);
    return timebase;
  }

  private OptionalLong clock() {
    return askedClock.isPresent() ? askedClock : bench.clock();
  }

  private long oscillator() {
    return askedOscillator.orElse(bench.oscillator());
  }

  private Timebase timebase(long clock) {
    long least = bench.chip().shortestTick() * oscillator();
    if (clock < least) {
      throw new InputException(
          "a clock of %s is too slow for an oscillator of %s; the %s needs at least %s"
              .formatted(
                  Units.frequency(clock),
                  Units.frequency(oscillator()),
                  bench.chip().name(),
                  Units.frequency(least)));
    }
    return new Timebase(clock, oscillator());
  }
}
