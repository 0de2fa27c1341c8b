package dev.pinstep.cli.internal.option;

import dev.pinstep.sim.internal.bench.Bench;
import dev.pinstep.sim.internal.run.Clocks;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that replace a bench's frequencies. */
public final class ClockOptions {
  @Mixin private OscillatorOption oscillator = new OscillatorOption();

  @Option(
      names = "--clock",
      paramLabel = "FREQUENCY",
      description = "The bench clock, such as 4MHz.")
  private @Nullable String clock;

  /** Returns a bench's frequencies, with those that are given in their place. */
  public Clocks of(Bench bench) {
    return new Clocks(bench, clock(), oscillator());
  }

  /** Returns the bench clock in hertz, if it is given. */
  public OptionalLong clock() {
    return OptionValues.hertz(clock);
  }

  /** Returns the chip's oscillator in hertz, if it is given. */
  public OptionalLong oscillator() {
    return oscillator.hertz();
  }
}
