package dev.pinstep.model.lc75811;

import dev.pinstep.model.Says;
import dev.pinstep.model.ccb.CharacterHost;

/** The host of an LC75811, whose DCRAM ends at 2FH and whose ADRAM ends at BH. */
public interface Lc75811Host extends CharacterHost {
  /** The chip's CCB address. */
  int ADDRESS = 0x47;

  /** Sets AC: the DCRAM and the ADRAM address of digit 1. */
  @Says("window {dcram 0x00..0x2F} {adram 0x0..0xB}")
  void window(int dcram, int adram);

  /** Shifts the characters, the accessories, both or neither by one digit. */
  @Says("shift {side} characters {m} accessories {a}")
  void shift(Side side, boolean characters, boolean accessories);

  /** Writes AD1 to AD5 of one digit, AD1 in bit 0, in the normal mode. */
  @Says("accessory {address 0x0..0xB} {dots 0x00..0x1F}")
  void accessory(int address, int dots);

  /** Writes AD1 to AD5 of one digit, and begins increment mode. */
  @Says("increment accessory {address 0x0..0xB} {dots 0x00..0x1F}")
  void incrementAccessory(int address, int dots);
}
