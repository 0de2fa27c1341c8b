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

  public Clocks of(Bench bench) {
    return new Clocks(bench, clock(), oscillator());
  }

  public OptionalLong clock() {
    return OptionValues.hertz(clock);
  }

  public OptionalLong oscillator() {
    return oscillator.hertz();
  }
}
