package dev.pinstep.model.glass;

import dev.pinstep.model.Glass;
import dev.pinstep.model.Outputs;
import dev.pinstep.model.Picture;
import dev.pinstep.model.Picture.Dot;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Trace;
import dev.pinstep.model.internal.follow.PolarityBalance;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * A dot-matrix panel behind shift-register drivers. Dots shift in as the dot clock falls, a line is
 * latched as the line clock falls, and the frame signal marks the latch of the first line.
 */
public final class RasterGlass implements Glass {
  /** The drive pins, all within the first word of the outputs. The last two turn the drive over. */
  public record Wiring(
      Pin dotClock, Pin lineClock, Pin frame, Pin upper, Pin lower, Pin byLine, Pin byFrame) {}

  private static final int MAX_LINES = 512;
  private static final int MAX_DOTS = 1 << 21;
  private static final Picture UNLIT = Picture.blank(160, 80);

  // What is kept of each dot clock: two bits for the upper screen, then two for the lower.
  private static final int LIT = 1;
  private static final int UNKNOWN = 2;

  private final Wiring wiring;
  private final boolean dualScan;
  private final long dotClock;
  private final long lineClock;

  /** The pins whose changes end a stretch of one polarity on one line. */
  private final long chargeable;

  private Frame open = new Frame();
  private Frame last = new Frame();
  private boolean openIsWhole;

  /** The line clock was unknown, and no whole frame has come since. */
  private boolean obscured;

  private final PolarityBalance byLine = new PolarityBalance();
  private final PolarityBalance byFrame = new PolarityBalance();
  private long chargedUntil;
  private long levels;
  private long unknown = -1;
  private long lineBegan;
  private long lineLength;

  /** Wires a panel, with the lower screen below the upper one if it is {@code dualScan}. */
  public RasterGlass(Wiring wiring, boolean dualScan) {
    this.wiring = wiring;
    this.dualScan = dualScan;
    dotClock = 1L << wiring.dotClock.outputBit();
    lineClock = 1L << wiring.lineClock.outputBit();
    chargeable = lineClock | 1L << wiring.byLine.outputBit() | 1L << wiring.byFrame.outputBit();
  }

  @Override
  public void watch(Trace pins, int from, Listener listener) {
    int upper = wiring.upper.outputBit();
    int lower = wiring.lower.outputBit();
    for (int i = from; i < pins.size(); i++) {
      long nextUnknown = pins.unknown(i, 0);
      long next = pins.value(i, 0) & ~nextUnknown;
      long fallen = levels & ~next;
      if (((levels ^ next) & chargeable) != 0) {
        charge(pins.cycle(i));
      }
      if ((fallen & dotClock) != 0) {
        open.shift(kept(upper) | kept(lower) << 2);
      }
      if ((fallen & lineClock) != 0) {
        latch(pins.cycle(i), listener);
      }
      if ((nextUnknown & lineClock) != 0) {
        openIsWhole = false;
        obscured = true;
      }
      levels = next;
      unknown = nextUnknown;
    }
  }

  private int kept(int bit) {
    return (int) (levels >>> bit & 1) * LIT | (int) (unknown >>> bit & 1) * UNKNOWN;
  }

  private void charge(long cycle) {
    byLine.add(level(wiring.byLine), cycle - chargedUntil);
    byFrame.add(level(wiring.byFrame), cycle - chargedUntil);
    chargedUntil = cycle;
  }

  private int level(Pin pin) {
    int kept = kept(pin.outputBit());
    return kept == UNKNOWN ? -1 : kept;
  }

  private void turnFrame(boolean likeTheLast) {
    for (PolarityBalance balance : List.of(byLine, byFrame)) {
      if (likeTheLast) {
        balance.nextFrame();
      } else {
        balance.clear();
      }
    }
  }

