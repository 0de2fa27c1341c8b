package dev.pinstep.cli.internal.command;

import dev.pinstep.cli.internal.option.Benches;
import dev.pinstep.cli.internal.option.CaptureOptions;
import dev.pinstep.cli.internal.option.ClockOptions;
import dev.pinstep.cli.internal.option.FontOption;
import dev.pinstep.cli.internal.option.ResultsOption;
import dev.pinstep.cli.internal.option.StimulusOptions;
import dev.pinstep.cli.internal.report.ConsoleReport;
import dev.pinstep.cli.internal.report.JsonReport;
import dev.pinstep.cli.internal.report.Results;
import dev.pinstep.model.Font;
import dev.pinstep.model.InputException;
import dev.pinstep.scoreboards.internal.catalogue.Chips;
import dev.pinstep.scoreboards.internal.recording.Capture;
import dev.pinstep.scoreboards.internal.wave.Waveform;
import dev.pinstep.sim.internal.bench.Bench;
import dev.pinstep.sim.internal.check.CaptureCheck;
import dev.pinstep.sim.internal.check.DumpCheck;
import dev.pinstep.sim.internal.run.Job;
import dev.pinstep.sim.internal.run.TestFolder;
import dev.pinstep.sim.internal.run.TestResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code pinstep check}. */
@Command(
    name = "check",
    sortOptions = false,
    description = "Compare the outputs recorded in a waveform with the model.")
final class CheckCommand extends ChipSubcommand {
  @Parameters(
      index = "0",
      paramLabel = "BENCH",
      description = "A bench file, or a chip's name: for its bundled clone, or for the real chip.")
  private String name = "";

  @Parameters(index = "1", paramLabel = "FILE", description = "A simulator's dump, or a capture.")
  private Path file = Path.of("");

  @Option(
      names = "--scope",
      paramLabel = "PATH",
      description = "The clone's instance in a dump, such as tb.dut.")
  private @Nullable String scope;

  @Mixin private ClockOptions clocks = new ClockOptions();

  @Mixin private FontOption font = new FontOption();

  @Mixin private CaptureOptions captures = new CaptureOptions();

  @Option(names = "--show", description = "Draw the last picture in the terminal.")
  private boolean show;

  @Mixin private ResultsOption output = new ResultsOption();

  @Override
  public Integer call() {
    Chips chips = chips();
    Bench bench = font.applyTo(Benches.find(name, chips));
    boolean namesChip = chips.find(name).isPresent() && !Files.isRegularFile(Path.of(name));
    boolean isDump = !namesChip || scope != null || hasClock(bench);
    JsonReport json = new JsonReport(output.folder(), 1, "none");
    TestResult result = isDump ? checkDump(bench) : checkCapture(bench);
    Function<Job, List<String>> replay = job -> replay(job, isDump);
    json.replayWith(replay);
    ConsoleReport console = new ConsoleReport(out(), show, replay);
    console.test(result);
    Results results = json.publish(List.of(result));
    console.summary(results);
    return ExitStatus.of(results);
  }

  private boolean hasClock(Bench bench) {
    try (Waveform waveform = captures.open(file)) {
      return DumpCheck.hasClock(bench, waveform);
    }
  }

  private TestResult checkDump(Bench bench) {
    if (captures.isGiven()) {
      throw new InputException(
          "--map, --rate, --from, --to and --glitch are for a capture without a clock; for a dump, the bench names the ports");
    }

    return new DumpCheck(clocks.of(bench), file, () -> captures.open(file), scope, this::warn)
        .run(StimulusOptions.testName(file), output.folder());
  }

  private TestResult checkCapture(Bench bench) {
    if (clocks.clock().isPresent()) {
      throw new InputException(
          "%s has no clock of the bundled clone, and is taken for a capture of the chip; leave out --clock, or name a bench file"
              .formatted(file));
    }
    Capture capture = captures.capture(file, bench.chip());
    // The bundled font is the clone's own, and not the real chip's.
    Font rom = font.file().isPresent() ? bench.font() : Font.UNKNOWN;
    TestResult result =
        new CaptureCheck(bench, capture, out()::println)
            .run(clocks.oscillator(), rom, StimulusOptions.testName(file), output.folder());
    capture.warnings().forEach(this::warn);
    return result;
  }

  /** Returns the command that gives a clone the same inputs. A capture has no clone. */
  private List<String> replay(Job job, boolean isDump) {
    Path repro = new TestFolder(output.folder().resolve(job.path())).repro();
    if (!isDump || !Files.exists(repro)) {
      return List.of();
    }
    List<String> words = new ArrayList<>(List.of("pinstep", "verify", name));
    words.addAll(pluginArguments());
    words.addAll(font.arguments());
    words.addAll(List.of("--stimulus", repro.toString(), "--waves"));
    return words;
  }
}
