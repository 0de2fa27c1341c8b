package dev.pinstep.model.lc7981.internal;

import dev.pinstep.model.Origin;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Setup;
import java.util.Map;

/**
 * The dot counter and the panel pins. Bytes are fetched in one character time and shifted out in
 * the next.
 */
final class Scanner {
  /** The path from the RAM to D1 or D2. */
  private static final class Screen {
    int address;
    int fetched = Data.UNKNOWN;
    int shownAddress;

    int shifter = Data.UNKNOWN;

    void load() {
      shifter = fetched;
      shownAddress = address;
    }
  }

  /** FLM falls at the half of this tick of the second line. */
  private static final int FLM_FALLS = 2;

  private final Registers registers;
  private final DotGenerator generator;
  private final Levels pins;
  private final DotCoverage coverage;
  private final RefreshCounter fetch;
  private final Screen upper = new Screen();
  private final Screen lower = new Screen();

  /** Whether the next tick scans. The one before may not have. */
  private boolean running;

  private boolean restarting;

  /** False in the first character time after a restart, when nothing has been fetched yet. */
  private boolean showing;

  private boolean fetchedOne;

  /** The number that the next tick has in its character time. */
  private int dot;

  private long shownFrame;
  private int shownLine;
  private int shownColumn;
  private boolean lastDotOfLine;

  // What FLM and SYNC become at the next half.
  private boolean flmDue;
  private boolean syncDue;

  private final boolean maTurnsInLine;
  private final boolean maTurnsEveryLine;

  Scanner(
      Setup setup, Registers registers, DotGenerator generator, Levels pins, DotCoverage coverage) {
    this.coverage = coverage;
    this.registers = registers;
    this.generator = generator;
    this.pins = pins;
    fetch = new RefreshCounter(setup, registers);
    maTurnsInLine = setup.reading(Assumed.MA_PERIOD).equals("half-line");
    maTurnsEveryLine = setup.reading(Assumed.MA_DIRECT_CURRENT).equals("even-nx");
  }

  boolean isRunning() {
    return running;
  }

  void setRunning(boolean value) {
    running = value;
  }

  /** Makes the next tick the first of a frame. */
  void restart() {
    restarting = true;
    coverage.discard();
  }

  /** Tells whether the next tick would begin a frame even without a restart. */
  boolean atFrameStart() {
    return running && !restarting && dot == 0 && fetchedOne && fetch.atFrameEnd();
  }

  boolean atCharacterStart() {
    return dot == 0 && !restarting && fetchedOne == running;
  }

  void forgetAddresses() {
    fetch.addresses.forget();
    upper.address = Registers.UNKNOWN;
    lower.address = Registers.UNKNOWN;
    upper.fetched = Data.UNKNOWN;
    lower.fetched = Data.UNKNOWN;
    upper.shifter = Data.UNKNOWN;
    lower.shifter = Data.UNKNOWN;
    coverage.discard();
  }

  /** Sets the panel pins low, but for CL2, and SYNC high, at once. */
  void stop() {
    silence();
    syncDue = false;
    pins.set(Levels.SYNC, true);
  }

  private void silence() {
    showing = false;
    fetchedOne = false;
    lastDotOfLine = false;
    flmDue = false;
    pins.set(Levels.PANEL & ~Levels.CL2, false);
  }

  /** Does a tick, and returns its number in the character time. */
  int tick() {
    if (restarting) {
      restarting = false;
      dot = 0;
      fetch.rewind();
      silence();
    }
    int number = dot;
    boolean lastDot = number >= registers.longestPitch() - 1;
    if (running) {
      if (number == 0 && fetchedOne) {
        beginShowing();
      }
      if (showing) {
        shiftOut(number);
      }
      refresh(number);
      syncDue = number == registers.hostSlot() && fetch.atFrameEnd();
      fetchedOne |= lastDot;
    } else {
      stop();
      if (number == 0 || number == registers.lowerSlot()) {
        pins.forget(Levels.MA);
      }
    }
    dot = lastDot ? 0 : number + 1;
    return number;
  }

