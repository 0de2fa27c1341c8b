package dev.pinstep.model.lc7981.internal;

import dev.pinstep.model.Finding;
import dev.pinstep.model.Origin;
import dev.pinstep.model.Setup;
import dev.pinstep.model.Timebase;
import dev.pinstep.model.internal.Units;
import dev.pinstep.model.lc7981.Lc7981Host;
import java.util.Arrays;

/** The bus to the host: the instruction register, the busy flag, and what DB shows. */
final class HostPort {
  /** The rest of the chip, as commands reach it. */
  interface Commands {
    /** Does a command. */
    void execute(Instruction instruction, int operand);

    /** Makes unknown what a command would have changed, since it may or may not have been done. */
    void doubt(Instruction instruction);

    /** Takes in that the instruction register was written, with another code if {@code anew}. */
    void instructed(boolean anew);
  }

  private static final long BUSY_EXTRA_NANOS = 200;

  /** A synchroniser, an edge detector and an output register. */
  private static final int FLAG_DELAY = 4;

  private static final int MAX_BUSY_TICKS = Instruction.BIT_SET.busyTicks(8);

  private final Setup setup;
  private final Registers registers;
  private final boolean liveFlag;
  private final Commands chip;
  private final Lc7981Coverage coverage;
  private final long[] busyCycles = new long[MAX_BUSY_TICKS + 1];

  /** The instruction register. */
  private int code = Registers.UNKNOWN;

  private long commandAt;
  private long readBegan;
  private boolean inReset;

  /** The first cycle in which the chip is certain not to be busy. */
  private long readyAt;

  HostPort(Setup setup, Registers registers, Commands chip, Lc7981Coverage coverage) {
    this.coverage = coverage;
    this.setup = setup;
    this.registers = registers;
    this.chip = chip;
    liveFlag = !setup.waives(Assumed.LIVE_BUSY) && setup.reading(Assumed.LIVE_BUSY).equals("live");
    Timebase time = setup.timebase();
    Arrays.setAll(
        busyCycles,
        ticks -> {
          long picos = Math.floorDiv(ticks * 1_000_000_000_000L, time.oscillator());
          return time.cycleAt(picos + 1000 * BUSY_EXTRA_NANOS - 1) + 1;
        });
  }

  /** Returns the cycles that the flag of a clone with a timing of its own may take to reach DB7. */
  static int flagDelay(Setup setup) {
    return setup.phase() == Setup.Phase.FREE ? FLAG_DELAY : 0;
  }

  /** Returns the first cycle in which DB7 is certain to show that the chip is not busy. */
  long flagShownAt() {
    return readyAt + flagDelay(setup);
  }

  /** Tells whether the instruction register is known to hold a code. */
  boolean holds(Instruction instruction) {
    return code == instruction.code;
  }

  long readyAt() {
    return readyAt;
  }

  /** Returns the cycle of the command that may keep the chip busy in a cycle, or -1 if none may. */
  long busySince(long cycle) {
    return cycle < readyAt ? commandAt : -1;
  }

  /** Returns the longest that any instruction keeps the chip busy. */
  long longestBusy() {
    return busyCycles[MAX_BUSY_TICKS];
  }

  /** Takes in that the chip may be busy until a cycle. */
  void busyUntil(long cycle) {
    readyAt = Math.max(readyAt, cycle);
  }

  /** RES has fallen. */
  void reset() {
    code = registers.keepsThroughReset() ? code : Registers.UNKNOWN;
  }

  /** Follows the bus while RES is low, if the clone may take writes then. */
  void followInReset(long before, long inputs, long cycle) {
    if (setup.waives(Assumed.RESET_WRITES) || setup.reading(Assumed.RESET_WRITES).equals("taken")) {
      follow(before, inputs, cycle);
    }
  }

  /** Follows the bus from one cycle's inputs to the next one's. */
  void follow(long before, long inputs, long cycle) {
    inReset = !Pins.RES_N.isHigh(inputs);
    if (Pins.isRead(inputs)) {
      if (!Pins.isRead(before)) {
        readBegan = cycle;
      }
      if (Pins.RS.isHigh(inputs) && Pins.SEEN_READY.isHigh(inputs)) {
        readyAt = Math.min(readyAt, cycle);
      }
    }
    if (!Pins.E.isHigh(before) || Pins.E.isHigh(inputs)) {
      return;
    }
    setup.observer().hostRead(cycle - 1, Pins.DB);
    if (Pins.RW.isHigh(before)) {
      coverage.busRead();
    }
    if (Pins.CS_N.isHigh(before)) {
      return;
    }
    int data = (int) Pins.DB.in(before);
    if (Pins.RW.isHigh(before)) {
      if (!Pins.RS.isHigh(before)) {
        command(true, data, cycle);
      } else {
        setup.observer().addressed(cycle);
        setup.observer().decoded(cycle, lcd -> ((Lc7981Host) lcd).readBusy());
      }
    } else if (Pins.RS.isHigh(before)) {
      boolean anew = code != (data & 0xF);
      code = isReady(cycle) || !anew ? data & 0xF : Registers.UNKNOWN;
      chip.instructed(anew);
    } else {
      command(false, data, cycle);
    }
  }

