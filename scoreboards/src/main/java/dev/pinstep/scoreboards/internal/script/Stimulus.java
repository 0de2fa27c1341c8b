package dev.pinstep.scoreboards.internal.script;

import dev.pinstep.model.Host;
import dev.pinstep.model.InputException;
import dev.pinstep.model.Span;
import java.util.List;
import java.util.function.Consumer;

/** What happens to a chip's inputs in a test. It can be played any number of times, alike. */
@FunctionalInterface
public interface Stimulus {
  /** Plays the stimulus from its start. */
  void play(Sequencer sequencer);

  /** Returns the stimulus that some code makes through a typed host API. */
  static <H extends Host> Stimulus of(Class<H> host, Consumer<? super H> steps) {
    return sequencer -> {
      Class<? extends Host> offered = sequencer.hostType();
      if (!host.isAssignableFrom(offered)) {
        throw new InputException(
            "this chip has no " + host.getSimpleName() + ", but a " + offered.getSimpleName());
      }
      steps.accept(host.cast(Vocabulary.of(offered).speaker(offered, sequencer::perform)));
    };
  }

  /** Returns what follows a stimulus file: the rest of the present frame, and two whole ones. */
  static Stimulus runOn() {
    return of(
        Host.class,
        host -> {
          host.pause(Span.frames(1));
          host.show();
        });
  }

  /** Returns the stimulus of a list of steps. */
  static Stimulus of(List<Step> steps) {
    return sequencer -> steps.forEach(sequencer::perform);
  }

  /** Returns whose stimulus this is. */
  default Source source() {
    return Source.REGRESSION;
  }

  /** Whose stimulus is, which decides what it takes to pass. */
  enum Source {
    /** One of a chip's own tests. */
    REGRESSION,
    /** A user's JUnit test, all of whose expectations have to be judged. */
    JUNIT,
    /** A user's script or recorded pins, which also have to hold a transfer to the chip. */
    GIVEN
  }
}
