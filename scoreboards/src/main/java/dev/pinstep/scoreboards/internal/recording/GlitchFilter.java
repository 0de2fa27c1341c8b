package dev.pinstep.scoreboards.internal.recording;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/**
 * Drops, bit by bit, each level that lasts less than a given time. The edges that remain keep their
 * times, so each is held back until it has proved to last.
 */
final class GlitchFilter implements RecordedLevels.Sink {
  /** The bits that changed at a time and have not since. No bit is in two of these. */
  private static final class Edge {
    final long time;
    final long[] bits;

    Edge(long time, long[] bits) {
      this.time = time;
      this.bits = bits;
    }
  }

  private final long shortest;
  private final RecordedLevels.Sink next;
  private final RecordedLevels raw;
  private final RecordedLevels filtered;
  private final Deque<Edge> waiting = new ArrayDeque<>();
  private boolean started;

  GlitchFilter(int bits, long shortest, RecordedLevels.Sink next) {
    this.shortest = shortest;
    this.next = next;
    raw = new RecordedLevels(bits);
    filtered = new RecordedLevels(bits);
  }

  @Override
  public void at(long picoseconds, RecordedLevels levels) {
    if (shortest == 0) {
      next.at(picoseconds, levels);
      return;
    }
    if (started) {
      while (!waiting.isEmpty() && picoseconds - waiting.getFirst().time >= shortest) {
        release(waiting.removeFirst());
      }
      hold(picoseconds, levels);
    } else {
      started = true;
      filtered.set(levels);
      next.at(picoseconds, levels);
    }
    raw.set(levels);
  }

  /** Lets through the levels that the end of the file cut short. */
  void flush() {
    while (!waiting.isEmpty()) {
      release(waiting.removeFirst());
    }
  }

  private void hold(long picoseconds, RecordedLevels levels) {
    long[] changed = new long[raw.value.length];
    for (int word = 0; word < changed.length; word++) {
      changed[word] = raw.difference(levels, word);
      for (Edge edge : waiting) {
        edge.bits[word] &= ~changed[word];
      }
    }
    waiting.addLast(new Edge(picoseconds, changed));
    waiting.removeIf(edge -> Arrays.stream(edge.bits).allMatch(word -> word == 0));
  }

  private void release(Edge edge) {
    for (int word = 0; word < raw.value.length; word++) {
      long bits = edge.bits[word];
      filtered.value[word] = (filtered.value[word] & ~bits) | (raw.value[word] & bits);
      filtered.unknown[word] = (filtered.unknown[word] & ~bits) | (raw.unknown[word] & bits);
    }
    next.at(edge.time, filtered);
  }
}
