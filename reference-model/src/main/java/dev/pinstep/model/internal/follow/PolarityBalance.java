package dev.pinstep.model.internal.follow;

import dev.pinstep.model.Pin;
import java.util.Arrays;

/**
 * Tells whether a pin that turns a panel's drive over gives every line as much of one polarity as
 * of the other. Time counts, so it may turn by the frame, by the line or within a line.
 */
public final class PolarityBalance {
  /** A line is in balance if the two polarities differ by no more than this part of its time. */
  private static final int SLACK = 8;

  private long[] charges = new long[16];
  private long[] lengths = new long[16];
  private int lines;
  private int line;
  private int frames;
  private int firstCharged;

  /** Starts afresh, at the first line of a frame. */
  public void clear() {
    Arrays.fill(charges, 0, lines, 0);
    Arrays.fill(lengths, 0, lines, 0);
    lines = 0;
    line = 0;
    frames = 0;
  }

  /** The present line was driven for so many cycles with the pin at a level, or -1 if unknown. */
  public void add(int level, long cycles) {
    if (line >= charges.length) {
      charges = Arrays.copyOf(charges, 2 * line);
      lengths = Arrays.copyOf(lengths, 2 * line);
    }
    lines = Math.max(lines, line + 1);
    charges[line] += level < 0 ? 0 : level == 0 ? -cycles : cycles;
    lengths[line] += cycles;
  }

  /** The next line is driven. */
  public void nextLine() {
    line++;
  }

  /** The first line is driven again. */
  public void nextFrame() {
    frames++;
    line = 0;
    for (firstCharged = 0; firstCharged < lines; firstCharged++) {
      if (SLACK * Math.abs(charges[firstCharged]) * frames
          > lengths[firstCharged] + (long) SLACK * frames * frames) {
        return;
      }
    }
    clear();
  }

  /** Returns the frames since all lines were last in balance. */
  public int framesOutOfBalance() {
    return frames;
  }

  /** Describes the first line that is out of balance. */
  public String describe(Pin pin) {
    long high = (lengths[firstCharged] + charges[firstCharged]) / 2;
    return "%s is high for %d%% of line %d's time in %d frames, not 50%%"
        .formatted(pin, Math.round(100.0 * high / lengths[firstCharged]), firstCharged, frames);
  }
}