  private void command(boolean read, int data, long cycle) {
    setup.observer().addressed(cycle);
    boolean ready = isReady(cycle);
    Instruction instruction = Instruction.of(code);
    if (code < 0) {
      for (Instruction any : Instruction.values()) {
        if (read == (any == Instruction.READ_DATA)) {
          chip.doubt(any);
        }
      }
      startBusy(Instruction.BIT_SET, cycle);
      setup.observer().decoded(cycle, lcd -> echoRaw(read, data, (Lc7981Host) lcd));
    } else if (instruction == null || read != (instruction == Instruction.READ_DATA)) {
      String detail =
          "a data %s with instruction %s".formatted(read ? "read" : "write", Units.hex(code, 2));
      setup.observer().found(Finding.warning(cycle, "no such command", detail));
      startBusy(Instruction.MODE_CONTROL, cycle);
      int unused = code;
      setup.observer().decoded(cycle, lcd -> ((Lc7981Host) lcd).instruction(unused));
      setup.observer().decoded(cycle, lcd -> echoRaw(read, data, (Lc7981Host) lcd));
    } else {
      startBusy(instruction, cycle);
      coverage.commanded(read);
      setup.observer().decoded(cycle, lcd -> Echo.say(instruction, data, (Lc7981Host) lcd));
      if (ready
          && (!inReset || (instruction.isRegister() && !setup.waives(Assumed.RESET_WRITES)))) {
        chip.execute(instruction, data);
      } else {
        chip.doubt(instruction);
      }
    }
  }

  private static void echoRaw(boolean read, int data, Lc7981Host lcd) {
    if (read) {
      lcd.read(1);
    } else {
      lcd.data(data);
    }
  }

  private void startBusy(Instruction instruction, long cycle) {
    coverage.busyAfter(instruction);
    commandAt = cycle;
    busyUntil(cycle + busyCycles[instruction.busyTicks(registers.longestPitch())]);
  }

  private boolean isReady(long cycle) {
    if (cycle < readyAt) {
      Timebase time = setup.timebase();
      String detail =
          "%s after the last command, which may take %s"
              .formatted(
                  Units.time(time.picoseconds(cycle - commandAt)),
                  Units.time(time.picoseconds(readyAt - commandAt)));
      setup
          .observer()
          .found(Finding.violation(cycle, "command while busy", detail).shortBy(readyAt - cycle));
    }
    return cycle >= readyAt;
  }

  /** Sets DB. */
  void draw(Levels pins, long inputs, long cycle, int dataOutput) {
    boolean read = Pins.isRead(inputs);
    pins.set(Levels.DB_DRIVEN, read);
    pins.setData(
        Levels.DB, read && cycle >= readyAt ? answer(inputs, cycle, dataOutput) : Data.UNKNOWN);
    coverage.sampleBus(inputs, pins);
  }

  /** Returns what a read gives once the chip is certain not to be busy. */
  private int answer(long inputs, long cycle, int dataOutput) {
    if (!Pins.RS.isHigh(inputs)) {
      return code == Instruction.READ_DATA.code ? dataOutput : Data.UNKNOWN;
    }
    boolean live = (liveFlag ? cycle : readBegan) >= flagShownAt();
    return live && !Pins.SEEN_READY.isHigh(inputs)
        ? Data.withBit(Data.UNKNOWN, 7, false)
        : Data.UNKNOWN;
  }

  Origin explain(Origin moment, long inputs) {
    if (!Pins.isRead(inputs)) {
      return moment.from("the host is not reading", null);
    } else if (!Pins.RS.isHigh(inputs)) {
      return moment
          .from("the host reads the data output register", null)
          .assuming(Assumed.NO_PREFETCH);
    }
    Origin origin = moment.from("the host reads the busy flag, after the longest busy time", null);
    return readBegan < readyAt ? origin.assuming(Assumed.LIVE_BUSY) : origin;
  }
}
