package dev.pinstep.model.glass;

import dev.pinstep.model.Glass;
import dev.pinstep.model.Outputs;
import dev.pinstep.model.Picture;
import dev.pinstep.model.Picture.Dot;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Pinout;
import dev.pinstep.model.Trace;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * A panel on common and segment pins with 1/4 bias. A dot is on while the whole drive voltage lies
 * across it, and off while half does.
 *
 * <p>The glass finds the duty by itself, from the commons that get selected. It takes each dot from
 * the levels that stood longest in the slot, so pins that change a cycle apart do not blur it.
 */
public final class MultiplexGlass implements Glass {
  private static final int FULL = 4;
  static final int MIDDLE = 2;
  private static final int NONE = -1;

  private final Pin com;
  private final Pin seg;
  private final int commons;
  private final Outputs now;

  private Frame open;
  private Frame last;
  private Frame beforeLast;
  private boolean openIsWhole;

  /** The commons were unknown, and have neither rested nor shown a whole frame since. */
  private boolean obscured;

  private long since;
  private int selected = NONE;
  private int lastSelected = NONE;
  private long slotBegan;

  /**
   * Wires a panel.
   *
   * @param shared how many of the last segment pins can be commons instead, the very last first
   */
  public MultiplexGlass(Pinout pins, Pin com, Pin seg, int shared) {
    this.com = com;
    this.seg = seg;
    commons = com.count() + shared;
    now = new Outputs(pins.outputWords());
    open = new Frame();
    last = new Frame();
    beforeLast = new Frame();
  }

  @Override
  public void watch(Trace pins, int from, Listener listener) {
    for (int i = from; i < pins.size(); i++) {
      long cycle = pins.cycle(i);
      if (openIsWhole) {
        open.absorb(cycle - since);
      }
      since = cycle;
      pins.read(i, now);
      selected = selectedCommon(now);
      if (selected == NONE) {
        if (commonLevel(now, 0) <= 0 && commonLevel(now, 1) <= 0) {
          openIsWhole = false;
          obscured = commonLevel(now, 0) < 0;
          lastSelected = NONE;
        }
      } else if (selected != lastSelected) {
        if (selected == 0 && lastSelected != NONE) {
          turnFrame(cycle, listener);
        }
        lastSelected = selected;
        slotBegan = cycle;
      }
    }
  }

  private void turnFrame(long cycle, Listener listener) {
    long wholeSince = openIsWhole ? open.began : -1;
    if (openIsWhole) {
      obscured = false;
      open.length = cycle - open.began;
      Frame spare = beforeLast;
      beforeLast = last;
      last = open;
      open = spare;
    }
    open.begin(cycle);
    openIsWhole = true;
    listener.marked(cycle, wholeSince);
  }

  private int commonLevel(Outputs outputs, int common) {
    return common < com.count()
        ? outputs.level(com, common)
        : outputs.level(seg, seg.count() - 1 - (common - com.count()));
  }

  /** The resting commons tell the polarity; the first common at the far rail is selected. */
  private int selectedCommon(Outputs outputs) {
    int first = commonLevel(outputs, 0);
    int resting = first == 1 || first == 3 ? first : commonLevel(outputs, 1);
    if (resting != 1 && resting != 3) {
      return NONE;
    }
    for (int common = 0; common < commons; common++) {
      int level = commonLevel(outputs, common);
      if (level != resting) {
        return level == (resting == 1 ? FULL : 0) ? common : NONE;
      }
    }
    return NONE;
  }

  private Dot dot(Outputs outputs, int column, int common) {
    int level = outputs.level(seg, column);
    if (level == MIDDLE) {
      return Dot.OFF;
    }
    return level == FULL - commonLevel(outputs, common) ? Dot.ON : Dot.UNKNOWN;
  }

  private int columns(int rows) {
    return seg.count() - Math.max(0, rows - com.count());
  }

  @Override
  public Picture lastFrame() {
    if (last.rows == 0) {
      return Picture.blank(seg.count(), Math.min(com.count(), 8));
    }
    return Picture.of(
        columns(last.rows),
        last.rows,
        (x, y) -> last.stood[y] == 0 ? Dot.UNKNOWN : dot(last.slots[y], x, y));
  }

  @Override
  public Activity activity(long cycle) {
    if (obscured || commonLevel(now, 0) < 0) {
      return Activity.UNKNOWN;
    }
    boolean moving = last.rows == 0 || cycle - slotBegan <= last.length;
    return lastSelected != NONE && moving ? Activity.SCANNED : Activity.IDLE;
  }

  /** No dot sees direct current if all pins have the same mean level, which must be the middle. */
  @Override
  public Optional<String> directCurrent(Predicate<Pin> wired) {
    if (!wired.test(com) || !wired.test(seg)) {
      return Optional.empty();
    }
    // An uneven oscillator may make each half of a slot a cycle longer or shorter.
    long slack = 2L * FULL * last.rows;
    for (int pin = 0; pin < seg.count() + Math.min(last.rows, com.count()); pin++) {
      long charge = last.charges.of(pin) + beforeLast.charges.of(pin);
      if (Math.abs(charge) > slack && last.charges.knows(pin) && beforeLast.charges.knows(pin)) {
        String label = pin < seg.count() ? seg.label(pin) : com.label(pin - seg.count());
        double mean = MIDDLE + (double) charge / (last.length + beforeLast.length);
        return Optional.of(
            String.format(Locale.ROOT, "%s has a mean level of %.3f, not 2", label, mean));
      }
    }
    return Optional.empty();
  }

  @Override
  public boolean lights(Outputs outputs) {
    int common = selectedCommon(outputs);
    return common != NONE
        && IntStream.range(0, seg.count()).anyMatch(x -> dot(outputs, x, common) == Dot.ON);
  }

  /** What the pins did during one frame. */
  private final class Frame {
    final Outputs[] slots = new Outputs[commons];
    final long[] stood = new long[commons];
    final Charges charges = new Charges(seg, com, now);
    long began;
    long length;
    int rows;

    Frame() {
      Arrays.setAll(slots, slot -> now.copy());
    }

    void begin(long cycle) {
      began = cycle;
      rows = 0;
      Arrays.fill(stood, 0);
      charges.clear();
    }

    /** Takes in that the present levels have stood for so many cycles. */
    void absorb(long cycles) {
      charges.add(now, cycles);
      if (selected != NONE && cycles >= stood[selected]) {
        stood[selected] = cycles;
        slots[selected].set(now);
        rows = Math.max(rows, selected + 1);
      }
    }
  }
}
