package dev.pinstep.model.lc7981.internal;

import dev.pinstep.model.Observer;
import dev.pinstep.model.Origin;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Setup;
import java.util.List;
import java.util.Map;

/**
 * Predicts D1 and D2 for each dot that a clone shifts out. A byte may show up to three lines after
 * it was written, and a register with the next frame; until then the dots are unknown.
 */
final class DotFollower {
  private final Observer observer;
  private final Registers registers;
  private final DisplayRam ram;
  private final RamPort port;
  private final DotGenerator generator;
  private final RefreshAddresses addresses;
  private final BlinkFollower blink;
  private final DotCoverage coverage;
  private final long longestBusy;
  private final Screen upper;
  private final Screen lower;

  // When each kind of change last took effect, and how many frames have surely begun since.
  private final Change layout = new Change();
  private final Change style = new Change();
  private final Change cursor = new Change();

  /** What was written before this cycle has reached the dots. */
  private long horizon;

  private int dot = -1;
  private int fetchedColumn = -1;

  DotFollower(Setup setup, Registers registers, DisplayRam ram, RamPort port) {
    observer = setup.observer();
    this.registers = registers;
    this.ram = ram;
    generator = new DotGenerator(setup, registers, ram, port);
    addresses = new RefreshAddresses(setup, registers);
    blink = new BlinkFollower(setup);
    coverage = new DotCoverage(observer, registers, generator);
    longestBusy = setup.timebase().cyclesOfTicks(Instruction.BIT_SET.busyTicks(8) + 1L);
    upper = new Screen(Pins.D1, setup.sees(Pins.D1), 1);
    // A clone may take the lower screen's start from where the upper one ended in the last frame.
    lower = new Screen(Pins.D2, setup.sees(Pins.D2), 2);
    this.port = port;
  }

  void forgetBlinkPeriod() {
    blink.forgetPeriod();
  }

  void layoutChanged(long cycle) {
    unsettle(layout, cycle);
  }

  void styleChanged(long cycle) {
    unsettle(style, cycle);
  }

  /** The cursor address has changed, as it does with each write to the RAM. */
  void cursorMoved(long cycle) {
    unsettle(cursor, cycle);
  }

  private void unsettle(Change change, long cycle) {
    change.at = cycle;
    change.frames = 0;
    fetchedColumn = -1;
    upper.forget();
    lower.forget();
    blink.interrupt();
    coverage.discard();
  }

  long disturbedAt() {
    return Math.max(layout.at, Math.max(style.at, cursor.at));
  }

  /** Tells whether no change is on its way to the dots. */
  boolean isSteady() {
    return framesSteady() > 0;
  }

  private long framesSteady() {
    return Math.min(layout.frames, Math.min(style.frames, cursor.frames));
  }

  boolean hasShownFrame() {
    return framesSteady() > 1 && (!lower.seen || layout.frames > lower.settling);
  }

  boolean hasShownPeriod() {
    return hasShownFrame() && blink.hasShownPeriod(generator.blinks(), framesSteady());
  }

  /**
   * A line begins, and if {@code marked} the first one has just been latched.
   *
   * @param fetchedAfter the earliest cycle in which the clone can have fetched the latched line
   */
  void beginLine(long cycle, int line, boolean marked, long fetchedAfter) {
    horizon = fetchedAfter;
    coverage.report(true);
    if (line == 0) {
      blink.endFrame(cycle);
    }
    if (marked) {
      for (Change change : List.of(layout, style, cursor)) {
        change.frames += horizon > change.at ? 1 : 0;
      }
    }
    addresses.beginFrame();
    addresses.beginLine(line);
    fetchedColumn = -1;
  }

  /** Sets D1 and D2 for a dot of the line, or to unknown for -1. */
  void predict(int number, Levels expected) {
    dot = number < 0 ? -1 : number % registers.longestPitch();
    int column = number / registers.longestPitch();
    if (number >= 0 && column != fetchedColumn) {
      fetchedColumn = column;
      upper.fetch(addresses.upper(column));
      lower.fetch(addresses.lower(column));
    }
    upper.draw(expected);
    lower.draw(expected);
  }

