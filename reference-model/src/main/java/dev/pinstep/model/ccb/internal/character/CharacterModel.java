package dev.pinstep.model.ccb.internal.character;

import dev.pinstep.model.Bits;
import dev.pinstep.model.Finding;
import dev.pinstep.model.Origin;
import dev.pinstep.model.Picture.Dot;
import dev.pinstep.model.Setup;
import dev.pinstep.model.Timebase;
import dev.pinstep.model.ccb.CharacterHost;
import dev.pinstep.model.ccb.Duty;
import dev.pinstep.model.ccb.internal.base.CcbModel;
import dev.pinstep.model.ccb.internal.drive.Drive;
import dev.pinstep.model.ccb.internal.follow.Execution;
import dev.pinstep.model.internal.Units;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A character controller: execution times, reset, power saving and the digit mask. A subclass adds
 * its other instructions, and its window.
 */
public abstract class CharacterModel extends CcbModel {
  /** The usual execution time in hundredths of T: 27 us at 300 kHz. */
  protected static final int USUAL_TIME = 810;

  /** The DCRAM and the character generators. */
  protected final CharacterMemory memory;

  /** The ways into those. */
  protected final RamWrites writes;

  private final CharacterChip chip;
  private final boolean accessoriesLast;
  private final boolean layoutKnown;
  private final CharacterCoverage.Collector coverage;
  private @Nullable Duty duty;
  private @Nullable Display display;
  private Origin.@Nullable Write displayWrite;
  private boolean frameHeld;

  private final PowerOnOrder order = new PowerOnOrder();
  private @Nullable Opcode lastOpcode;

  private long beganAt;
  private long doneAt;
  private @Nullable Runnable completion;
  private long allowed;
  private @Nullable Execution execution;

  /** Makes a chip in its power-on state. */
  @SuppressWarnings("this-escape") // RamWrites only keeps the reference.
  protected CharacterModel(Setup setup, CharacterChip chip) {
    super(setup, chip.traits());
    this.chip = chip;
    memory = new CharacterMemory(chip.dcramSize(), setup, chip.covered());
    accessoriesLast = chip.accessoriesLast(setup);
    layoutKnown = !setup.waives(chip.assumed().layout());
    writes = new RamWrites(this, chip, memory);
    coverage = chip.covered().new Collector(setup.observer(), memory);
  }

  /** Does an instruction other than "display on/off control", outside increment mode. */
  protected abstract void execute(Opcode opcode, Bits bits);

  /** Makes the subclass's own state unknown. */
  protected abstract void forget();

  /** Makes the window unknown. */
  protected abstract void forgetWindow();

  /** Returns the digit, from 0, that a segment pin belongs to; past the last if it has none. */
  protected abstract int digitOf(int column);

  /** Returns the DCRAM address at the top left of a digit, if that is known. */
  protected abstract OptionalInt addressOf(int digit);

  /** Returns the ADATA dot on a segment pin. */
  protected abstract Dot accessory(int column);

  /** Returns the MDATA dot on a segment pin, in a row of the characters. */
  protected abstract Dot character(int column, int row);

  /** Says where the dot on a segment pin came from: ADATA for row -1, else MDATA. */
  protected abstract Origin explainData(Origin moment, int column, int row);

  /** Tells whether a transfer is the 16-bit form that ends increment mode on a RAM. */
  protected abstract boolean endsIncrement(Ram ram, Bits bits);

  /** Returns the cycles that a host has to wait before its next instruction. */
  public long busyCycles() {
    return Math.max(0, doneAt - cycle());
  }

  /** Returns the duty, or null while it is unknown. */
  protected final @Nullable Duty duty() {
    return duty;
  }

  /** Tells whether the chip is known to be out of reset and power saving. */
  protected final boolean isAwake() {
    return display != null && !display.powerSaving() && listens();
  }

  /** Tells whether characters may be on the panel. */
  protected final boolean showsCharacters() {
    return display == null || (display.isOn() && display.characters());
  }

  /** Tells whether the instruction at hand comes immediately after one of a kind. */
  protected final boolean follows(Opcode opcode) {
    return lastOpcode == opcode;
  }

  @Override
  protected final boolean listens() {
    return isHigh(pins.reset());
  }

