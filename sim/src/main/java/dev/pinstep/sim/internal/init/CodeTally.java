package dev.pinstep.sim.internal.init;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Works out which level each code of one part stands for.
 *
 * <p>A setting stands still, so its code is the one seen together with the level. Drive pins move
 * to the clone's own timing. But whatever its phase, slot and polarity, they pass through the same
 * states as the model's, and about as often. So their table is the one under which the two tallies
 * of states overlap most.
 */
final class CodeTally {
  private final CodedPins part;
  private final Map<List<Integer>, Integer> modelStates = new HashMap<>();
  private final Map<List<Integer>, Integer> cloneStates = new HashMap<>();
  private final Map<Integer, NavigableSet<Integer>> settledLevels = new TreeMap<>();
  private final NavigableSet<Integer> levels = new TreeSet<>();

  CodeTally(CodedPins part) {
    this.part = part;
  }

  /** Counts the part's pins at one moment, if all are known. */
  void add(int[] model, int[] clone, boolean settled) {
    if (IntStream.concat(IntStream.of(model), IntStream.of(clone)).anyMatch(value -> value < 0)) {
      return;
    }
    if (part.isScanned() && !settled) {
      modelStates.merge(IntStream.of(model).boxed().toList(), 1, Integer::sum);
      cloneStates.merge(IntStream.of(clone).boxed().toList(), 1, Integer::sum);
      IntStream.of(model).forEach(levels::add);
    } else if (!part.isScanned() && settled) {
      for (int pin = 0; pin < model.length; pin++) {
        settledLevels.computeIfAbsent(clone[pin], code -> new TreeSet<>()).add(model[pin]);
      }
    }
  }

  /** Returns the codes that were seen for several levels. */
  List<Integer> unclear() {
    return settledLevels.entrySet().stream()
        .filter(each -> each.getValue().size() > 1)
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Returns the level of each code that was seen. */
  Map<Integer, Integer> table() {
    Map<Integer, Integer> table = new TreeMap<>();
    settledLevels.forEach((code, seen) -> table.put(code, seen.first()));
    if (levels.isEmpty()) {
      return table;
    }
    List<Integer> codes = commonestFirst();
    int paired = Math.min(codes.size(), levels.size());
    table.putAll(best(pairings(codes.subList(0, paired), List.copyOf(levels))));
    // Any further code shares a level.
    for (int code : codes.subList(paired, codes.size())) {
      table.putAll(best(levels.stream().map(level -> with(table, code, level))));
    }
    return table;
  }

  private List<Integer> commonestFirst() {
    Map<Integer, Integer> counts = new TreeMap<>();
    cloneStates.forEach(
        (state, count) -> state.forEach(code -> counts.merge(code, count, Integer::sum)));
    return counts.entrySet().stream()
        .sorted(Map.Entry.<Integer, Integer>comparingByValue().reversed())
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Returns every way to give each code a level of its own. */
  private static Stream<Map<Integer, Integer>> pairings(List<Integer> codes, List<Integer> free) {
    if (codes.isEmpty()) {
      return Stream.of(Map.of());
    }
    return free.stream()
        .flatMap(
            level ->
                pairings(
                        codes.subList(1, codes.size()),
                        free.stream().filter(other -> !other.equals(level)).toList())
                    .map(rest -> with(rest, codes.get(0), level)));
  }

  private static Map<Integer, Integer> with(Map<Integer, Integer> table, int code, int level) {
    Map<Integer, Integer> more = new TreeMap<>(table);
    more.put(code, level);
    return more;
  }

  private Map<Integer, Integer> best(Stream<Map<Integer, Integer>> tables) {
    return tables
        .map(table -> Map.entry(table, overlap(table)))
        .max(Map.Entry.comparingByValue())
        .orElseThrow()
        .getKey();
  }

  private int overlap(Map<Integer, Integer> table) {
    Map<List<Integer>, Integer> read = new HashMap<>();
    cloneStates.forEach(
        (state, count) ->
            read.merge(
                state.stream().map(code -> table.getOrDefault(code, -1)).toList(),
                count,
                Integer::sum));
    return read.entrySet().stream()
        .mapToInt(each -> Math.min(each.getValue(), modelStates.getOrDefault(each.getKey(), 0)))
        .sum();
  }
}
