package dev.pinstep.model.lc7981.internal;

import dev.pinstep.model.BasicHost;
import dev.pinstep.model.Wires;
import dev.pinstep.model.lc7981.Lc7981Host;
import dev.pinstep.model.lc7981.Lc7981Host.Cursor;
import dev.pinstep.model.lc7981.Lc7981Host.Mode;

/** Works the parallel bus. */
final class Lc7981Driver extends BasicHost implements Lc7981Host {
  private static final long ADDRESS_SET_UP_NANOS = 90;
  private static final long DATA_SET_UP_NANOS = 220;
  private static final long HOLD_NANOS = 20;
  private static final int BUSY_FLAG = 0x80;

  private Mode mode = Mode.GRAPHIC;
  private Cursor cursor = Cursor.OFF;
  private boolean displayOn = true;
  private boolean master = true;
  private boolean selected = true;

  Lc7981Driver(Wires wires) {
    super(wires);
  }

  private Lc7981Model model() {
    return (Lc7981Model) wires.model();
  }

  @Override
  public void modeControl(Mode source, Cursor style, boolean display, boolean asMaster) {
    cursor = style;
    displayOn = display;
    master = asMaster;
    mode(source);
  }

  @Override
  public void mode(Mode source) {
    mode = source;
    sendMode();
  }

  @Override
  public void cursor(Cursor style) {
    cursor = style;
    sendMode();
  }

  @Override
  public void display(boolean state) {
    displayOn = state;
    sendMode();
  }

  @Override
  public void master(boolean state) {
    master = state;
    sendMode();
  }

  private void sendMode() {
    int cursorBits =
        switch (cursor) {
          case OFF -> 0;
          case ON -> Registers.CURSOR;
          case CHARACTER_BLINK -> Registers.BLINK;
          case BLINK -> Registers.CURSOR | Registers.BLINK;
        };
    int style =
        switch (mode) {
          case GRAPHIC -> Registers.GRAPHIC;
          case BUILT_IN -> cursorBits;
          case EXTERNAL -> cursorBits | Registers.EXTERNAL_CG;
        };
    send(
        Instruction.MODE_CONTROL,
        style | (master ? Registers.MASTER : 0) | (displayOn ? Registers.DISPLAY_ON : 0));
  }

  @Override
  public void pitch(int horizontal, int vertical) {
    send(Instruction.CHARACTER_PITCH, (vertical - 1) << 4 | horizontal - 1);
  }

  @Override
  public void characters(int count) {
    send(Instruction.CHARACTER_COUNT, count - 1);
  }

  @Override
  public void lines(int count) {
    send(Instruction.TIME_DIVISION, count - 1);
  }

  @Override
  public void cursorLine(int line) {
    send(Instruction.CURSOR_POSITION, line - 1);
  }

  @Override
  public void start(int address) {
    startLower(address & 0xFF);
    startUpper(address >> 8);
  }

  @Override
  public void startLower(int value) {
    send(Instruction.START_LOWER, value);
  }

  @Override
  public void startUpper(int value) {
    send(Instruction.START_UPPER, value);
  }

  @Override
  public void addressLower(int value) {
    send(Instruction.CURSOR_LOWER, value);
  }

  @Override
  public void addressUpper(int value) {
    send(Instruction.CURSOR_UPPER, value);
  }

  @Override
  public void address(int address) {
    addressLower(address & 0xFF);
    addressUpper(address >> 8);
  }

  @Override
  public void write(byte[] bytes) {
    instruction(Instruction.WRITE_DATA.code);
    for (byte value : bytes) {
      data(value & 0xFF);
    }
  }

  @Override
  public void text(int address, String text) {
    address(address);
    write(codes(text));
  }

  @Override
  public void setBit(int bit) {
    send(Instruction.BIT_SET, bit);
  }

  @Override
  public void clearBit(int bit) {
    send(Instruction.BIT_CLEAR, bit);
  }

  @Override
  public void read(int count) {
    instructToRead();
    for (int i = 0; i < count; i++) {
      beginDataRead();
      endRead();
    }
  }