  @Override
  protected final void latch(Bits bits) {
    Opcode opcode = Opcode.of(bits).orElse(null);
    boolean wasIncrementing = writes.isIncrementing();
    String name =
        wasIncrementing || opcode == null ? "a write in increment mode" : "instruction " + opcode;
    allowed = 0;
    decode(opcode, bits);
    String mode = !wasIncrementing && writes.isIncrementing() ? " that begins increment mode" : "";
    execution =
        new Execution(
            name,
            name + " of " + bits.length() + " bits" + mode,
            cycle(),
            Math.max(cycle(), doneAt),
            allowed);
  }

  private void decode(@Nullable Opcode opcode, Bits bits) {
    if (cycle() < doneAt) {
      tooEarly(beganAt, doneAt);
    } else if (writes.takesInIncrementMode(bits, opcode)) {
      return;
    } else if (opcode == null) {
      reject("instruction code", "a transfer of " + bits.length() + " bits ends in no instruction");
    } else if (opcode == Opcode.DISPLAY_CONTROL) {
      displayControl(bits);
    } else if (isAwake() || (display != null && opcode == Opcode.SET_CONTRAST)) {
      order.executed(opcode);
      execute(opcode, bits);
    } else if (display != null) {
      coverage.refused();
      String detail = "instruction " + opcode + " cannot be executed while BU is 1";
      setup.observer().found(Finding.warning(cycle(), "power saving", detail));
    }
    lastOpcode = opcode;
    if (display == null) {
      writes.mayHaveBegunIncrement(bits, opcode);
    }
  }

  /** Rejects an instruction that came before another's execution time was over. */
  protected final void tooEarly(long began, long done) {
    Timebase time = setup.timebase();
    String detail =
        "%s after the last instruction, which takes %s"
            .formatted(
                Units.time(time.picoseconds(cycle() - began)),
                Units.time(time.picoseconds(done - began)));
    setup
        .observer()
        .found(Finding.violation(cycle(), "execution time", detail).shortBy(done - cycle()));
    spoil();
  }

  /** Rejects an instruction unless it has a length, and tells whether it has. */
  protected final boolean hasLength(Bits bits, int length) {
    return bits.length() == length
        || refuse(
            "transfer length",
            "%d bits for instruction %s, which has %d"
                .formatted(bits.length(), Opcode.of(bits).orElseThrow(), length));
  }

  /** Rejects an instruction unless a number is below a limit, and tells whether it is. */
  protected final boolean isBelow(int limit, String field, int value) {
    return value < limit
        || refuse("illegal value", field + " is " + value + "; at most " + (limit - 1));
  }

  /** Rejects an instruction unless something holds, and tells whether it does. */
  protected final boolean require(boolean holds, String rule, String detail) {
    return holds || refuse(rule, detail);
  }

  private boolean refuse(String rule, String detail) {
    reject(rule, detail);
    return false;
  }

  /** Returns the cycles in so many hundredths of T. */
  protected final long cyclesOf(int hundredths) {
    Timebase time = setup.timebase();
    return -Math.floorDiv(-hundredths * time.clock(), 100 * time.oscillator());
  }

  /** Keeps the chip busy for so many hundredths of T, and then completes the instruction. */
  protected final void after(int hundredths, Runnable complete) {
    beganAt = cycle();
    doneAt = beganAt + cyclesOf(hundredths);
    completion = complete;
    allowed = doneAt - beganAt;
    disturb(doneAt - beganAt);
  }

  /**
   * Lets a clone take so many hundredths of T over the present instruction, though the model is
   * quicker.
   */
  protected final void allow(int hundredths) {
    allowed = cyclesOf(hundredths);
  }

  /** Sets DT1 and DT2, and tells whether they are a duty. */
  protected final boolean setDuty(int code, boolean fast) {
    duty = Duty.ofCode(code).orElse(null);
    if (duty != null) {
      shapeFrame(duty, fast);
    }
    return require(duty != null, "display technique", "DT1 and DT2 are both 1");
  }

  private void displayControl(Bits bits) {
    if (!hasLength(bits, 24)) {
      return;
    }
    Display next = Display.of(bits, chip.digits());
    displayWrite = new Origin.Write(cycle(), "display on/off control");
    echo(CharacterHost.class, next::sendTo);
    order
        .missingFor(next, () -> showsCgram(next))
        .ifPresent(missing -> violation(Finding.POWER_ON_ORDER, missing));
    frameHeld = next.powerSaving();
    controlled();
    if (next.powerSaving()) {
      boolean wasGrounded = display != null && (display.grounded() || display.powerSaving());
      display = wasGrounded ? next : null;
      after(USUAL_TIME, () -> display = next);
    } else {
      display = next;
    }
  }

