package dev.pinstep.model.lc7981.internal;

/** Which character of the frame is being fetched, and from where for each screen. */
final class RefreshCounter {
  private final Registers registers;

  long frame;
  int line;
  int column;

  /** The start address that this frame began with. */
  private int start = Registers.UNKNOWN;

  private int lineStart;
  private int lowerOffset;
  private int row;
  private int addressMask;

  RefreshCounter(Registers registers) {
    this.registers = registers;
  }

  void rewind() {
    frame = 0;
    line = 0;
    column = 0;
  }

  boolean atFrameEnd() {
    return column == registers.characters - 1 && line == registers.lines - 1;
  }

  void beginCharacter() {
    if (column == 0) {
      if (line == 0) {
        readStartAddress();
      }
      beginLine();
    }
  }

  void readStartAddress() {
    boolean layoutKnown =
        registers.graphic() == 1 || (registers.graphic() == 0 && registers.verticalPitch > 0);
    start = layoutKnown ? registers.startAddress() : Registers.UNKNOWN;
  }

  private void beginLine() {
    boolean graphic = registers.graphic() != 0;
    int rows = graphic ? 1 : Math.max(1, registers.verticalPitch);
    lineStart = start + line / rows * registers.characters;
    lowerOffset = registers.lines / rows * registers.characters;
    row = line % rows;
    addressMask = graphic ? 0xFFFF : 0xFFF;
  }

  /** Makes the addresses unknown until the next frame. */
  void forgetAddresses() {
    start = Registers.UNKNOWN;
  }

  int upperAddress() {
    return address(0);
  }

  /** Tells whether the upper screen's address has run past the end of its range. */
  boolean hasWrapped() {
    return (start & addressMask) + lineStart - start + column > addressMask;
  }

  int lowerAddress() {
    return address(lowerOffset);
  }

  private int address(int offset) {
    return start < 0 ? Registers.UNKNOWN : (lineStart + offset + column & addressMask) | row << 12;
  }

  void next() {
    if (++column == registers.characters) {
      column = 0;
      if (++line == registers.lines) {
        line = 0;
        frame++;
      }
    }
  }

  /** Moves on by any number of characters, as if each had begun. */
  void jump(long characters) {
    long position = (long) line * registers.characters + column + characters;
    long perFrame = (long) registers.lines * registers.characters;
    if (position >= perFrame) {
      readStartAddress();
    }
    frame += position / perFrame;
    line = (int) (position % perFrame / registers.characters);
    column = (int) (position % registers.characters);
    beginLine();
  }
}