  @Override
  public int readByte() {
    instructToRead();
    beginDataRead();
    int value = (int) wires.sample().value(Pins.DB.outputBit(), Pins.DB.width());
    endRead();
    return value;
  }

  @Override
  public void expectRead(byte[] bytes) {
    instructToRead();
    for (byte value : bytes) {
      beginDataRead();
      wires.expect(Pins.DB, value & 0xFF, 0xFF);
      endRead();
    }
  }

  @Override
  public void readBusy() {
    beginRead(true);
    endRead();
  }

  @Override
  public void expectReady() {
    beginRead(true);
    wires.hold(model().busyCycles() + HostPort.flagDelay(wires.setup()) + wires.latency() + 1);
    wires.expect(Pins.DB, 0, BUSY_FLAG);
    endRead();
  }

  /** Each poll is a read of its own, so this does not rest on DB7 staying live. */
  @Override
  public void pollBusy() {
    while (true) {
      boolean overdue = model().busyCycles() == 0;
      wires.hold(overdue ? HostPort.flagDelay(wires.setup()) : 0);
      beginRead(true);
      if (wires.sample().level(Pins.DB, 7) == 0) {
        drive(Pins.SEEN_READY, true);
        holdAtLeast(0);
        drive(Pins.SEEN_READY, false);
        endRead();
        return;
      }
      endRead();
      if (overdue) {
        wires.fail("the busy flag is not 0 after the longest busy time");
        return;
      }
    }
  }

  @Override
  public void showBlink() {
    wires.showPeriod(2L * DotGenerator.BLINK_FRAMES * model().frameTicks());
  }

  @Override
  public void expectText(int column, int row, String text) {
    int pitch = model().horizontalPitch();
    int rows = model().verticalPitch();
    wires.expect(column * pitch, row * rows, lettering(text, pitch, Math.min(rows, 7)));
  }

  @Override
  public void instruction(int code) {
    writeCycle(true, code);
  }

  @Override
  public void data(int value) {
    writeCycle(false, value);
  }

  @Override
  public void register(int code, int value) {
    instruction(code);
    data(value);
  }

  private void send(Instruction instruction, int value) {
    register(instruction.code, value);
  }

  @Override
  public void select(boolean state) {
    selected = state;
  }

  @Override
  public void sync() {
    drive(Pins.SYNC_N, false);
    wires.hold(Math.max(wires.minPulse(), wires.setup().timebase().cyclesOfTicks(1)));
    wires.apply(Pins.SYNC_N.released(wires.inputs()));
    holdAtLeast(0);
  }

  private void writeCycle(boolean toInstruction, int value) {
    wires.hold(model().busyCycles());
    drive(Pins.DB, value);
    raiseEnable(toInstruction, false);
    lowerEnable();
    wires.apply(Pins.DB.released(wires.inputs()));
  }

  /** A clone may fetch when 0DH is written, so reads in a row have it written only once. */
  private void instructToRead() {
    if (!selected || !model().isReadingData()) {
      instruction(Instruction.READ_DATA.code);
    }
  }

  private void beginDataRead() {
    wires.hold(model().busyCycles());
    beginRead(false);
  }

  private void beginRead(boolean flag) {
    raiseEnable(flag, true);
    wires.hold(wires.latency());
  }

  /** The clone needs its latency to let go of the bus. */
  private void endRead() {
    lowerEnable();
    wires.hold(wires.latency());
  }

  private void raiseEnable(boolean registerSelect, boolean read) {
    drive(Pins.CS_N, !selected);
    drive(Pins.RS, registerSelect);
    drive(Pins.RW, read);
    holdAtLeast(ADDRESS_SET_UP_NANOS);
    drive(Pins.E, true);
    holdAtLeast(DATA_SET_UP_NANOS);
  }

  private void lowerEnable() {
    drive(Pins.E, false);
    holdAtLeast(HOLD_NANOS);
    drive(Pins.CS_N, true);
  }
}
