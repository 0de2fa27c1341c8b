package dev.pinstep.model.lc7981.internal;

import dev.pinstep.model.FreeTime;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Setup;
import dev.pinstep.model.internal.Units;

/**
 * Takes the period and the phase of a clone's blinking from the cursor's cell, frame by frame. The
 * cell has to alternate, as a whole, and to keep the lengths that its two phases first had.
 */
final class BlinkFollower {
  /** A phase may last a second at the typical oscillator, or so many frames if that is longer. */
  private static final long MOST_TICKS = 600_000;

  private static final int MOST_FRAMES = 256;
  private static final int UNSEEN = -1;
  private static final int PLAIN = 0;
  private static final int MARKED = 1;

  private final Setup setup;
  private final FreeTime[] lengths;
  private Pin pin = Pins.D1;

  // What the present frame has shown.
  private boolean sawPlain;
  private boolean sawMarked;
  private boolean sawCell;

  private int phase = UNSEEN;
  private int turns;
  private long frames;
  private long phaseBegan;
  private boolean wasMixed;

  /** A whole frame has gone by since anything changed, and there was no blinking dot in it. */
  private boolean invisible;

  private long framesWatched;

  BlinkFollower(Setup setup) {
    this.setup = setup;
    pin = setup.sees(Pins.D1) ? Pins.D1 : Pins.D2;
    // A clone that blinks by a timer turns in mid-frame.
    lengths =
        new FreeTime[] {
          new FreeTime(setup, pin, "the cell is plain for %s frames").steady(1),
          new FreeTime(setup, pin, "the cell is marked for %s frames").steady(1)
        };
  }

  /** The frame has another length, and so may a phase that is counted in frames. */
  void forgetPeriod() {
    lengths[PLAIN].forget();
    lengths[MARKED].forget();
  }

  /** Something changed that may start the blinking again, or hide it. */
  void interrupt() {
    phase = UNSEEN;
    turns = 0;
    framesWatched = 0;
    invisible = false;
    sawPlain = false;
    sawMarked = false;
    sawCell = false;
  }

  /** Takes a dot of the cell, with the {@link Data} bit that it would be in each phase. */
  void see(Pin on, int plain, int marked, boolean lit) {
    if (plain == marked || !Data.isKnown(plain)) {
      return;
    }
    pin = on;
    sawCell = true;
    boolean isPlain = lit == (plain == 1);
    sawMarked |= !isPlain;
    sawPlain |= isPlain && Data.isKnown(marked);
  }

  void endFrame(long cycle) {
    invisible = ++framesWatched > 2 && !sawCell && phase == UNSEEN;
    if (sawCell) {
      boolean mixed = sawPlain && sawMarked;
      if (mixed && wasMixed && (phase != UNSEEN || framesWatched > MOST_FRAMES)) {
        setup.observer().broke(cycle, pin, "only a part of the cursor's cell blinks");
      }
      wasMixed = mixed;
      enter(cycle, mixed && phase != UNSEEN ? 1 - phase : sawMarked ? MARKED : PLAIN, mixed);
    }
    sawPlain = false;
    sawMarked = false;
    sawCell = false;
  }

  private void enter(long cycle, int shown, boolean mixed) {
    if (shown == phase) {
      frames++;
      checkDeadline(cycle);
      return;
    } else if (phase == UNSEEN && mixed) {
      return;
    }
    if (phase != UNSEEN
        && turns++ > 0
        && lengths[phase].check(cycle, (double) frames)
        && hasPeriod()) {
      setup.observer().took("blink %s + %s frames", length(PLAIN), length(MARKED));
    }
    phase = shown;
    frames = 1;
    phaseBegan = cycle;
  }

  private void checkDeadline(long cycle) {
    // A clone that starts its blinking again may wait for the end of a period.
    long usual = turns > 0 ? length(phase) + 1 : length(PLAIN) + length(MARKED) + 2;
    boolean overdue =
        hasPeriod()
            ? frames > usual
            : frames > MOST_FRAMES
                && cycle - phaseBegan > setup.timebase().cyclesOfTicks(MOST_TICKS);
    if (overdue) {
      String limit =
          hasPeriod() ? "earlier in this run it turned after " + length(phase) : "it has to blink";
      String state = phase == PLAIN ? "plain" : "marked";
      setup
          .observer()
          .broke(
              cycle,
              pin,
              "the cursor's cell has been %s for %s frames, but %s"
                  .formatted(state, Units.count(frames), limit));
    }
  }

  private long length(int ofPhase) {
    return Math.round(lengths[ofPhase].orElse(DotGenerator.BLINK_FRAMES));
  }

  private boolean hasPeriod() {
    return lengths[PLAIN].isTaken() && lengths[MARKED].isTaken();
  }

  /** Tells whether the cell has shown both phases since anything changed. */
  boolean hasTurned() {
    return turns > 0;
  }

  /** Tells whether both phases have been timed; or a steady picture has stood for as long. */
  boolean hasShownPeriod(boolean blinks, long steadyFrames) {
    return (blinks && !invisible)
        ? hasPeriod() && turns > 1
        : steadyFrames > length(PLAIN) + length(MARKED);
  }
}
