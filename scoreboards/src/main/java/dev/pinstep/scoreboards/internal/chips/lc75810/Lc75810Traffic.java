package dev.pinstep.scoreboards.internal.chips.lc75810;

import dev.pinstep.model.ccb.CharacterHost.Side;
import dev.pinstep.model.ccb.Duty;
import dev.pinstep.model.lc75810.Lc75810Host;
import dev.pinstep.model.lc75810.Lc75810Host.Structure;
import dev.pinstep.model.lc75810.Lc75810Host.Way;
import dev.pinstep.scoreboards.internal.chips.ccb.CharacterTraffic;
import dev.pinstep.scoreboards.internal.chips.random.RandomChoices;
import dev.pinstep.scoreboards.internal.chips.random.WeightedMoves;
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

  Lc75810Traffic(Lc75810Host lcd, RandomChoices random) {
    super(lcd, random, Lc75810Host.ADDRESS, DCRAM_SIZE);
    structures = random.inRounds(List.of(Structure.values()));
    widths = random.inRounds(List.of(5, 6));
    frameRates = random.inRounds(List.of(false, true, true, true));
    contrastSteps = random.inRounds(IntStream.rangeClosed(0, 10).boxed().toList());
  }

  @Override
  protected WeightedMoves ownMoves() {
    return new WeightedMoves()
        .add(2, this::window)
        .add(3, this::scroll)
        .add(2, () -> lcd.burst(target(), text(random.edgy(2, 16))))
        .add(1, this::fillAccessories)
        .add(2, this::twoGlyphs)
        .add(2, this::contrast);
  }

  @Override
  protected void layOut(Duty duty) {
    Structure structure = structures.get();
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
  }

  @Override
  protected void changeLayout(Duty duty) {
    boolean wasFast = fast;
    layOut(duty);
    if (fast != wasFast) {
      // After a change of FC the frame's phase is unknown until it has been held.
      lcd.sleep(true);
      lcd.sleep(false);
    }
  }

  @Override
  protected void fillAccessories() {
    lcd.accessories(random.bits(80));
  }

  @Override
  protected int shownAddress() {
    int line = Math.floorMod(Math.floorDiv(top, cellHeight), DCRAM_SIZE / cellsInLine);
    int cell = Math.floorDiv(left, CELL_WIDTH) + random.edgy(0, DIGITS - 1);
    return line * cellsInLine + Math.floorMod(cell, cellsInLine);
  }

  @Override
  protected void instructAsleep() {
    switch (random.between(0, 4)) {
      case 0 -> lcd.duty(random.pick(Duty.values()));
      case 1 -> lcd.window(shownAddress(), 1, 1);
      case 2 -> lcd.scroll(Side.LEFT, 1, Way.UP, 1);
      case 3 -> fillAccessories();
      default -> contrast();
    }
  }

  private void window() {
    int address = random.edgy(0, DCRAM_SIZE - 1);
    int column = random.edgy(0, CELL_WIDTH - 1);
    int row = random.edgy(0, cellHeight - 1);
    lcd.window(address, column, row);
    left = address % cellsInLine * CELL_WIDTH + column;
    top = address / cellsInLine * cellHeight + row;
  }

  private void scroll() {
    Side side = random.pick(Side.values());
    Way way = random.pick(Way.values());
    for (int i = random.between(1, 4); i > 0; i--) {
      int columns = random.edgy(0, CELL_WIDTH);
      int rows = random.edgy(0, cellHeight);
      lcd.scroll(side, columns, way, rows);
      left += side == Side.LEFT ? columns : -columns;
      top += way == Way.UP ? rows : -rows;
    }
  }

  /** The addresses differ: the datasheet does not say which of two glyphs for one is kept. */
  private void twoGlyphs() {
    int first = random.edgy(0, 0xF);
    lcd.glyphs(first, glyph(), first ^ random.between(1, 0xF), glyph());
  }

  private void contrast() {
    lcd.contrast(contrastSteps.get(), !random.oneIn(6));
  }
}
