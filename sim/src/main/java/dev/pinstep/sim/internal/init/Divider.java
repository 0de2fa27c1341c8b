package dev.pinstep.sim.internal.init;

import dev.pinstep.model.Pin;
import dev.pinstep.model.Timebase;
import dev.pinstep.model.internal.Units;
import dev.pinstep.scoreboards.internal.drive.Device;
import dev.pinstep.scoreboards.internal.drive.PowerOn;
import dev.pinstep.scoreboards.internal.predict.ModelDevice;
import dev.pinstep.scoreboards.internal.script.Stimulus;
import dev.pinstep.sim.internal.run.Job;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds by how much a clone divides its clock, from the length of its frame. */
final class Divider {
  /**
   * The ratios to assume in turn. Stimulus made for a ratio suits any clone with a smaller one, and
   * lasts long enough to show its frames.
   */
  private static final List<Integer> ASSUMED = List.of(16, 128, 1024, 8192);

  private static final long FASTEST_CLOCK = 2_000_000_000L;

  /** Enough for a waveform of two frames to come round three times. */
  private static final int MORE_SHOWS = 4;

  private Divider() {}

  /** Sets the frequency of the clock, or says in the draft that it could not be measured. */
  static void measure(TrialRunner trials, Draft draft) {
    long oscillator = trials.chip().typicalOscillator();
    draft.open(
        "clock",
        "frequency",
        TomlText.string(Units.frequency(ASSUMED.get(0) * oscillator)),
        "give the clock that the clone divides down to the oscillator, or name an enable below");
    TrialRunner.Trial trial = trials.build(draft);
    Job first = trial.jobs().get(0);
    long ticks = first.timebase().ticksBefore(TrialRunner.rehearse(first).cycles());
    for (int assumed : ASSUMED) {
      if (assumed > ASSUMED.get(0)
          && (assumed * ticks > 4 * trials.budget() || assumed * oscillator > FASTEST_CLOCK)) {
        return;
      }
      Timebase timebase = new Timebase(assumed * oscillator, oscillator);
      double ratio =
          assumed * slowness(trial, new Job(first.bench(), first.scenario(), timebase, 1));
      if (ratio >= trials.chip().shortestTick()) {
        draft.guess(
            "clock",
            "frequency",
            TomlText.string(Units.frequency(Math.round(ratio * oscillator))),
            "by its frame, the clone divides by %s; only that ratio matters"
                .formatted(String.format(Locale.ROOT, "%.3f", ratio).replaceFirst("\\.?0+$", "")));
        return;
      }
    }
  }

  /** Returns the clone's frame over the model's, or 0 if the clone showed no steady one. */
  private static double slowness(TrialRunner.Trial trial, Job job) {
    List<Pin> pins =
        job.bench().chip().pins().with(Pin.Role.PANEL).stream()
            .filter(pin -> !job.bench().mayLack(pin))
            .toList();
    List<Periods> clone = periods(job, pins, trial.start(job));
    List<Periods> usual = periods(job, pins, new ModelDevice(job.conditions()));
    // The slowest pin is the one that marks frames.
    int mark =
        IntStream.range(0, pins.size())
            .boxed()
            .max(Comparator.comparingLong(pin -> usual.get(pin).period()))
            .orElse(-1);
    if (mark < 0 || usual.get(mark).period() == 0) {
      return 0;
    }
    Periods seen = clone.get(mark);
    Periods model =
        Stream.concat(Stream.of(usual.get(mark)), otherReadings(job, pins.get(mark)))
            .filter(each -> each.period() > 0 && each.changesInPeriod() == seen.changesInPeriod())
            .findFirst()
            .orElse(usual.get(mark));
    return (double) seen.period() / model.period();
  }

  /**
   * Returns a pin's periods in the model under each other alternative of the choices that it rests
   * on.
   */
  private static Stream<Periods> otherReadings(Job job, Pin pin) {
    return job.bench().chip().assumptions().stream()
        .filter(choice -> choice.pins().contains(pin))
        .flatMap(
            choice ->
                choice.alternatives().stream()
                    .skip(1)
                    .map(each -> job.with(job.bench().tuning().choosing(choice, each))))
        .map(other -> periods(other, List.of(pin), new ModelDevice(other.conditions())).get(0));
  }

  private static List<Periods> periods(Job job, List<Pin> pins, Device device) {
    long start = PowerOn.length(job.conditions());
    List<Periods> periods = pins.stream().map(pin -> new Periods(pin, start)).toList();
    Stimulus withMoreFrames =
        sequencer -> {
          job.scenario().stimulus().play(sequencer);
          IntStream.range(0, MORE_SHOWS).forEach(any -> sequencer.wires().show());
        };
    TrialMonitor.run(
        job.conditions(),
        device,
        withMoreFrames,
        (expected, actual, from, to) -> periods.forEach(pin -> pin.observe(actual, from)));
    return periods;
  }
}
