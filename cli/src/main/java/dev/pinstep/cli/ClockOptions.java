package dev.pinstep.cli;

import dev.pinstep.sim.internal.bench.Bench;
import dev.pinstep.sim.internal.run.Clocks;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that replace a bench's frequencies. */
final class ClockOptions {
  @Mixin private OscillatorOption oscillator = new OscillatorOption();

  @Option(
      names = "--clock",
      paramLabel = "FREQUENCY",
      description = "The bench clock, such as 4MHz.")
  private @Nullable String clock;

  Clocks of(Bench bench) {
    return new Clocks(bench, clock(), oscillator());
  }

  OptionalLong clock() {
    return Values.hertz(clock);
  }

  OptionalLong oscillator() {
    return oscillator.hertz();
  }
}
