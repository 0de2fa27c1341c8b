package dev.pinstep.cli.internal.report;

import dev.pinstep.model.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * One of so many parts of a run, counted from 1. Part I of N does every Nth piece of work, starting
 * with number I.
 */
public record Shard(int index, int count) {
  /** A run that is not split. */
  public static final Shard WHOLE = new Shard(1, 1);

  private static final Pattern TEXT = Pattern.compile("([1-9]\\d{0,8})/([1-9]\\d{0,8})");

  /** Reads the value of {@code --shard}. */
  public static Shard parse(String text) {
    Matcher parts = TEXT.matcher(text);
    if (!parts.matches() || Integer.parseInt(parts.group(1)) > Integer.parseInt(parts.group(2))) {
      throw new InputException("--shard must be I/N with I from 1 to N, such as 2/3, not " + text);
    }
    return new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
  }

  /** Returns this shard's part of some work. */
  public <T> List<T> of(List<T> work) {
    return IntStream.range(0, work.size())
        .filter(i -> i % count == index - 1)
        .mapToObj(work::get)
        .toList();
  }

  /** Undoes {@link #of}, given every shard's part in the order of the shards. */
  public static <T> List<T> join(List<List<T>> parts) {
    List<T> work = new ArrayList<>();
    int rounds = parts.stream().mapToInt(List::size).max().orElse(0);
    for (int round = 0; round < rounds; round++) {
      for (List<T> part : parts) {
        if (round < part.size()) {
          work.add(part.get(round));
        }
      }
    }
    return work;
  }

  @Override
  public String toString() {
    return index + "/" + count;
  }
}
