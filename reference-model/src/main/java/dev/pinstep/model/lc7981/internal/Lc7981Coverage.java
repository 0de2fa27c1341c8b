package dev.pinstep.model.lc7981.internal;

import dev.pinstep.model.CoverGroup;
import dev.pinstep.model.Observer;
import java.util.List;
import java.util.stream.Stream;

/** What the LC7981's buses are to be tested with, and which of that one model reaches. */
final class Lc7981Coverage {

  private static final List<String> COMMANDS =
      List.of("a data write", "a data read", "a bit clear", "a bit set");

  static final CoverGroup RAM = new CoverGroup("RAM", Pins.WE_N);
  private static final long[][] WRITE =
      RAM.cross(
          "%s with Hp = %s",
          List.of("a data write", "a bit clear", "a bit set"), DotCoverage.PITCHES);
  private static final long[][] BIT =
      RAM.cross("%s of bit %s", List.of("a clear", "a set"), List.of(0, 1, 2, 3, 4, 5, 6, 7));
  private static final long COUNTED_CARRY =
      RAM.point("a write after the cursor address counted into its upper byte");
  private static final long WRITTEN_CARRY =
      RAM.point("a write after a new lower cursor address carried");
  private static final long WHILE_WAITING = RAM.point("a write while scanning waits");

  static final CoverGroup BUS = new CoverGroup("host bus", Pins.DB);
  private static final long[] READY =
      BUS.each(
          "the busy flag is 0 after %s",
          Stream.concat(Stream.of("a register write"), COMMANDS.stream()).toArray());
  private static final long[] READ =
      BUS.each("%s", "the read after the dummy read", "a later read");
  private static final long DESELECTED = BUS.point("a read with CS high");

  static final CoverGroup CONTROL = new CoverGroup("control", Pins.CL2);
  private static final long RESET = CONTROL.point("RES while the panel is scanned");
  private static final long RESTART = CONTROL.point("SYNC restarts a slave in mid-frame");
  private static final long IN_STEP = CONTROL.point("SYNC finds a slave in step");

  static final List<CoverGroup> ALL =
      List.of(DotCoverage.FRAME, DotCoverage.DOTS, DotCoverage.LOWER, RAM, BUS, CONTROL);

  private final Observer observer;
  private final Registers registers;
  private Instruction last = Instruction.MODE_CONTROL;
  private long readsInARow;
  private long onTheBus;

  Lc7981Coverage(Observer observer, Registers registers) {
    this.observer = observer;
    this.registers = registers;
  }

  /** The chip is busy as after an instruction. */
  void busyAfter(Instruction instruction) {
    last = instruction;
  }

  /** The chip got a command that it knows. */
  void commanded(boolean read) {
    readsInARow = read ? readsInARow + 1 : 0;
  }

  /** DB was set. */
  void sampleBus(long inputs, Levels pins) {
    if (Pins.CS_N.isHigh(inputs)) {
      onTheBus = DESELECTED;
    } else if (Pins.RS.isHigh(inputs)) {
      int kind = Math.max(0, last.code - Instruction.WRITE_DATA.code + 1);
      onTheBus = (pins.unknown & Levels.DB) != Levels.DB ? READY[kind] : 0;
    } else {
      boolean known = (pins.unknown & Levels.DB) == 0;
      onTheBus = known && readsInARow > 0 ? READ[readsInARow == 1 ? 0 : 1] : 0;
    }
  }

  /** E fell at the end of a read. */
  void busRead() {
    observer.covered(BUS, onTheBus);
  }

  /** An access is about to go to the RAM, whose pins are compared. */
  void accessing(Instruction instruction, int operand, boolean scanning) {
    if (instruction == Instruction.READ_DATA || registers.cursorAddress() < 0) {
      return;
    }
    int pitch = registers.longestPitch() - 6;
    long kind =
        switch (instruction) {
          case BIT_CLEAR -> WRITE[1][pitch] | BIT[0][operand & 7];
          case BIT_SET -> WRITE[2][pitch] | BIT[1][operand & 7];
          default -> WRITE[0][pitch];
        };
    long carry =
        switch (registers.carry) {
          case NONE -> 0;
          case COUNTED -> COUNTED_CARRY;
          case WRITTEN -> WRITTEN_CARRY;
        };
    observer.covered(RAM, kind | carry | (scanning ? 0 : WHILE_WAITING));
  }

  /** RES is low. */
  void resetting(boolean scanning) {
    observer.covered(CONTROL, scanning ? RESET : 0);
  }

  /** SYNC fell at a slave whose scan is compared. */
  void synchronising(boolean inStep) {
    observer.covered(CONTROL, inStep ? IN_STEP : RESTART);
  }
}
