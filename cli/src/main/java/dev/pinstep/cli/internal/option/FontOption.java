package dev.pinstep.cli.internal.option;

import dev.pinstep.sim.internal.bench.Bench;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that says what the character ROM holds. */
public final class FontOption {
  @Option(
      names = "--font",
      paramLabel = "FILE",
      description = "What the character ROM holds: a file, or \"datasheet\".")
  private @Nullable Path font;

  /** Returns the font file, if one is given. */
  public Optional<Path> file() {
    return Optional.ofNullable(font);
  }

  /** Returns a bench with this font in its model and its clone, if one is given. */
  public Bench applyTo(Bench bench) {
    return file().map(bench::withFont).orElse(bench);
  }

  /** Returns the options that choose the same font again. */
  public List<String> arguments() {
    return font == null ? List.of() : List.of("--font", font.toString());
  }
}
