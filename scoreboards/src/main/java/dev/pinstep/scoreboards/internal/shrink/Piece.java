package dev.pinstep.scoreboards.internal.shrink;

import dev.pinstep.scoreboards.internal.script.Step;
import java.util.ArrayList;
import java.util.List;

/**
 * Steps that are kept or dropped together. That is one step, or raw pin changes with the wait that
 * holds them: without it a pulse or a set-up time could become shorter than the chip allows.
 */
record Piece(List<Step> steps) {
  static List<Piece> split(List<Step> steps) {
    List<Piece> pieces = new ArrayList<>();
    int from = 0;
    for (int i = 0; i < steps.size(); i++) {
      boolean joinsNext =
          steps.get(i).movesPin()
              && i + 1 < steps.size()
              && (steps.get(i + 1).movesPin() || steps.get(i + 1).waits());
      if (!joinsNext) {
        pieces.add(new Piece(List.copyOf(steps.subList(from, i + 1))));
        from = i + 1;
      }
    }
    return pieces;
  }

  static List<Step> join(List<Piece> pieces) {
    return pieces.stream().flatMap(piece -> piece.steps.stream()).toList();
  }

  /** Returns the step that the piece begins with. */
  Step first() {
    return steps.get(0);
  }

  /** Returns the pieces that are like this one, with a simpler value. */
  List<Piece> simpler() {
    return first().movesPin()
        ? List.of()
        : first().simpler().stream().map(step -> new Piece(List.of(step))).toList();
  }
}