  /** CL2 fell, so the panel has taken the dots that were predicted last. */
  void shifted(long cycle, PanelPins clone) {
    if (dot < 0) {
      return;
    }
    upper.take(cycle, clone);
    lower.take(cycle, clone);
    if (dot == registers.longestPitch() - 1 && fetchedColumn >= 0) {
      coverage.fetchedUpper(upper.address, upper.shown(), addresses.hasWrapped(fetchedColumn));
      coverage.fetchedLower(lower.address, lower.shown());
      coverage.shown();
    }
  }

  Origin explain(Origin moment, Pin pin) {
    Origin origin = moment.meaning(Map.of(0, "dot off", 1, "dot on"));
    if (registers.displayOn == 0) {
      return origin.from("the display is off", null);
    }
    int address = (pin.equals(Pins.D1) ? upper : lower).address;
    return address < 0 || dot < 0 ? origin : generator.explain(origin, pin, address, dot);
  }

  private static final class Change {
    long at;
    long frames;
  }

  /** The character that one of D1 and D2 is showing. */
  private final class Screen {
    final Pin pin;
    final long mask;
    final boolean seen;

    /** The frames that have to begin after a change of the layout. */
    final int settling;

    int address = Registers.UNKNOWN;

    // The dots in each phase of a blink, and those that the clone has shown.
    int plain = Data.UNKNOWN;
    int marked = Data.UNKNOWN;
    int taken;
    boolean blinking;
    boolean learns;

    Screen(Pin pin, boolean seen, int settling) {
      this.pin = pin;
      this.seen = seen;
      this.settling = settling;
      mask = 1L << pin.outputBit();
    }

    void forget() {
      address = Registers.UNKNOWN;
      plain = Data.UNKNOWN;
      marked = Data.UNKNOWN;
      blinking = false;
      learns = false;
    }

    void fetch(int refreshAddress) {
      forget();
      taken = 0;
      if (!isSettled()
          || refreshAddress < 0
          || ram.writtenAt(generator.cell(refreshAddress)) + longestBusy > horizon) {
        return;
      }
      address = refreshAddress;
      plain = generator.plain(address);
      boolean placed = cursor.frames > 0 && port.shownCursor >= 0;
      boolean atCursor = placed ? generator.hasCursor(address) : generator.showsCursor();
      marked = atCursor ? generator.marked(plain, address) : plain;
      blinking = placed && atCursor && generator.blinks();
      plain = placed && !blinking ? marked : plain;
      learns = !atCursor && registers.displayOn == 1;
    }

    private boolean isSettled() {
      return seen && style.frames > 0 && layout.frames >= settling;
    }

    void draw(Levels expected) {
      int dots = registers.displayOn == 0 && isSettled() ? 0 : Data.either(plain, marked);
      expected.setData(mask, dot < 0 ? Data.UNKNOWN : (dots >> dot) & 0x101);
    }

    void take(long cycle, PanelPins clone) {
      boolean on = clone.wasHigh(mask);
      taken |= on ? 1 << dot : 0;
      observer.hostRead(cycle - 1, pin);
      if (learns && ((Data.unknownBits(plain) >> dot) & 1) != 0 && !clone.isUnknown(mask)) {
        generator.learn(address, dot, on);
      } else if (blinking && registers.displayOn == 1) {
        blink.see(pin, (plain >> dot) & 0x101, (marked >> dot) & 0x101, on);
      }
    }

    /**
     * Returns the dots that were compared. Those of a blink count once it has been seen to turn.
     */
    int shown() {
      return blinking && blink.hasTurned()
          ? taken | (plain & marked & Data.UNKNOWN)
          : Data.either(plain, marked);
    }
  }
}