  /** CL1 rises, and FLM changes, as CL2 falls. SYNC changes as CPO rises. */
  void half() {
    if (lastDotOfLine) {
      pins.set(Levels.CL1, true);
    }
    pins.set(Levels.FLM, flmDue);
    pins.set(Levels.SYNC, !syncDue);
  }

  private void refresh(int number) {
    if (number == 0) {
      fetch.beginCharacter();
      upper.address = fetch.addresses.upper(fetch.column);
      pins.setNumber(Levels.MA, upper.address);
    } else if (number == registers.lowerSlot()) {
      upper.fetched = generator.dots(upper.address, fetch.frame);
      coverage.fetchedUpper(upper.address, upper.fetched, fetch.addresses.hasWrapped(fetch.column));
      lower.address = fetch.addresses.lower(fetch.column);
      pins.setNumber(Levels.MA, lower.address);
    } else if (number == registers.hostSlot()) {
      pins.forget(Levels.MA);
      lower.fetched = generator.dots(lower.address, fetch.frame);
      coverage.fetchedLower(lower.address, lower.fetched);
    }
  }

  /** Hands the character just fetched to the shift registers, and moves the fetch on. */
  private void beginShowing() {
    upper.load();
    lower.load();
    coverage.shown();
    shownFrame = fetch.frame;
    shownLine = fetch.line;
    shownColumn = fetch.column;
    showing = true;
    fetch.next();
    pins.set(Levels.CL1, false);
    alternate();
  }

  private void shiftOut(int number) {
    pins.setData(Levels.D1, gated(upper.shifter));
    pins.setData(Levels.D2, gated(lower.shifter));
    upper.shifter = Data.shifted(upper.shifter);
    lower.shifter = Data.shifted(lower.shifter);
    int dotsLeft = shownColumn == registers.characters - 1 ? registers.longestPitch() - number : -1;
    lastDotOfLine = dotsLeft == 1;
    flmDue = (dotsLeft == 2 && shownLine == 0) || (flmDue && number != FLM_FALLS);
  }

  private int gated(int dots) {
    return registers.displayOn == 1 ? dots : 0;
  }

  /**
   * MB turns as each first line is latched. MA turns with each line, an odd number of times in a
   * frame, so that every line has both polarities in two frames; or else in the middle of each line
   * too.
   */
  private void alternate() {
    boolean even = registers.lines % 2 == 0;
    long turns =
        maTurnsEveryLine && even
            ? shownLine
            : shownFrame + (even ? Math.max(0, shownLine - 1) : shownLine);
    pins.set(Levels.M_A, maTurnsInLine ? 2 * shownColumn >= registers.characters : turns % 2 != 0);
    pins.set(Levels.M_B, (shownFrame + Integer.signum(shownLine)) % 2 != 0);
  }

  /** Moves on by whole characters. The pins are right again two character times later. */
  void jump(long characters) {
    if (running) {
      fetch.jump(characters);
    }
  }

  /** Says where the scan stands, and for D1 or D2 where the dot came from. */
  Origin explain(Pin pin) {
    if (!running || !showing) {
      return Origin.at(running ? "the frame is restarting" : "scanning waits")
          .assuming(running ? Assumed.FRAME_START : Assumed.SCAN_START);
    }
    int pitch = registers.longestPitch();
    int number = Math.floorMod(dot - 1, pitch);
    Origin moment =
        Origin.at(
            "frame %d, line %d, dot %d"
                .formatted(shownFrame, shownLine, shownColumn * pitch + number));
    if (!pin.equals(Pins.D1) && !pin.equals(Pins.D2)) {
      return pin.equals(Pins.M_A)
          ? moment.assuming(Assumed.MA_PERIOD)
          : pin.equals(Pins.CL1) || pin.equals(Pins.FLM) || pin.equals(Pins.M_B)
              ? moment.assuming(Assumed.FRAME_START).assuming(Assumed.LINE_SIGNALS)
              : moment;
    }
    moment = moment.meaning(Map.of(0, "dot off", 1, "dot on"));
    int address = (pin.equals(Pins.D1) ? upper : lower).shownAddress;
    if (registers.displayOn == 0) {
      return moment.from("the display is off", null);
    }
    return address < 0 ? moment : generator.explain(moment, pin, address, number);
  }
}
