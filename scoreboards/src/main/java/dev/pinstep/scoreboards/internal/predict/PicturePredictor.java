package dev.pinstep.scoreboards.internal.predict;

import dev.pinstep.model.Chip;
import dev.pinstep.model.Font;
import dev.pinstep.model.InputException;
import dev.pinstep.model.Model;
import dev.pinstep.model.Outputs;
import dev.pinstep.model.Picture;
import dev.pinstep.model.Setup;
import dev.pinstep.model.Timebase;
import dev.pinstep.scoreboards.internal.conditions.Conditions;
import dev.pinstep.scoreboards.internal.conditions.Timing;
import dev.pinstep.scoreboards.internal.drive.Device;
import dev.pinstep.scoreboards.internal.drive.PowerOn;
import dev.pinstep.scoreboards.internal.script.Stimulus;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Shows what a panel would display, from the model alone. The model skips all but the last few
 * frames before each picture, so idle time costs nothing.
 */
public final class PicturePredictor {
  /** Is given the pictures of an animation, in order. */
  @FunctionalInterface
  public interface Viewer {
    /** The panel shows a picture at a moment, counted from the start of the stimulus. */
    void show(long picoseconds, Picture picture);
  }

  /** An animation has a picture this often while anything happens. */
  private static final long INTERVAL_NANOS = 50_000_000;

  /** And for this long after, which is enough to see a cursor blink. */
  private static final long LINGER_NANOS = 3_000_000_000L;

  private PicturePredictor() {}

  /** Returns the conditions for rendering with an oscillator, fine enough for any recording. */
  public static Conditions conditions(Chip chip, Timebase timebase, Font font, boolean dualScan) {
    return new Conditions(
        chip,
        timebase,
        font,
        Timing.IMMEDIATE,
        Setup.Phase.NOMINAL,
        Set.of(),
        Map.of(),
        Set.of(),
        dualScan,
        1);
  }

  /** Returns what the panel shows at the end of a stimulus. */
  public static Picture last(Conditions conditions, Stimulus stimulus) {
    return new Renderer(conditions, null).play(stimulus);
  }

  /** Hands on pictures from all through a stimulus, the last one at its end. */
  public static void animate(Conditions conditions, Stimulus stimulus, Viewer viewer) {
    Renderer run = new Renderer(conditions, viewer);
    Picture last = run.play(stimulus);
    viewer.show(conditions.timebase().picoseconds(run.elapsed()), last);
  }

  private static final class Renderer extends ModelDriver {
    private final @Nullable Viewer viewer;

    private final long interval;
    private OutputMonitor panel;
    private long nextPicture;
    private long changedAt;

    Renderer(Conditions conditions, @Nullable Viewer viewer) {
      super(conditions);
      this.viewer = viewer;

      panel = new OutputMonitor(conditions);
      interval = conditions.timebase().cyclesOfNanos(INTERVAL_NANOS);
      nextPicture = PowerOn.length(conditions);
    }

    Picture play(Stimulus stimulus) {
      PowerOn.play(conditions, this);
      stimulus.play(this);
      return picture();
    }

    /** Skips to where the frames begin that a picture in a cycle is made from. */
    private void skipTowards(long cycle) {
      long ticks = 0;
      for (Model each : List.of(predictor.model(), model())) {
        ticks = Math.max(ticks, 3 * each.frameTicks() + 4 * each.lineTicks());
      }
      long from = cycle - conditions.timebase().cyclesOfTicks(ticks);
      if (from > predictor.model().cycle()) {
        predictor.skipTo(from);
        predictor.inputs().dropBefore(from);
        panel = new OutputMonitor(conditions);
      }
    }

    private Picture pictureAt(long cycle) {
      skipTowards(cycle);
      predictor.runTo(cycle, panel.trace);
      panel.watch((mark, wholeSince) -> {});
      panel.dropBefore(cycle - 1);
      predictor.inputs().dropBefore(cycle - 1);
      return panel.picture(cycle);
    }

    @Override
    protected void change(long at, long newInputs) {
      super.change(at, newInputs);
      changedAt = at;
      nextPicture = Math.max(nextPicture, at);
      if (predictor.inputs().size() % Device.BATCH_CYCLES == 0) {
        skipTowards(at);
      }
    }

    @Override
    protected void reach(long until) {
      long last = Math.min(until, changedAt + conditions.timebase().cyclesOfNanos(LINGER_NANOS));
      for (; viewer != null && nextPicture < last; nextPicture += interval) {
        long sinceStart = nextPicture - PowerOn.length(conditions);
        viewer.show(conditions.timebase().picoseconds(sinceStart), pictureAt(nextPicture));
      }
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
    public void fail(String message) {
      throw new InputException(message);
    }
  }
}
