package dev.pinstep.sim.internal.run;

import dev.pinstep.model.Timebase;
import dev.pinstep.scoreboards.Scenario;
import dev.pinstep.scoreboards.internal.catalogue.TestCase;
import dev.pinstep.scoreboards.internal.recording.Recording;
import dev.pinstep.scoreboards.internal.script.Script;
import dev.pinstep.sim.internal.bench.Bench;
import java.util.OptionalLong;

/** Chooses the oscillator and the clock of a run. What the user asks for goes before the bench. */
public record Clocks(Bench bench, OptionalLong askedClock, OptionalLong askedOscillator) {
  /** The cycles in an oscillator period, if the bench leaves the clock open. */
  private static final int USUAL_CYCLES_PER_TICK = 4;

  /** The same for a test that measures short times. */
  private static final int FINE_CYCLES_PER_TICK = 12;

  /** The part of a cycle that an uneven clock has more in each period. */
  private static final double UNEVEN_EXTRA = 0.3;

  /** Takes both from the bench. */
  public Clocks(Bench bench) {
    this(bench, OptionalLong.empty(), OptionalLong.empty());
  }

  /** Returns the time base for generated stimulus, which fits any clock. */
  public Timebase forSteps() {
    return timebase(
        clock().orElse(Math.max(USUAL_CYCLES_PER_TICK, bench.shortestTick()) * oscillator()));
  }

  /** Returns the time base for a test. */
  public Timebase forTest(TestCase test) {
    Timebase even = forSteps();
    if (clock().isEmpty() && test.traits().contains(Scenario.Trait.FINE_CLOCK)) {
      return timebase(Math.max(even.clock(), FINE_CYCLES_PER_TICK * oscillator()));
    }
    return clock().isEmpty() && test.traits().contains(Scenario.Trait.UNEVEN_CLOCK)
        ? timebase(even.clock() + Math.round(UNEVEN_EXTRA * oscillator()))
        : even;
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
      return timebase(recording.slowestClock(oscillator(), bench.shortestTick() * oscillator()));
    }
    Timebase timebase = forSteps();
    recording.checkClock(timebase);
    return timebase;
  }

  /** For a clone with a divider of its own, asking for one frequency moves the other too. */
  private OptionalLong clock() {
    if (askedClock.isEmpty() && askedOscillator.isPresent() && bench.dividesForItself()) {
      return OptionalLong.of(Math.round(askedOscillator.getAsLong() * benchRatio()));
    }
    return askedClock.isPresent() ? askedClock : bench.clock();
  }

  private long oscillator() {
    if (askedOscillator.isEmpty() && askedClock.isPresent() && bench.dividesForItself()) {
      return Math.round(askedClock.getAsLong() / benchRatio());
    }
    return askedOscillator.orElse(bench.oscillator());
  }

  private double benchRatio() {
    return (double) bench.clock().orElseThrow() / bench.oscillator();
  }

  private Timebase timebase(long clock) {
    bench.checkClock(clock, oscillator());
    return new Timebase(clock, oscillator());
  }
}
