package dev.pinstep.cli.internal.command;

import dev.pinstep.cli.internal.option.CaptureOptions;
import dev.pinstep.cli.internal.option.FontOption;
import dev.pinstep.cli.internal.option.OscillatorOption;
import dev.pinstep.cli.internal.report.ConsoleReport;
import dev.pinstep.cli.internal.report.GifWriter;
import dev.pinstep.model.Chip;
import dev.pinstep.model.InputException;
import dev.pinstep.model.Picture;
import dev.pinstep.model.Picture.Dot;
import dev.pinstep.model.Timebase;
import dev.pinstep.model.internal.Units;
import dev.pinstep.scoreboards.internal.conditions.Conditions;
import dev.pinstep.scoreboards.internal.decode.Decoder;
import dev.pinstep.scoreboards.internal.picture.Pbm;
import dev.pinstep.scoreboards.internal.picture.Png;
import dev.pinstep.scoreboards.internal.predict.PicturePredictor;
import dev.pinstep.scoreboards.internal.recording.Capture;
import dev.pinstep.scoreboards.internal.recording.Recording;
import dev.pinstep.scoreboards.internal.rules.OscillatorRange;
import dev.pinstep.scoreboards.internal.script.Script;
import dev.pinstep.scoreboards.internal.script.Stimulus;
import dev.pinstep.sim.internal.bench.Fonts;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code pinstep render}. */
@Command(
    name = "render",
    sortOptions = false,
    description = "Show what the panel would display. No simulator is needed.")
final class RenderCommand extends ChipSubcommand {
  /** The cycles in an oscillator period, for a script that names no clock. */
  private static final int SCRIPT_CYCLES = 4;

  @Parameters(paramLabel = "CHIP", description = "The chip that drives the panel.")
  private String name = "";

  @Option(
      names = "--stimulus",
      required = true,
      paramLabel = "FILE",
      description = "A waveform, a logic analyser's capture or a .stim script.")
  private Path file = Path.of("");

  @Option(
      names = "--out",
      paramLabel = "PICTURE",
      description = "A .png, a .pbm, or a .gif of the whole capture. Default: the terminal.")
  private @Nullable Path target;

  @Mixin private CaptureOptions options = new CaptureOptions();

  @Mixin private OscillatorOption oscillator = new OscillatorOption();

  @Mixin private FontOption font = new FontOption();

  @Option(names = "--dual-scan", description = "The panel has a lower half.")
  private boolean dualScan;

  @Override
  public Integer call() {
    String format =
        target == null
            ? ""
            : StringUtils.substringAfterLast(target.toString(), '.').toLowerCase(Locale.ROOT);
    if (target != null && !List.of("png", "pbm", "gif").contains(format)) {
      throw new InputException("--out must end in .png, .pbm or .gif, but is " + target);
    }
    Chip chip = chips().get(name);
    OptionalLong asked = oscillator.hertz();
    if (Script.isScript(file)) {
      options.refuseForScript(file);
      Script script = Script.open(file, chip);
      long hertz = asked.orElse(script.oscillator().orElse(chip.typicalOscillator()));
      render(
          chip,
          new Timebase(Math.max(script.clock().orElse(0), SCRIPT_CYCLES * hertz), hertz),
          script,
          format);
      noteUnjudged(script);
    } else {
      Capture capture = options.capture(file, chip);
      render(
          chip,
          new Timebase(Decoder.CLOCK, asked.orElse(chip.typicalOscillator())),
          Recording.withAnswers(chip, capture),
          format);
      capture.warnings().forEach(this::warn);
    }
    return ExitStatus.PASSED;
  }

  private void render(Chip chip, Timebase timebase, Stimulus stimulus, String format) {
    OscillatorRange.check(chip, timebase.oscillator())
        .ifPresent(found -> warn(found.rule() + ": " + found.detail()));
    Conditions conditions =
        PicturePredictor.conditions(
            chip,
            timebase,
            font.file()
                .map(file -> Fonts.named(file.toString(), file, chip))
                .orElseGet(() -> Fonts.bundled(chip)),
            dualScan);
    Path out = target;
    if (out != null && format.equals("gif")) {
      GifWriter.write(conditions, stimulus, out);
      return;
    }
    Picture picture = PicturePredictor.last(conditions, stimulus);
    if (out == null) {
      ConsoleReport.draw(out(), picture);
    } else if (format.equals("png")) {
      Png.write(picture, out);
    } else {
      Pbm.write(picture, out);
    }
    int unknown = picture.count(Dot.UNKNOWN);
    if (unknown > 0 || picture.count(Dot.ON) == 0) {
      err()
          .printf(
              "note: %s; `pinstep decode %s` shows what the chip was sent, and whether --osc is too slow for it%n",
              unknown > 0 ? Units.count(unknown) + " dots are unknown" : "the panel is blank",
              chip.name());
    }
  }
}
