package dev.pinstep.cli;

import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that sets the chip's oscillator. */
final class OscillatorOption {
  @Option(
      names = "--osc",
      paramLabel = "FREQUENCY",
      description =
          "The chip's oscillator, such as 1MHz (default: the script's or the bench's, else the chip's typical one).")
  private @Nullable String oscillator;

  OptionalLong hertz() {
    return Values.hertz(oscillator);
  }
}
