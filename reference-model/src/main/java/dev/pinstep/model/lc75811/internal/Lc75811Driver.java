package dev.pinstep.model.lc75811.internal;

import dev.pinstep.model.Bits;
import dev.pinstep.model.Font;
import dev.pinstep.model.Picture;
import dev.pinstep.model.Wires;
import dev.pinstep.model.ccb.CharacterHost.Side;
import dev.pinstep.model.ccb.Duty;
import dev.pinstep.model.ccb.internal.character.CharacterDriver;
import dev.pinstep.model.ccb.internal.character.Opcode;
import dev.pinstep.model.lc75811.Lc75811Host;

/** Puts the LC75811's own instructions on the bus. */
final class Lc75811Driver extends CharacterDriver implements Lc75811Host {
  Lc75811Driver(Wires wires) {
    super(wires, Lc75811.CHIP);
  }

  @Override
  protected Bits writeMode(boolean increment) {
    return field(increment ? 1 : 0, 1, 4);
  }

  @Override
  public void duty(Duty duty) {
    instruct(field(duty.code(), 2, 4), Opcode.SET_DISPLAY_TECHNIQUE);
  }

  @Override
  public void window(int dcram, int adram) {
    instruct(field(dcram, 6, 8).then(adram, 4), Opcode.SET_ADDRESS);
  }

  @Override
  public void shift(Side side, boolean characters, boolean accessories) {
    Bits fields = Bits.EMPTY.then(characters).then(accessories).then(side == Side.RIGHT);
    instruct(fields.then(spare(1)), Opcode.DISPLAY_MOVE);
  }

  @Override
  public void accessory(int address, int dots) {
    writeWord(field(dots, 5, 8), field(address, 4, 8), false, Opcode.ACCESSORY_WRITE);
  }

  @Override
  public void incrementAccessory(int address, int dots) {
    writeWord(field(dots, 5, 8), field(address, 4, 8), true, Opcode.ACCESSORY_WRITE);
  }

  @Override
  public void glyph(int address, Picture rows) {
    instruct(glyphBits(address, rows).then(spare(4)), Opcode.CGRAM_WRITE);
  }

  @Override
  public void expectText(String text) {
    expectLine(lettering(text, Font.WIDTH, 9));
  }
}
