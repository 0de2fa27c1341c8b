package dev.pinstep.sim.internal.init;

import dev.pinstep.model.Outputs;
import dev.pinstep.model.Setup;
import dev.pinstep.model.Trace;
import dev.pinstep.scoreboards.internal.conditions.Conditions;
import dev.pinstep.scoreboards.internal.drive.Device;
import dev.pinstep.scoreboards.internal.drive.PowerOn;
import dev.pinstep.sim.internal.run.Job;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Plays a test to the model and to a clone, and notes the model's levels beside the clone's codes.
 */
final class CodeSampler {
  private static final int SAMPLES_PER_LINE = 8;
  private static final int MAX_SAMPLES = 4096;

  /**
   * The pins of every part at one moment; -1 where one is unknown.
   *
   * @param settled whether it is the last moment before a setting changes, and not a regular one
   */
  record Sample(List<int[]> levels, List<int[]> codes, boolean settled) {}

  private final List<CodedPins> parts;

  CodeSampler(List<CodedPins> parts) {
    this.parts = parts;
  }

  /** Runs a test once for each slice of the codes, and puts the slices together. */
  List<Sample> sample(Job job, List<TrialRunner.Trial> slices) {
    List<Sample> whole = sample(job, slices.get(0).start(job));
    for (int slice = 1; slice < slices.size(); slice++) {
      List<Sample> more = sample(job, slices.get(slice).start(job));
      for (int i = 0; i < more.size(); i++) {
        for (int part = 0; part < parts.size(); part++) {
          int[] codes = whole.get(i).codes.get(part);
          for (int pin = 0; pin < codes.length && slice < parts.get(part).slices(); pin++) {
            // An unknown slice is negative, and so makes the code negative.
            codes[pin] |= more.get(i).codes.get(part)[pin] << (slice * parts.get(part).sliceBits());
          }
        }
      }
    }
    return whole;
  }

  /** Runs a test on one device, which it closes. */
  List<Sample> sample(Job job, Device clone) {
    Conditions conditions = job.conditions().with(job.conditions().timing(), Setup.Phase.NOMINAL);
    Run run = new Run(conditions);
    TrialMonitor.run(conditions, clone, job.scenario().stimulus(), run);
    return run.samples;
  }

  private List<int[]> read(Trace trace, long cycle) {
    Outputs outputs = trace.read(trace.at(cycle), new Outputs(trace.words()));
    return parts.stream()
        .map(p -> IntStream.range(p.from(), p.to()).map(i -> outputs.level(p.pin(), i)).toArray())
        .toList();
  }

  private final class Run implements TrialMonitor.TraceListener {
    final List<Sample> samples = new ArrayList<>();
    private final long step;
    private final long grace;
    private long next;
    private long changedAt;

    Run(Conditions conditions) {
      long lineTicks = conditions.chip().model(conditions.setup()).lineTicks();
      // One cycle more keeps the samples from always missing the same part of a line.
      step = conditions.timebase().cyclesOfTicks(Math.max(1, lineTicks / SAMPLES_PER_LINE)) + 1;
      grace = conditions.setup().withPhase(Setup.Phase.FREE).grace();
      next = PowerOn.firstComparedCycle(conditions);
    }

    @Override
    public void observe(Trace model, Trace clone, long from, long to) {
      for (; next < to && samples.size() < MAX_SAMPLES; next += step) {
        samples.add(new Sample(read(model, next), read(clone, next), false));
      }
      for (int record = model.at(from) + 1;
          record < model.size() && model.cycle(record) < to;
          record++) {
        long cycle = model.cycle(record);
        if (changesASetting(read(model, cycle - 1), read(model, cycle))) {
          settle(model, clone, cycle - 1);
          changedAt = cycle;
        }
      }
      settle(model, clone, to - 1);
    }

    private void settle(Trace model, Trace clone, long cycle) {
      if (cycle > changedAt + grace) {
        samples.add(new Sample(read(model, cycle), read(clone, cycle), true));
      }
    }

    private boolean changesASetting(List<int[]> before, List<int[]> after) {
      return IntStream.range(0, parts.size())
          .anyMatch(i -> !parts.get(i).isScanned() && !Arrays.equals(before.get(i), after.get(i)));
    }
  }
}
