package dev.pinstep.scoreboards.internal.lc75810;

import dev.pinstep.model.ccb.CharacterHost.Side;
import dev.pinstep.model.ccb.Duty;
import dev.pinstep.model.lc75810.Lc75810Host;
import dev.pinstep.model.lc75810.Lc75810Host.Structure;
import dev.pinstep.model.lc75810.Lc75810Host.Way;
import dev.pinstep.scoreboards.internal.ccb.CharacterTraffic;
import dev.pinstep.scoreboards.internal.random.Dice;
import dev.pinstep.scoreboards.internal.random.Moves;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The LC75810's own random traffic: its techniques, scrolling, longer writes and contrast. */
final class Lc75810Traffic extends CharacterTraffic<Lc75810Host> {
  private static final int DCRAM_SIZE = 64;
  private static final int CELL_WIDTH = 6;

  /** The digits that are on the panel at either font width. */
  private static final int DIGITS = 13;

  private final Supplier<Structure> structures;
  private final Supplier<Integer> widths;
  private final Supplier<Boolean> frameRates;
  private final Supplier<Integer> contrastSteps;

  private int cellsInLine = DCRAM_SIZE;
  private int cellHeight = Duty.EIGHTH.commons();
  private boolean fast;

  // The dot of the sheet of cells that is at the panel's top left.
  private int left;
  private int top;

  Lc75810Traffic(Lc75810Host lcd, Dice dice) {
    super(lcd, dice, Lc75810Host.ADDRESS, DCRAM_SIZE);
    structures = dice.deck(List.of(Structure.values()));
    widths = dice.deck(List.of(5, 6));
    frameRates = dice.deck(List.of(false, true, true, true));
    contrastSteps = dice.deck(IntStream.rangeClosed(0, 10).boxed().toList());
  }

  @Override
  protected Moves ownMoves() {
    return new Moves()
        .add(2, this::window)
        .add(3, this::scroll)
        .add(2, () -> lcd.burst(target(), text(dice.edgy(2, 16))))
        .add(1, this::fillAccessories)
        .add(2, this::twoGlyphs)
        .add(2, this::contrast);
  }

  @Override
  protected void layOut(Duty duty) {
    Structure structure = structures.get();
    boolean wasFast = fast;
    fast = frameRates.get();
    cellHeight = duty.commons();
    cellsInLine =
        switch (structure) {
          case ONE_LINE -> DCRAM_SIZE;
          case TWO_LINES -> DCRAM_SIZE / 2;
          case FOUR_LINES -> DCRAM_SIZE / 4;
        };
    lcd.technique(duty, structure, widths.get(), fast);
    window();
    if (fast != wasFast) {
      // After a change of FC the frame's phase is unknown until it has been held.
      lcd.sleep(true);
      lcd.sleep(false);
    }
  }

  @Override
  protected void fillAccessories() {
    lcd.accessories(dice.bits(80));
  }

  @Override
  protected int shownAddress() {
    int line = Math.floorMod(Math.floorDiv(top, cellHeight), DCRAM_SIZE / cellsInLine);
    int cell = Math.floorDiv(left, CELL_WIDTH) + dice.edgy(0, DIGITS - 1);
    return line * cellsInLine + Math.floorMod(cell, cellsInLine);
  }

  @Override
  protected void instructAsleep() {
    switch (dice.between(0, 4)) {
      case 0 -> lcd.duty(dice.pick(Duty.values()));
      case 1 -> lcd.window(shownAddress(), 1, 1);
      case 2 -> lcd.scroll(Side.LEFT, 1, Way.UP, 1);
      case 3 -> fillAccessories();
      default -> contrast();
    }
  }

  private void window() {
    int address = dice.edgy(0, DCRAM_SIZE - 1);
    int column = dice.edgy(0, CELL_WIDTH - 1);
    int row = dice.edgy(0, cellHeight - 1);
    lcd.window(address, column, row);
    left = address % cellsInLine * CELL_WIDTH + column;
    top = address / cellsInLine * cellHeight + row;
  }

  private void scroll() {
    Side side = dice.pick(Side.values());
    Way way = dice.pick(Way.values());
    for (int i = dice.between(1, 4); i > 0; i--) {
      int columns = dice.edgy(0, CELL_WIDTH);
      int rows = dice.edgy(0, cellHeight);
      lcd.scroll(side, columns, way, rows);
      left += side == Side.LEFT ? columns : -columns;
      top += way == Way.UP ? rows : -rows;
    }
  }

  /** The addresses differ: the datasheet does not say which of two glyphs for one is kept. */
  private void twoGlyphs() {
    int first = dice.edgy(0, 0xF);
    lcd.glyphs(first, glyph(), first ^ dice.between(1, 0xF), glyph());
  }

  private void contrast() {
    lcd.contrast(contrastSteps.get(), !dice.oneIn(6));
  }
}
