package dev.pinstep.scoreboards.internal.chips.random;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The moves of some traffic, each with how often it comes in a round. */
public final class WeightedMoves {
  private final List<Runnable> round = new ArrayList<>();

  /** Starts with no moves. */
  public WeightedMoves() {}

  /** Adds a move that comes so many times in each round. */
  public WeightedMoves add(int times, Runnable move) {
    round.addAll(Collections.nCopies(times, move));
    return this;
  }

  /** Returns what makes the next move, round after round, each in an order of its own. */
  public Runnable shuffled(RandomChoices random) {
    var moves = random.inRounds(List.copyOf(round));
    return () -> moves.get().run();
  }
}