  private boolean showsCgram(Display shown) {
    return IntStream.range(0, chip.digits())
        .filter(digit -> !shown.blanks(digit, 1))
        .flatMap(digit -> addressOf(digit).stream())
        .anyMatch(memory::isFromCgram);
  }

  @Override
  protected final void spoil() {
    writes.doubtMode();
    order.doubt();
    forgetAll();
    display = null;
    frameHeld = false;
    timer.lose();
  }

  private void forgetAll() {
    duty = null;
    completion = null;
    coverage.forgotten();
    memory.dcram.forget();
    memory.cgram.forget();
    forget();
  }

  /** Is told in each cycle of a reset that anything happens in, after all has been forgotten. */
  protected void reset() {}

  @Override
  protected final long update() {
    coverage.followReset(!listens(), !listens() && drive() instanceof Drive.Scanning);
    if (!listens()) {
      forgetAll();
      display = Display.AFTER_RESET;
      order.reset();
      frameHeld = true;
      writes.reset();
      doneAt = 0;
      reset();
    }
    if (frameHeld) {
      timer.hold();
    } else if (display != null) {
      timer.release();
      if (duty == null) {
        timer.lose();
      }
    }
    return completion == null ? NEVER : doneAt;
  }

  /** Completes the instruction under way, if its time is over. */
  @Override
  protected final void complete() {
    Runnable due = completion;
    if (due != null && cycle() >= doneAt) {
      completion = null;
      due.run();
    }
  }

  @Override
  protected final Drive drive() {
    Display shown = display;
    if (shown == null) {
      return Drive.UNKNOWN;
    } else if (shown.powerSaving() || shown.grounded()) {
      String reason =
          shown.powerSaving() ? "BU is 1" : frameHeld ? "the chip has been reset" : "SC is 1";
      return new Drive.Grounded(reason);
    }
    return duty == null
        ? Drive.UNKNOWN
        : new Drive.Scanning(duty, (x, y) -> dot(shown, x, lineOf(y)));
  }

  /** Returns what a common carries: 0 for ADATA, and from 1 on the rows of the characters. */
  private int lineOf(int common) {
    return accessoriesLast && duty != null ? (common + 1) % duty.commons() : common;
  }

  private Dot dot(Display shown, int column, int line) {
    int digit = digitOf(column);
    if (digit >= chip.digits()) {
      return Dot.UNKNOWN;
    } else if (!layoutKnown) {
      return shown.blanks(digit, 0) && shown.blanks(digit, 1) ? Dot.OFF : Dot.UNKNOWN;
    } else if (shown.blanks(digit, line)) {
      return Dot.OFF;
    }
    return line == 0 ? accessory(column) : character(column, line - 1);
  }

  @Override
  protected final @Nullable Execution execution() {
    return execution;
  }

  @Override
  protected final boolean learns() {
    return !setup.font().isComplete();
  }

  @Override
  protected final void learn(int column, int common, Dot shown) {
    Display settings = display;
    if (settings != null) {
      memory.learn(shown, () -> dot(settings, column, lineOf(common)));
    }
  }

  @Override
  protected void forgetLitDots() {
    memory.dcram.takeLitPoints();
    memory.cgram.takeLitPoints();
  }

  @Override
  protected final Origin explainDot(Origin moment, int column, int common) {
    int line = lineOf(common);
    Origin placed = moment.assuming(chip.assumed().layout());
    if (display != null && display.blanks(digitOf(column), line)) {
      String source =
          "the " + (line == 0 ? "ADATA" : "MDATA") + " of digit " + (digitOf(column) + 1);
      boolean whole = display.blanks(digitOf(column), 0) && display.blanks(digitOf(column), 1);
      return (whole ? moment : placed).from(source + " is turned off", displayWrite);
    }
    return explainData(placed, column, line - 1);
  }

  @Override
  protected final void sampleCoverage(Drive drawn, boolean lit) {
    coverage.sample(display, drawn, lineOf(slot()), lit);
    sampleWindow(lit && lineOf(slot()) > 0);
  }

  /** Shows the chip's own collector the outputs just drawn, of which a character may be lit. */
  protected abstract void sampleWindow(boolean characterLit);
}
