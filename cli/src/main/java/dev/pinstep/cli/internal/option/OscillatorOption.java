package dev.pinstep.cli.internal.option;

import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that sets the chip's oscillator. */
public final class OscillatorOption {
  @Option(
      names = "--osc",
      paramLabel = "FREQUENCY",
      description =
          "The chip's oscillator, such as 1MHz (default: the script's or the bench's, else the chip's typical one).")
  private @Nullable String oscillator;

  /** Returns the frequency, if it is given. */
  public OptionalLong hertz() {
    return OptionValues.hertz(oscillator);
  }
}
