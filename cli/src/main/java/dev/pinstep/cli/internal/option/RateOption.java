package dev.pinstep.cli.internal.option;

import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that gives a capture its time base. */
public final class RateOption {
  @Option(
      names = "--rate",
      paramLabel = "FREQUENCY",
      description = "The sample rate of a capture that gives none, such as 1MHz.")
  private @Nullable String rate;

  /** Returns the sample rate, if it is given. */
  public OptionalLong hertz() {
    return OptionValues.hertz(rate);
  }
}