  private void latch(long cycle, Listener listener) {

    if (kept(wiring.frame.outputBit()) == LIT) {
      long wholeSince = openIsWhole && !open.overflowed && open.width() > 0 ? open.began : -1;
      turnFrame(wholeSince >= 0 && open.lines == last.lines && open.width() == last.width());
      Frame ended = open;
      open = wholeSince < 0 ? new Frame() : last;
      open.beginWithLastDotsOf(ended, lineBegan);

      if (wholeSince >= 0) {

        last = ended;
        obscured = false;
      }
      openIsWhole = true;
      listener.marked(cycle, wholeSince);
    } else if (open.lines < MAX_LINES) {
      byLine.nextLine();
      byFrame.nextLine();
    }
    open.endLine();
    lineLength = cycle - lineBegan;
    lineBegan = cycle;
  }

  @Override
  public Picture lastFrame() {
    if (last.lines == 0) {
      return UNLIT;
    }
    int width = last.width();
    return Picture.of(
        width,
        dualScan ? 2 * last.lines : last.lines,
        (x, y) -> {
          int line = y % last.lines;
          int at = last.ends[line + 1] - width + x;
          int dot = at < last.ends[line] ? UNKNOWN : last.dots[at] >> (y < last.lines ? 0 : 2) & 3;
          return dot == 0 ? Dot.OFF : dot == LIT ? Dot.ON : Dot.UNKNOWN;
        });
  }

  @Override
  public long lastFrameEnded(long mark) {
    return open.began;
  }

  @Override
  public Activity activity(long cycle) {
    if ((unknown & lineClock) != 0) {
      return Activity.UNKNOWN;
    }
    return lineLength > 0 && cycle - lineBegan <= 2 * lineLength
        ? (obscured ? Activity.UNKNOWN : Activity.SCANNED)
        : Activity.IDLE;
  }

  @Override
  public Optional<String> directCurrent(Predicate<Pin> wired) {
    if (byFrame.framesOutOfBalance() >= 2 && wired.test(wiring.byFrame)) {
      return Optional.of(byFrame.describe(wiring.byFrame));
    }
    return byLine.framesOutOfBalance() >= 2 && wired.test(wiring.byLine)
        ? Optional.of(byLine.describe(wiring.byLine))
        : Optional.empty();
  }

  @Override
  public boolean shows(Pin pin) {
    return dualScan || !pin.equals(wiring.lower);
  }

  @Override
  public boolean needs(Pin pin) {
    return shows(pin) && !pin.equals(wiring.byLine) && !pin.equals(wiring.byFrame);
  }

  @Override
  public boolean lights(Outputs outputs) {
    return outputs.level(wiring.upper, 0) == 1 || outputs.level(wiring.lower, 0) == 1;
  }

  /** The dots of one frame in the order of their arrival, and where each line ends. */
  private static final class Frame {
    final int[] ends = new int[MAX_LINES + 1];
    byte[] dots = new byte[1024];
    int count;
    int lines;
    long began;

    boolean overflowed;

    /** A latch takes the last dots shifted in, so the last line tells the panel's width. */
    int width() {
      return lines == 0 ? 0 : ends[lines] - ends[lines - 1];
    }

    void shift(int dot) {
      if (count == dots.length) {
        if (count == MAX_DOTS) {
          overflowed = true;
          return;
        }
        dots = Arrays.copyOf(dots, 2 * count);
      }
      dots[count++] = (byte) dot;
    }

    void endLine() {
      overflowed |= lines == MAX_LINES;
      lines = Math.min(lines + 1, MAX_LINES);
      ends[lines] = count;
    }

    /** The first line has been shifted in by the time that its latch marks a new frame. */
    void beginWithLastDotsOf(Frame before, long cycle) {
      count = 0;
      lines = 0;
      began = cycle;
      overflowed = false;
      for (int i = before.ends[before.lines]; i < before.count; i++) {
        shift(before.dots[i]);
      }
    }
  }
}
