package dev.pinstep.model.lc75810.internal;

/**
 * Where the display stands on the DCRAM, which is a sheet of lines of character cells. This is AC
 * and SC together.
 *
 * @param cellsInLine 64, 32 or 16
 * @param cellHeight the rows of a cell, the last one blank
 * @param x the sheet's column at the left edge
 * @param y the sheet's row at the top edge
 */
record Window(int cellsInLine, int cellHeight, int x, int y) {
  /** The columns of a cell, the last one blank. */
  static final int CELL_WIDTH = 6;

  private static final int CELLS = 64;

  /** Returns the window for a DCRAM address and the dot addresses HA and VA. */
  static Window at(int cellsInLine, int cellHeight, int address, int column, int row) {
    return new Window(
        cellsInLine,
        cellHeight,
        address % cellsInLine * CELL_WIDTH + column,
        address / cellsInLine * cellHeight + row);
  }

  /** Returns the window so many dots further right and down. It wraps both ways. */
  Window moved(int right, int down) {
    return new Window(
        cellsInLine,
        cellHeight,
        Math.floorMod(x + right, cellsInLine * CELL_WIDTH),
        Math.floorMod(y + down, CELLS / cellsInLine * cellHeight));
  }

  /** Returns AC. */
  int address() {
    return y / cellHeight * cellsInLine + x / CELL_WIDTH;
  }

  /** Returns HA. */
  int column() {
    return x % CELL_WIDTH;
  }

  /** Returns VA. */
  int row() {
    return y % cellHeight;
  }

  /** Tells whether the top left dot lies in the space between characters. */
  boolean isOnSpace() {
    return column() == CELL_WIDTH - 1 || row() == cellHeight - 1;
  }
}
