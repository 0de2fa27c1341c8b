package dev.pinstep.sim.internal.init;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads a port's name as words, to tell what it may stand for and whether it is active low. */
final class PortName {
  /**
   * A way of reading a name.
   *
   * @param cost how far-fetched it is; 0 for the very word that was looked for
   */
  record Reading(int cost, boolean activeLow) {}

  private static final Set<String> LOW = Set.of("n", "b", "l", "bar", "neg", "ni", "no");
  private static final Set<String> DIRECTIONS =
      Set.of("i", "o", "io", "in", "out", "pin", "pad", "w", "r");
  private static final int MARK_COST = 1;
  private static final int GLUED_MARK_COST = 4;
  private static final int OTHER_WORD_COST = 5;

  private final List<String> words;

  PortName(String name) {
    String spaced = name.replaceAll("(?<=[a-z])(?=[A-Z])|(?<=[A-Z]{2})(?=[nb]$)", "_");
    words =
        Stream.of(spaced.toLowerCase(Locale.ROOT).split("[^a-z0-9]+"))
            .filter(word -> !word.isEmpty())
            .toList();
  }

  /** Finds some words of the name that spell {@code wanted}; the others are its decoration. */
  Optional<Reading> as(String wanted) {
    List<Reading> readings = new ArrayList<>();
    for (int from = 0; from < words.size(); from++) {
      for (int to = from + 1; to <= words.size(); to++) {
        String core = String.join("", words.subList(from, to));
        boolean glued = List.of("n" + wanted, wanted + "n", wanted + "b").contains(core);
        if (core.equals(wanted) || (glued && to == from + 1 && wanted.length() > 1)) {
          List<String> rest = new ArrayList<>(words);
          rest.subList(from, to).clear();
          // In ce_n the last word is more likely a mark than the end of "cen".
          boolean swallowed = to > from + 1 && LOW.contains(words.get(to - 1));
          int cost =
              rest.stream().mapToInt(PortName::cost).sum()
                  + (glued || swallowed ? GLUED_MARK_COST : 0);
          readings.add(new Reading(cost, glued || rest.stream().anyMatch(LOW::contains)));
        }
      }
    }
    return readings.stream().min(Comparator.comparingInt(Reading::cost));
  }

  /** Tells whether a word of the name says that it is active low. */
  boolean isMarkedLow() {
    return words.size() > 1 && words.stream().anyMatch(LOW::contains);
  }

  private static int cost(String word) {
    return LOW.contains(word) || DIRECTIONS.contains(word) ? MARK_COST : OTHER_WORD_COST;
  }
}
