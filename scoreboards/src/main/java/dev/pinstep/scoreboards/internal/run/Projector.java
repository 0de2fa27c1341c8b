package dev.pinstep.scoreboards.internal.run;

import dev.pinstep.model.Chip;
import dev.pinstep.model.Font;
import dev.pinstep.model.InputException;
import dev.pinstep.model.Model;
import dev.pinstep.model.Outputs;
import dev.pinstep.model.Picture;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Setup;
import dev.pinstep.model.Timebase;
import dev.pinstep.scoreboards.internal.script.Stimulus;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Shows what a panel would display, from the model alone. The model skips all but the last few
 * frames before each picture, so idle time costs nothing.
 */
public final class Projector {
  /** Is given the pictures of a film, in order. */
  @FunctionalInterface
  public interface Screen {
    /** The panel shows a picture at a moment, counted from the start of the stimulus. */
    void show(long picoseconds, Picture picture);
  }

  /** A film has a picture this often while anything happens. */
  private static final long SHOT_NANOS = 50_000_000;

  /** And for this long after, which is enough to see a cursor blink. */
  private static final long LINGER_NANOS = 3_000_000_000L;

  private Projector() {}

  /** Returns the conditions for rendering with an oscillator, fine enough for any recording. */
  public static Conditions conditions(Chip chip, Timebase timebase, Font font, boolean dualScan) {
    return new Conditions(
        chip,
        timebase,
        font,
        Timing.IMMEDIATE,
        Setup.Phase.NOMINAL,
        Set.of(),
        Set.of(),
        dualScan,
        1);
  }

  /** Returns what the panel shows at the end of a stimulus. */
  public static Picture last(Conditions conditions, Stimulus stimulus) {
    return new Run(conditions, null).play(stimulus);
  }

  /** Hands on pictures from all through a stimulus, the last one at its end. */
  public static void film(Conditions conditions, Stimulus stimulus, Screen screen) {
    Run run = new Run(conditions, screen);
    Picture last = run.play(stimulus);
    screen.show(conditions.timebase().picoseconds(run.elapsed()), last);
  }

  private static final class Run extends Player {
    private final @Nullable Screen screen;
    private final Model shown;
    private final DelayedInputs delayed;
    private final long shotCycles;
    private Side panel;
    private long nextShot;
    private long changedAt;

    Run(Conditions conditions, @Nullable Screen screen) {
      super(conditions);
      this.screen = screen;
      shown = conditions.chip().model(conditions.setup());
      delayed = new DelayedInputs(conditions);
      panel = new Side(conditions);
      shotCycles = conditions.timebase().cyclesOfNanos(SHOT_NANOS);
      nextShot = PowerOn.length(conditions);
    }

    Picture play(Stimulus stimulus) {
      PowerOn.play(conditions, this);
      stimulus.play(this);
      return picture();
    }

    /** Skips to where the frames begin that a picture in a cycle is made from. */
    private void skipTowards(long cycle) {
      long ticks = 0;
      for (Model each : List.of(shown, model())) {
        ticks = Math.max(ticks, 3 * each.frameTicks() + 4 * each.lineTicks());
      }
      long from = cycle - conditions.timebase().cyclesOfTicks(ticks);
      if (from > shown.cycle()) {
        delayed.feed(shown, from, null);
        delayed.changes().dropBefore(from);
        panel = new Side(conditions);
      }
    }

    private Picture pictureAt(long cycle) {
      skipTowards(cycle);
      delayed.feed(shown, cycle, panel.trace);
      panel.watch((mark, wholeSince) -> {});
      panel.dropBefore(cycle - 1);
      delayed.changes().dropBefore(cycle - 1);
      return panel.picture(cycle);
    }

    @Override
    void change(long at, long newInputs) {
      delayed.add(at, newInputs);
      changedAt = at;
      nextShot = Math.max(nextShot, at);
      if (delayed.changes().size() % Device.BATCH_CYCLES == 0) {
        skipTowards(at);
      }
    }

    @Override
    void reach(long until) {
      long last = Math.min(until, changedAt + conditions.timebase().cyclesOfNanos(LINGER_NANOS));
      for (; screen != null && nextShot < last; nextShot += shotCycles) {
        long sinceStart = nextShot - PowerOn.length(conditions);
        screen.show(conditions.timebase().picoseconds(sinceStart), pictureAt(nextShot));
      }
    }

    @Override
    boolean showsLonger() {
      return false;
    }

    @Override
    public Outputs sample() {
      pictureAt(cycle());
      return panel.at(cycle() - 1);
    }

    @Override
    public Picture picture() {
      return pictureAt(cycle());
    }

    @Override
    public void expect(Pin pin, long value, long mask) {
      // There is no clone to expect anything of.
    }

    @Override
    public void expect(int x, int y, Picture dots) {
      // There is no clone to expect anything of.
    }

    @Override
    public void fail(String message) {
      throw new InputException(message);
    }
  }
}
