package dev.pinstep.model.lc7981.internal;

import dev.pinstep.model.Observer;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** The host's way to the display RAM: one access of 2T in each character time. */
final class RamPort {

  /** A command that needs the RAM, with the cursor address that it found. */
  record Access(Instruction instruction, int address, int operand, long cycle) {}

  private final Registers registers;
  private final DisplayRam ram;
  private final Levels pins;
  private final Observer observer;

  /** More than one access waits only if a clone says that it is ready before its slot has come. */
  private final Deque<Access> waiting = new ArrayDeque<>();

  private @Nullable Access current;
  private @Nullable Access hurried;
  private boolean writing;
  private boolean hasRead;
  private int ticksIntoAccess;

  /** The data output register. */
  int dataOutput = Data.UNKNOWN;

  /** The cursor address as the display sees it: it counts up only as an access ends. */
  int shownCursor = Registers.UNKNOWN;

  RamPort(Registers registers, DisplayRam ram, Levels pins, Observer observer) {
    this.registers = registers;
    this.ram = ram;
    this.pins = pins;
    this.observer = observer;
  }

  boolean isIdle() {
    return waiting.isEmpty();
  }

  /** Takes a command that needs the RAM. */
  void request(Instruction instruction, int operand, long cycle) {
    waiting.add(new Access(instruction, registers.cursorAddress(), operand, cycle));
    registers.advanceCursor();
    if (instruction == Instruction.BIT_CLEAR || instruction == Instruction.BIT_SET) {
      // The byte may pass through the data output register on its way back.
      dataOutput = Data.UNKNOWN;
    }
  }

  /** Takes in that such a command may or may not have been done. */
  void doubt(Instruction instruction, long cycle) {
    if (instruction != Instruction.READ_DATA) {
      doubtWrite(registers.cursorAddress(), cycle);
    }
    registers.forgetCursor();
    dataOutput = Data.UNKNOWN;
    cursorChanged();
  }

  void cursorChanged() {
    if (isIdle()) {
      shownCursor = registers.cursorAddress();
    }
  }

  void tick(int dot) {
    if (current != null && ++ticksIntoAccess == 2) {
      end(current);
    }
    if (dot == registers.hostSlot() && !isIdle()) {
      begin(waiting.element());
    }
  }

  void half() {
    if (writing) {
      pins.set(Levels.WE, ticksIntoAccess > 0);
    }
  }

  private void begin(Access access) {
    current = access;
    ticksIntoAccess = 0;
    writing = access.instruction == Instruction.WRITE_DATA || hasRead;
    pins.setNumber(Levels.MA, access.address);
    if (writing) {
      pins.set(Levels.MD_DRIVEN, true);
      pins.setData(Levels.MD, result(access));
    }
  }

  private void end(Access access) {
    boolean finished = writing || access.instruction == Instruction.READ_DATA;
    releaseBus();
    hasRead = !finished;
    if (finished) {
      complete(waiting.remove());
    }
  }

  /** In character mode a board may or may not pass the top four address bits to its RAM. */
  private int read(Access access) {
    return access.address > 0xFFF && registers.mayBeInCharacterMode
        ? Data.UNKNOWN
        : ram.read(access.address);
  }

  private int result(Access access) {
    return access.instruction == Instruction.WRITE_DATA
        ? access.operand
        : Data.withBit(read(access), access.operand & 7, access.instruction == Instruction.BIT_SET);
  }

  private void complete(Access access) {
    if (access.instruction == Instruction.READ_DATA) {
      dataOutput = read(access);
    } else if (access.address < 0) {
      doubtWrite(access.address, access.cycle);
    } else {
      int data = result(access);
      ram.write(access.address, data, access.instruction, access.cycle);
      observer.memoryWritten(
          access.cycle, access.address, Data.value(data), Data.unknownBits(data));
    }
    shownCursor = isIdle() ? registers.cursorAddress() : waiting.element().address;
  }

  /** Takes in that a byte may or may not have been written. */
  private void doubtWrite(int address, long cycle) {
    ram.forget(address);
    observer.memoryInDoubt(cycle);
  }

  /** Does all waiting accesses at once, for when the model cannot tell their slots. */
  void hurry() {
    while (!isIdle()) {
      hurried = waiting.remove();
      complete(hurried);
    }
    releaseBus();
  }

  /**
   * Drops the accesses that are under way, which may or may not have been done.
   *
   * @param busySince the cycle of the command that may still keep the chip busy, or -1
   */
  void drop(long busySince) {
    if (hurried != null && hurried.cycle == busySince) {
      waiting.add(hurried);
    }
    hurried = null;
    for (Access access : waiting) {
      if (access.instruction != Instruction.READ_DATA) {
        doubtWrite(access.address, access.cycle);
      }
      dataOutput = Data.UNKNOWN;
      registers.forgetCursor();
    }
    waiting.clear();
    releaseBus();
    cursorChanged();
  }

  private void releaseBus() {
    current = null;
    writing = false;
    hasRead = false;
    pins.set(Levels.WE, true);
    pins.set(Levels.MD_DRIVEN, false);
    pins.forget(Levels.MD);
  }

  /** Returns the access that has the bus, if one has. */
  @Nullable Access current() {
    return current;
  }
}
