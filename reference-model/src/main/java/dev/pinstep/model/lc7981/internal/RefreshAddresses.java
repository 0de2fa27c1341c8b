package dev.pinstep.model.lc7981.internal;

import dev.pinstep.model.Setup;

/**
 * Where each screen takes a character of a line from. In character mode an address holds the row.
 */
final class RefreshAddresses {
  private final Registers registers;
  private final String lowerScreen;
  private final boolean lowerScreenWaived;
  private int start = Registers.UNKNOWN;
  private int mask;
  private int upperOffset;
  private int upperRow;
  private int lowerOffset;
  private int lowerRow;

  RefreshAddresses(Setup setup, Registers registers) {
    this.registers = registers;
    lowerScreen = setup.reading(Assumed.LOWER_SCREEN);
    lowerScreenWaived = setup.waives(Assumed.LOWER_SCREEN);
  }

  /** Takes the start address for a frame. */
  void beginFrame() {
    boolean layoutKnown =
        registers.graphic() == 1 || (registers.graphic() == 0 && registers.verticalPitch > 0);
    start = layoutKnown ? registers.startAddress() : Registers.UNKNOWN;
  }

  /** Makes the addresses unknown until the next frame. */
  void forget() {
    start = Registers.UNKNOWN;
  }

  void beginLine(int line) {
    boolean graphic = registers.graphic() != 0;
    int rows = graphic ? 1 : Math.max(1, registers.verticalPitch);
    int cut = Math.max(0, registers.lines) % rows;
    int lowerLine =
        line
            + registers.lines
            + switch (lowerScreen) {
              case "next-line" -> 0;
              case "next-row" -> (rows - cut) % rows;
              default -> -cut;
            };
    mask = graphic ? 0xFFFF : 0xFFF;
    upperOffset = line / rows * registers.characters;
    upperRow = line % rows;
    lowerOffset = lowerLine / rows * registers.characters;
    lowerRow = lowerScreenWaived && cut != 0 ? Registers.UNKNOWN : lowerLine % rows;
  }

  int upper(int column) {
    return address(upperOffset + column, upperRow);
  }

  int lower(int column) {
    return address(lowerOffset + column, lowerRow);
  }

  /** Tells whether the upper screen's address has run past the end of its range. */
  boolean hasWrapped(int column) {
    return (start & mask) + upperOffset + column > mask;
  }

  private int address(int offset, int row) {
    return start < 0 || row < 0 ? Registers.UNKNOWN : ((start + offset) & mask) | row << 12;
  }
}
