package dev.pinstep.sim.internal.check;

import dev.pinstep.model.Chip;
import dev.pinstep.model.Font;
import dev.pinstep.model.Glass;
import dev.pinstep.model.InputException;
import dev.pinstep.model.Outputs;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Setup;
import dev.pinstep.model.Timebase;
import dev.pinstep.model.internal.Units;
import dev.pinstep.scoreboards.internal.conditions.Conditions;
import dev.pinstep.scoreboards.internal.conditions.Timing;
import dev.pinstep.scoreboards.internal.recording.Capture;
import dev.pinstep.scoreboards.internal.run.PassiveRun;
import dev.pinstep.scoreboards.internal.run.Verdict;
import dev.pinstep.sim.internal.bench.Bench;
import dev.pinstep.sim.internal.run.TestResult;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/**
 * Judges a capture of a real chip, which has no clock, by what a panel and a host would notice.
 *
 * <p>Each limit that the oscillator sets is an upper one. So where the capture does not show the
 * frequency, the slowest in the datasheet is sound for all of them.
 */
public final class CaptureCheck {
  private static final long FASTEST_CLOCK = 1_000_000_000;
  private static final int FEWEST_CYCLES_PER_TICK = 4;

  private final Bench bench;
  private final Chip chip;
  private final Capture capture;
  private final Consumer<String> notes;

  /**
   * Prepares a check.
   *
   * @param bench gives the chip and the results' name; none of its terms apply
   * @param notes is told what is judged, and at which frequency
   */
  public CaptureCheck(Bench bench, Capture capture, Consumer<String> notes) {
    this.bench = bench;
    this.capture = capture;
    this.notes = notes;
    chip = bench.chip();
  }

  /**
   * Judges the capture, and writes the files of a test of some name below a folder of results.
   *
   * @param oscillator in hertz, if the user knows it
   * @param font what the chip's character ROM holds, as far as that is known
   * @throws InputException if nothing can be compared
   */
  public TestResult run(OptionalLong oscillator, Font font, String name, Path results) {
    long began = System.nanoTime();
    List<Pin> judged =
        chip.pins().outputs().stream().filter(pin -> pin.role() != Pin.Role.TIMING).toList();
    if (judged.stream().noneMatch(capture.present()::contains)) {
      throw new InputException(
          "%s has none of the outputs %s, so nothing can be compared; name one with --map, or use decode or render"
              .formatted(capture.file(), StringUtils.join(judged, ", ")));
    }
    Pace pace = new Pace(chip);
    capture.read(pace);
    Conditions conditions = conditions(timebase(pace, oscillator), font);
    try (PassiveRun run = PassiveRun.ofChip(conditions)) {
      Feeder feeder = new Feeder(run, conditions);
      feeder.end(capture.read(feeder));
      Verdict verdict = run.verdict();
      if (!run.hasFailed() && !verdict.passed()) {
        throw new InputException(
            "nothing in %s can be compared: its outputs rest on what came before it, on keys, or on too few still frames; capture from the chip's reset on"
                .formatted(capture.file()));
      }
      notes.accept("compared: " + compared(verdict));
      TestResult result =
          new Conclusion(bench, conditions, run)
              .withoutScript(name, results, Conclusion.secondsSince(began));
      if (verdict.passed() || capture.origin() == 0) {
        return result;
      }
      long time = conditions.timebase().picoseconds(verdict.cycles() - 1) + capture.origin();
      return Conclusion.withLine(result, "in the file, this is at " + Units.time(time));
    }
  }

  private static String compared(Verdict verdict) {
    return verdict.shares().entrySet().stream()
        .filter(share -> share.getValue() > 0)
        .map(share -> share.getKey())
        .reduce((one, other) -> one + ", " + other)
        .orElse("nothing before the failure");
  }

  /** Two cycles to the capture's finest step keep its changes apart, however they are rounded. */
  private Timebase timebase(Pace pace, OptionalLong asked) {
    long oscillator = asked.orElseGet(() -> oscillator(pace.oscillator()));
    long step = Math.max(pace.grain(), capture.samplePeriod());
    long clock = Math.max(1, Math.min(FASTEST_CLOCK, Math.round(2e12 / step)));
    long least = Math.max(FEWEST_CYCLES_PER_TICK, chip.shortestTick()) * oscillator;
    return new Timebase(clock * ((least + clock - 1) / clock), oscillator);
  }

  private long oscillator(Optional<Pace.Estimate> estimate) {
    String range =
        Units.frequency(chip.slowestOscillator())
            + " to "
            + Units.frequency(chip.fastestOscillator());
    if (estimate.isEmpty()) {
      notes.accept("oscillator: any from " + range + "; --osc narrows it");
      return chip.slowestOscillator();
    }
    long hertz = estimate.get().hertz();
    String seen = Units.frequency(hertz) + ", from " + estimate.get().pin();
    double slack = 1 + CloneMonitor.TOLERANCE;
    if (hertz * slack < chip.slowestOscillator() || hertz > chip.fastestOscillator() * slack) {
      throw new InputException(
          "%s shows an oscillator of %s, but the datasheet has %s; if the sample rate is high enough to show it, give it as --osc"
              .formatted(capture.file(), seen, range));
    }
    notes.accept("oscillator: " + seen);
    return hertz;
  }

  private Conditions conditions(Timebase timebase, Font font) {
    Set<String> absent =
        chip.pins().outputs().stream()
            .filter(pin -> !capture.present().contains(pin))
            .map(Pin::name)
            .collect(Collectors.toSet());
    Glass upper = chip.glass(false);
    boolean dualScan =
        capture.present().stream()
            .anyMatch(pin -> pin.role() == Pin.Role.PANEL && !upper.shows(pin));
    // A capture that is cut from a simulation starts with X.
    int blind = (int) timebase.cyclesOfTicks(FEWEST_CYCLES_PER_TICK);
    return new Conditions(
        chip,
        timebase,
        font,
        Timing.IMMEDIATE,
        Setup.Phase.FREE,
        Set.of(),
        Map.of(),
        absent,
        dualScan,
        blind);
  }

  /** Hands each cycle's last moment to a passive run. */
  private static final class Feeder implements Capture.Moment {
    private final PassiveRun run;
    private final Timebase timebase;
    private final long[] value;
    private final long[] unknown;
    private long cycle = -1;
    private long inputs;

    Feeder(PassiveRun run, Conditions conditions) {
      this.run = run;
      timebase = conditions.timebase();
      value = new long[conditions.chip().pins().outputWords()];
      unknown = new long[value.length];
    }

    @Override
    public void at(long picoseconds, long newInputs, Outputs outputs) {
      long now = timebase.cycleAt(picoseconds);
      if (now > cycle) {
        flush();
      }
      cycle = now;
      inputs = newInputs;
      for (int word = 0; word < value.length; word++) {
        value[word] = outputs.value(word * Long.SIZE, Long.SIZE);
        unknown[word] = outputs.unknown(word * Long.SIZE, Long.SIZE);
      }
    }

    private void flush() {
      if (cycle >= 0 && !run.isOver()) {
        run.add(cycle, inputs, 0, value, unknown);
      }
    }

    void end(long picoseconds) {
      flush();
      run.catchUp(Math.max(cycle + 1, timebase.cycleAt(picoseconds)));
    }
  }
}
