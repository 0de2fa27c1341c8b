package dev.pinstep.sim.internal.init;

import dev.pinstep.model.Model;
import dev.pinstep.model.Outputs;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Trace;
import dev.pinstep.scoreboards.internal.drive.Device;
import dev.pinstep.scoreboards.internal.predict.ModelDevice;
import dev.pinstep.sim.internal.run.Job;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Learns a clone's codes for levels, from what it shows while the model knows the level. */
final class LevelCodes {
  private static final int SAMPLES_PER_LINE = 8;
  private static final int MAX_SAMPLES = 4096;

  /** The share of a code's samples that must agree on its level. Edges spoil some. */
  private static final double AGREEMENT = 0.75;

  /** The levels of every coded pin at regular moments of a run; -1 where one is unknown. */
  private record Samples(List<int[]> model, List<int[]> actual) {}

  private final List<CodedPins> parts;
  private final int values;

  /** For each pin in a sample, the index of its part. */
  private final int[] partOf;

  /** How often each part showed each code for each level. */
  private final long[][][] counts;

  private LevelCodes(List<CodedPins> parts) {
    this.parts = parts;
    values =
        1
            << parts.stream()
                .mapToInt(part -> Math.max(part.bits(), part.pin().bitsEach()))
                .max()
                .orElseThrow();
    partOf =
        IntStream.range(0, parts.size())
            .flatMap(i -> IntStream.range(parts.get(i).from(), parts.get(i).to()).map(pin -> i))
            .toArray();
    counts = new long[parts.size()][values][values];
  }

  /**
   * Fills in {@code [levels]}, if the widths of the ports show that the clone has codes.
   *
   * @param inOrder whether a higher drive level is taken to have a higher code. That holds whatever
   *     the clone's waveform, which the other way has to resemble the model's.
   */
  static void measure(TrialRunner trials, Draft draft, List<CodedPins> parts, boolean inOrder) {
    if (parts.stream().noneMatch(CodedPins::needsTable)) {
      return;
    }
    LevelCodes codes = new LevelCodes(parts);
    List<TrialRunner.Trial> slices = new ArrayList<>();
    for (int slice = 0;
        slice < parts.stream().mapToInt(CodedPins::slices).max().orElse(1);
        slice++) {
      Draft sliced = draft.copy();
      for (CodedPins part : parts.stream().filter(CodedPins::needsTable).toList()) {
        sliced.set("levels", part.key(), part.sliceTable(slice), "");
      }
      slices.add(trials.build(sliced));
    }
    Set<Integer> seen = new HashSet<>();
    for (Job job : slices.get(0).jobs()) {
      // Only a test in which the model shows a new level is worth simulating.
      if (seen.addAll(codes.levels(codes.sample(job, new ModelDevice(job.conditions()))))) {
        codes.learn(job, codes.sampleCodes(job, slices));
      }
    }
    for (int part = 0; part < parts.size(); part++) {
      if (inOrder && parts.get(part).pin().role() == Pin.Role.PANEL) {
        codes.pairInOrder(codes.counts[part]);
      }
      codes.write(part, draft);
    }
  }

  /** Gives the codes that were seen the levels that were seen, if they are as many. */
  private void pairInOrder(long[][] seen) {
    int[] codes =
        IntStream.range(0, values).filter(code -> LongStream.of(seen[code]).sum() > 0).toArray();
    int[] levels =
        IntStream.range(0, values)
            .filter(level -> Stream.of(seen).anyMatch(code -> code[level] > 0))
            .toArray();
    for (int i = 0; i < codes.length && codes.length == levels.length; i++) {
      Arrays.fill(seen[codes[i]], 0);
      seen[codes[i]][levels[i]] = 1;
    }
  }

  /** Runs a test once for each slice of the codes, and puts the slices together. */
  private Samples sampleCodes(Job job, List<TrialRunner.Trial> slices) {
    Samples whole = sample(job, slices.get(0).start(job));
    for (int slice = 1; slice < slices.size(); slice++) {
      List<int[]> more = sample(job, slices.get(slice).start(job)).actual();
      for (int i = 0; i < more.size(); i++) {
        for (int pin = 0; pin < partOf.length; pin++) {
          CodedPins part = parts.get(partOf[pin]);
          if (slice < part.slices()) {
            // An unknown slice is negative, and so makes the code negative.
            whole.actual().get(i)[pin] |= more.get(i)[pin] << (slice * part.sliceBits());
          }
        }
      }
    }
    return whole;
  }

