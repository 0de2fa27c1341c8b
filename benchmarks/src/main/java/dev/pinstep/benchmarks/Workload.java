package dev.pinstep.benchmarks;

import dev.pinstep.model.Chip;
import dev.pinstep.scoreboards.internal.catalogue.TestCase;
import dev.pinstep.scoreboards.internal.conditions.Conditions;
import dev.pinstep.scoreboards.internal.drive.PowerOn;
import dev.pinstep.scoreboards.internal.recording.Capture;
import dev.pinstep.scoreboards.internal.recording.Recording;
import dev.pinstep.scoreboards.internal.script.Sequencer;
import dev.pinstep.scoreboards.internal.script.Stimulus;
import dev.pinstep.sim.internal.bench.Bench;
import dev.pinstep.sim.internal.run.Clocks;
import dev.pinstep.sim.internal.run.Job;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.LongFunction;

/** A kind of stimulus for one clone, of any length. */
final class Workload {
  /**
   * The recordings in the corpus. The character controllers have none of their own, so they show
   * their demo and then listen to a car radio that talks to another chip.
   */
  private static final Map<String, String> OWN_RECORDINGS =
      Map.of(
          "lc7981", "recordings/lc7981_avr_160x80_text.vcd.gz",
          "lc75878", "recordings/lc75878_arduino_text.vcd.gz",
          "lc75808", "recordings/lc75808_arduino_hello.vcd.gz");

  private static final String CAR_RADIO = "captures/ccb/derived_lc75853n_full.sr";

  private final String name;
  private final MeasuredClone clone;
  private final Conditions conditions;
  private final LongFunction<TestCase> tests;
  private final Map<Long, RecordedRun> runs = new HashMap<>();

  private Workload(
      String name, MeasuredClone clone, Conditions conditions, LongFunction<TestCase> tests) {
    this.name = name;
    this.clone = clone;
    this.conditions = conditions;
    this.tests = tests;
  }

  /** Returns the test {@code random}, just as {@code verify} runs it. */
  static Workload random(MeasuredClone clone) {
    TestCase test = clone.test("random");
    Bench bench = clone.bench();
    Job job = new Job(bench, test, new Clocks(bench).forTest(test), 1).reacting();
    return new Workload(
        "random",
        clone,
        job.conditions(),
        cycles -> job.scenario().withTraffic(traffic -> traffic.lasting(cycles)));
  }

  /** Returns a recording of a real bus, read once and played over and over. */
  static Workload recording(MeasuredClone clone, Path corpus) {
    Chip chip = clone.bench().chip();
    String own = OWN_RECORDINGS.get(chip.name());
    Recording recording =
        new Recording(corpus.resolve(own == null ? CAR_RADIO : own), chip, Capture.Options.NONE);
    Conditions conditions =
        clone.bench().conditions(new Clocks(clone.bench()).forRecording(recording));
    Stimulus prelude = own == null ? clone.test("demo").stimulus() : sequencer -> {};
    InputSequence round =
        clone
            .record(
                conditions,
                named(
                    sequencer -> {
                      prelude.play(sequencer);
                      recording.play(sequencer);
                    }))
            .sequence();
    int first = round.from(PowerOn.length(conditions));
    return new Workload(
        "recording",
        clone,
        conditions,
        cycles -> named(sequencer -> loop(round, first, cycles, sequencer)));
  }

  private static TestCase named(Stimulus stimulus) {
    return new TestCase("recording", "a real bus", Set.of(), stimulus);
  }

  private static void loop(InputSequence round, int first, long cycles, Sequencer sequencer) {
    for (int i = first; sequencer.elapsed() < cycles; i = i + 1 == round.size() ? first : i + 1) {
      sequencer.hold(round.inputs(i), Math.min(cycles - sequencer.elapsed(), round.cycles(i)));
    }
  }

  String name() {
    return name;
  }

  /** Returns the workload's first cycles. Random traffic ends its last move, and so has more. */
  RecordedRun first(long cycles) {
    return runs.computeIfAbsent(cycles, count -> clone.record(conditions, tests.apply(count)));
  }
}
