package dev.pinstep.scoreboards.internal.chips.lc75811;

import dev.pinstep.model.ccb.CharacterHost.Side;
import dev.pinstep.model.ccb.Duty;
import dev.pinstep.model.lc75811.Lc75811Host;
import dev.pinstep.scoreboards.internal.chips.ccb.CharacterTraffic;
import dev.pinstep.scoreboards.internal.chips.random.RandomChoices;
import dev.pinstep.scoreboards.internal.chips.random.WeightedMoves;

/** The LC75811's own random traffic: its window and its ADRAM. */
final class Lc75811Traffic extends CharacterTraffic<Lc75811Host> {
  private static final int DIGITS = 12;
  private static final int DCRAM_SIZE = 48;

  /** The DCRAM address of digit 1. */
  private int first;

  Lc75811Traffic(Lc75811Host lcd, RandomChoices random) {
    super(lcd, random, Lc75811Host.ADDRESS, DCRAM_SIZE);
  }

  @Override
  protected WeightedMoves ownMoves() {
    return new WeightedMoves()
        .add(2, this::window)
        .add(3, this::shift)
        .add(2, this::accessory)
        .add(2, () -> accessories(random.between(2, DIGITS + 2)));
  }

  @Override
  protected void layOut(Duty duty) {
    lcd.duty(duty);
    window();
  }

  @Override
  protected void fillAccessories() {
    for (int digit = 0; digit < DIGITS; digit++) {
      lcd.accessory(digit, random.edgy(0, 0x1F));
    }
  }

  @Override
  protected int shownAddress() {
    return (first + random.edgy(0, DIGITS - 1)) % DCRAM_SIZE;
  }

  @Override
  protected void instructAsleep() {
    switch (random.between(0, 3)) {
      case 0 -> lcd.duty(random.pick(Duty.values()));
      case 1 -> lcd.window(shownAddress(), random.between(0, DIGITS - 1));
      case 2 -> lcd.shift(random.pick(Side.values()), true, true);
      default -> accessory();
    }
  }

  private void window() {
    first = random.edgy(0, DCRAM_SIZE - 1);
    lcd.window(first, random.edgy(0, DIGITS - 1));
  }

  private void shift() {
    Side side = random.pick(Side.values());
    for (int i = random.between(1, 6); i > 0; i--) {
      boolean characters = !random.oneIn(4);
      lcd.shift(side, characters, !random.oneIn(4));
      if (characters) {
        first = Math.floorMod(first + (side == Side.LEFT ? 1 : -1), DCRAM_SIZE);
      }
    }
  }

  private void accessory() {
    lcd.accessory(random.edgy(0, DIGITS - 1), random.edgy(0, 0x1F));
  }

  /** The upper three bits of each word are don't-care. */
  private void accessories(int count) {
    lcd.incrementAccessory(random.edgy(0, DIGITS - 1), random.edgy(0, 0x1F));
    for (int i = 2; i < count; i++) {
      lcd.next(random.between(0, 0xFF));
    }
    lcd.last(random.between(0, 0xFF));
  }
}
