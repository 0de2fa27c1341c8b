package dev.pinstep.scoreboards.internal.lc75811;

import dev.pinstep.model.ccb.CharacterHost.Side;
import dev.pinstep.model.ccb.Duty;
import dev.pinstep.model.lc75811.Lc75811Host;
import dev.pinstep.scoreboards.internal.ccb.CharacterTraffic;
import dev.pinstep.scoreboards.internal.random.Dice;
import dev.pinstep.scoreboards.internal.random.Moves;

/** The LC75811's own random traffic: its window and its ADRAM. */
final class Lc75811Traffic extends CharacterTraffic<Lc75811Host> {
  private static final int DIGITS = 12;
  private static final int DCRAM_SIZE = 48;

  /** The DCRAM address of digit 1. */
  private int first;

  Lc75811Traffic(Lc75811Host lcd, Dice dice) {
    super(lcd, dice, Lc75811Host.ADDRESS, DCRAM_SIZE);
  }

  @Override
  protected Moves ownMoves() {
    return new Moves()
        .add(2, this::window)
        .add(3, this::shift)
        .add(2, this::accessory)
        .add(2, () -> accessories(dice.between(2, DIGITS + 2)));
  }

  @Override
  protected void layOut(Duty duty) {
    lcd.duty(duty);
    window();
  }

  @Override
  protected void fillAccessories() {
    for (int digit = 0; digit < DIGITS; digit++) {
      lcd.accessory(digit, dice.edgy(0, 0x1F));
    }
  }

  @Override
  protected int shownAddress() {
    return (first + dice.edgy(0, DIGITS - 1)) % DCRAM_SIZE;
  }

  @Override
  protected void instructAsleep() {
    switch (dice.between(0, 3)) {
      case 0 -> lcd.duty(dice.pick(Duty.values()));
      case 1 -> lcd.window(shownAddress(), dice.between(0, DIGITS - 1));
      case 2 -> lcd.shift(dice.pick(Side.values()), true, true);
      default -> accessory();
    }
  }

  private void window() {
    first = dice.edgy(0, DCRAM_SIZE - 1);
    lcd.window(first, dice.edgy(0, DIGITS - 1));
  }

  private void shift() {
    Side side = dice.pick(Side.values());
    for (int i = dice.between(1, 6); i > 0; i--) {
      boolean characters = !dice.oneIn(4);
      lcd.shift(side, characters, !dice.oneIn(4));
      if (characters) {
        first = Math.floorMod(first + (side == Side.LEFT ? 1 : -1), DCRAM_SIZE);
      }
    }
  }

  private void accessory() {
    lcd.accessory(dice.edgy(0, DIGITS - 1), dice.edgy(0, 0x1F));
  }

  /** The upper three bits of each word are don't-care. */
  private void accessories(int count) {
    lcd.incrementAccessory(dice.edgy(0, DIGITS - 1), dice.edgy(0, 0x1F));
    for (int i = 2; i < count; i++) {
      lcd.next(dice.between(0, 0xFF));
    }
    lcd.last(dice.between(0, 0xFF));
  }
}
