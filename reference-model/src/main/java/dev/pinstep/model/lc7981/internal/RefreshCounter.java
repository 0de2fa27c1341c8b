package dev.pinstep.model.lc7981.internal;

import dev.pinstep.model.Setup;

/** Which character of the frame is being fetched, and from where for each screen. */
final class RefreshCounter {
  private final Registers registers;

  final RefreshAddresses addresses;

  long frame;
  int line;
  int column;

  RefreshCounter(Setup setup, Registers registers) {
    this.registers = registers;
    addresses = new RefreshAddresses(setup, registers);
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
        addresses.beginFrame();
      }
      addresses.beginLine(line);
    }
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
      addresses.beginFrame();
    }
    frame += position / perFrame;
    line = (int) (position % perFrame / registers.characters);
    column = (int) (position % registers.characters);
    addresses.beginLine(line);
  }
}