  private Samples sample(Job job, Device clone) {
    long step = job.timebase().cyclesOfTicks(stepTicks(model(job)));
    Samples samples = new Samples(new ArrayList<>(), new ArrayList<>());
    TrialMonitor.run(
        job.conditions(),
        clone,
        job.scenario().stimulus(),
        (model, actual, from, to) -> {
          int taken = samples.model().size();
          for (; taken < MAX_SAMPLES && (taken + 1) * step < to; taken++) {
            samples.model().add(read(model, (taken + 1) * step));
            samples.actual().add(read(actual, (taken + 1) * step));
          }
        });
    return samples;
  }

  private static Model model(Job job) {
    return job.bench().chip().model(job.conditions().setup());
  }

  private static long stepTicks(Model model) {
    return Math.max(1, model.lineTicks() / SAMPLES_PER_LINE);
  }

  private int[] read(Trace trace, long cycle) {
    Outputs outputs = trace.read(trace.at(cycle), new Outputs(trace.words()));
    return parts.stream()
        .flatMapToInt(p -> IntStream.range(p.from(), p.to()).map(i -> outputs.level(p.pin(), i)))
        .toArray();
  }

  /** Returns a number for each level that each part takes in the model. */
  private Set<Integer> levels(Samples samples) {
    Set<Integer> levels = new HashSet<>();
    for (int[] sample : samples.model()) {
      for (int pin = 0; pin < sample.length; pin++) {
        if (sample[pin] >= 0) {
          levels.add(partOf[pin] * values + sample[pin]);
        }
      }
    }
    return levels;
  }

  /** The clone's frame may have any phase, so the runs are first slid to where they agree best. */
  private void learn(Job job, Samples samples) {
    Model model = model(job);
    int reach = (int) (model.frameTicks() / stepTicks(model));
    int bestLag = 0;
    long fewest = Long.MAX_VALUE;
    for (int step = 0; step <= reach; step++) {
      int lag = step % 2 == 0 ? -step / 2 : (step + 1) / 2;
      long[][][] trial = new long[parts.size()][values][values];
      count(samples, lag, trial);
      long dissent =
          Stream.of(trial)
              .flatMap(Stream::of)
              .mapToLong(levels -> LongStream.of(levels).sum() - levels[commonest(levels)])
              .sum();
      if (dissent < fewest) {
        fewest = dissent;
        bestLag = lag;
      }
    }
    count(samples, bestLag, counts);
  }

  private void count(Samples samples, int lag, long[][][] into) {
    int size = samples.model().size();
    for (int i = Math.max(0, -lag); i < size - Math.max(0, lag); i++) {
      int[] levels = samples.model().get(i);
      int[] codes = samples.actual().get(i + lag);
      for (int pin = 0; pin < levels.length; pin++) {
        if (levels[pin] >= 0 && codes[pin] >= 0) {
          into[partOf[pin]][codes[pin]][levels[pin]]++;
        }
      }
    }
  }

  private static int commonest(long[] counts) {
    int best = 0;
    for (int i = 1; i < counts.length; i++) {
      best = counts[i] > counts[best] ? i : best;
    }
    return best;
  }

  private void write(int index, Draft draft) {
    CodedPins part = parts.get(index);
    Map<Integer, Integer> codes = new TreeMap<>();
    List<String> unclear = new ArrayList<>();
    boolean plain = !part.needsTable();
    for (int code = 0; code < 1 << part.bits(); code++) {
      long[] levels = counts[index][code];
      int level = commonest(levels);
      if (levels[level] > 0) {
        codes.put(code, level);
        plain &= level == code;
        if (levels[level] < AGREEMENT * (double) LongStream.of(levels).sum()) {
          unclear.add(part.digits(code));
        }
      }
    }
    if (plain || codes.isEmpty()) {
      return;
    }

    if (unclear.isEmpty()) {
      draft.guess("levels", part.key(), part.table(codes), "as the clone showed them");
    } else {
      String what = "check these; seen for several levels: " + String.join(", ", unclear);
      draft.open("levels", part.key(), part.table(codes), what);
    }
  }
}
