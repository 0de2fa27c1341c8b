package dev.pinstep.model;

import dev.pinstep.model.Picture.Dot;
import java.util.Optional;
import java.util.function.Predicate;

/** A panel: it turns the levels on drive pins into frames, knowing nothing of the chip. */
public interface Glass {
  /** Whether the drive pins are scanning the panel. */
  enum Activity {
    SCANNED,
    IDLE,
    UNKNOWN
  }

  /** Is told of each frame as it ends. */
  @FunctionalInterface
  interface Listener {
    /**
     * The pins marked a new frame.
     *
     * @param cycle when they did
     * @param wholeSince when the frame that has just ended began, or -1 if it was not whole. If it
     *     was, it is now the {@link Glass#lastFrame()}.
     */
    void marked(long cycle, long wholeSince);
  }

  /** Watches the records of a trace from index {@code from} on. */
  void watch(Trace pins, int from, Listener listener);

  /** Returns the last whole frame, or a blank one if there has been none. */
  Picture lastFrame();

  /**
   * Returns where the last frame's dots ended, given the mark that told of it, which may be later.
   */
  default long lastFrameEnded(long mark) {
    return mark;
  }

  /** Tells whether the panel is being scanned in a cycle no earlier than the last record. */
  Activity activity(long cycle);

  /**
   * Describes the direct current across the panel in the last two whole frames, if there is any, as
   * far as the wired pins show.
   */
  Optional<String> directCurrent(Predicate<Pin> wired);

  /** Tells whether a drive pin is wired to this panel. */
  default boolean shows(Pin pin) {
    return true;
  }

  /** Tells whether no picture can be made without a drive pin. */
  default boolean needs(Pin pin) {
    return shows(pin);
  }

  /** Tells whether these outputs are known to light a dot. */
  boolean lights(Outputs outputs);

  /** Returns what someone would see in a cycle: the last frame, or a blank if nothing scans. */
  default Picture picture(long cycle) {
    Picture last = lastFrame();
    return switch (activity(cycle)) {
      case SCANNED -> last;
      case IDLE -> Picture.blank(last.width(), last.height());
      case UNKNOWN -> Picture.of(last.width(), last.height(), (x, y) -> Dot.UNKNOWN);
    };
  }
}
