package dev.pinstep.sim.internal.bench;

import dev.pinstep.model.InputException;
import dev.pinstep.scoreboards.internal.text.Spelling;
import java.nio.file.Path;
import java.util.Collection;

/**
 * Where something is written in a bench file.
 *
 * @param line counted from 1, or 0 for the file as a whole
 */
public record Place(Path file, int line) {
  /** Returns the refusal of what is written here. */
  public InputException refuse(String problem) {
    return new InputException(this + ": " + problem);
  }

  /** Returns the refusal of a word, with the nearest right one or else all of them. */
  public InputException unknown(String problem, String word, Collection<String> known) {
    String mend =
        Spelling.nearest(word, known)
            .map(nearest -> "did you mean \"" + nearest + "\"?")
            .orElse(known.isEmpty() ? "remove it" : "choose from " + String.join(", ", known));
    return refuse(problem + " \"" + word + "\"; " + mend);
  }

  @Override
  public String toString() {
    return line == 0 ? file.toString() : file + ":" + line;
  }
}
