package dev.pinstep.sim.internal.init;

import dev.pinstep.scoreboards.internal.predict.ModelDevice;
import dev.pinstep.sim.internal.run.Job;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Learns a clone's codes for levels, from what it shows while the model knows the level. */
final class LevelCodes {
  private LevelCodes() {}

  /**
   * Fills in {@code [levels]} for those of some parts whose codes are not the levels themselves.
   */
  static void measure(TrialRunner trials, Draft draft, List<CodedPins> parts) {
    if (parts.isEmpty()) {
      return;
    }
    List<TrialRunner.Trial> slices = buildSlices(trials, draft, parts);
    CodeSampler sampler = new CodeSampler(parts);
    List<CodeTally> tallies = parts.stream().map(CodeTally::new).toList();
    Set<List<Integer>> seen = new HashSet<>();
    for (Job job : slices.get(0).jobs()) {
      // Only a test in which the model shows a new level is worth simulating.
      if (seen.addAll(levels(sampler.sample(job, new ModelDevice(job.conditions()))))) {
        for (CodeSampler.Sample sample : sampler.sample(job, slices)) {
          for (int part = 0; part < parts.size(); part++) {
            tallies
                .get(part)
                .add(sample.levels().get(part), sample.codes().get(part), sample.settled());
          }
        }
      }
    }
    IntStream.range(0, parts.size())
        .forEach(part -> write(parts.get(part), tallies.get(part), draft));
  }

  private static List<TrialRunner.Trial> buildSlices(
      TrialRunner trials, Draft draft, List<CodedPins> parts) {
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
    return slices;
  }

  /** Returns each part's index with each level that it takes in the model. */
  private static Set<List<Integer>> levels(List<CodeSampler.Sample> samples) {
    Set<List<Integer>> levels = new HashSet<>();
    for (CodeSampler.Sample sample : samples) {
      for (int part = 0; part < sample.levels().size(); part++) {
        int index = part;
        IntStream.of(sample.levels().get(part))
            .filter(level -> level >= 0)
            .distinct()
            .forEach(level -> levels.add(List.of(index, level)));
      }
    }
    return levels;
  }

  private static void write(CodedPins part, CodeTally tally, Draft draft) {
    Map<Integer, Integer> table = tally.table();
    boolean plain =
        !part.needsTable()
            && table.entrySet().stream().allMatch(each -> each.getKey().equals(each.getValue()));
    if (plain || table.isEmpty()) {
      return;
    }
    if (tally.unclear().isEmpty()) {
      draft.guess("levels", part.key(), part.table(table), "as the clone showed them");
    } else {
      String codes = tally.unclear().stream().map(part::digits).collect(Collectors.joining(", "));
      draft.open(
          "levels",
          part.key(),
          part.table(table),
          "check these; seen for several levels: " + codes);
    }
  }
}
