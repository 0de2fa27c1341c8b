package dev.pinstep.cli.internal.command;

import dev.pinstep.cli.internal.option.CaptureOptions;
import dev.pinstep.cli.internal.option.OscillatorOption;
import dev.pinstep.cli.internal.report.TransferListing;
import dev.pinstep.model.Chip;
import dev.pinstep.model.internal.Units;
import dev.pinstep.scoreboards.internal.decode.Decoder;
import dev.pinstep.scoreboards.internal.recording.Capture;
import dev.pinstep.scoreboards.internal.rules.Findings;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code pinstep decode}. */
@Command(
    name = "decode",
    sortOptions = false,
    description =
        "List a capture's transfers in the datasheet's words, and the rules that they break.")
final class DecodeCommand extends ChipSubcommand {
  @Parameters(index = "0", paramLabel = "CHIP", description = "The chip that the capture is of.")
  private String name = "";

  @Parameters(
      index = "1",
      paramLabel = "FILE",
      description = "A waveform or a logic analyser's capture.")
  private Path file = Path.of("");

  @Mixin private CaptureOptions options = new CaptureOptions();

  @Mixin private OscillatorOption oscillator = new OscillatorOption();

  @Option(
      names = "--out",
      paramLabel = "SCRIPT",
      description = "Write the transfers to a .stim script instead.")
  private @Nullable Path script;

  @Option(names = "--rules", description = "List only the rules that are broken.")
  private boolean rulesOnly;

  @Override
  public Integer call() {
    Chip chip = chips().get(name);
    Capture capture = options.capture(file, chip);
    long hertz = oscillator.hertz().orElse(chip.typicalOscillator());
    List<Findings.Folded> findings;
    long transfers;
    try (TransferListing listing =
        script == null
            ? TransferListing.asText(rulesOnly ? new PrintWriter(Writer.nullWriter()) : out())
            : TransferListing.asScript(script, file, chip, hertz)) {
      findings = Decoder.decode(chip, capture, hertz, listing::add);
      transfers = listing.transfers();
    }
    capture.warnings().forEach(this::warn);
    for (Findings.Folded found : findings) {
      out().println((found.first().broken() ? "BROKEN  " : "warning ") + Decoder.describe(found));
    }
    long broken =
        findings.stream()
            .filter(found -> found.first().broken())
            .mapToLong(Findings.Folded::count)
            .sum();
    out()
        .printf(
            "%s transfers; %s broken rules, with an oscillator of %s and a sample period of %s%n",
            Units.count(transfers),
            Units.count(broken),
            Units.frequency(hertz),
            Units.time(capture.samplePeriod()));
    return broken == 0 ? ExitStatus.PASSED : ExitStatus.MISMATCH;
  }
}
