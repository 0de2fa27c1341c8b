package dev.pinstep.model.lc7981.internal;

import dev.pinstep.model.Pin;

/** The chip's outputs. Its parts set them through the masks named here. */
final class Levels {
  static final long DB = mask(Pins.DB);
  static final long DB_DRIVEN = DB << 8;
  static final long MD = mask(Pins.MD);
  static final long MD_DRIVEN = MD << 8;
  static final long SYNC = mask(Pins.SYNC_N);
  static final long SYNC_DRIVEN = SYNC << 1;
  static final long MA = mask(Pins.MA);
  static final long WE = mask(Pins.WE_N);
  static final long CL1 = mask(Pins.CL1);
  static final long CL2 = mask(Pins.CL2);
  static final long FLM = mask(Pins.FLM);
  static final long D1 = mask(Pins.D1);
  static final long D2 = mask(Pins.D2);
  static final long M_A = mask(Pins.M_A);
  static final long M_B = mask(Pins.M_B);
  static final long CPO = mask(Pins.CPO);

  static final long PANEL = CL1 | CL2 | FLM | D1 | D2 | M_A | M_B;
  static final long RAM_BUS = MA | MD | MD_DRIVEN | WE;

  long value;
  long unknown = -1;

  private static long mask(Pin pin) {
    return ((1L << pin.width()) - 1) << pin.outputBit();
  }

  /** Sets all the bits of a mask to one level. */
  void set(long mask, boolean high) {
    value = high ? value | mask : value & ~mask;
    unknown &= ~mask;
  }

  /** Puts a number on a bus, or nothing known if it is negative. */
  void setNumber(long bus, int number) {
    put(bus, Math.max(number, 0), number >> 31);
  }

  /** Puts a {@link Data} byte, or as many of its low bits as fit, on a bus. */
  void setData(long bus, int data) {
    put(bus, data, Data.unknownBits(data));
  }

  void forget(long mask) {
    put(mask, 0, -1);
  }

  private void put(long bus, long bits, long unknownBits) {
    int shift = Long.numberOfTrailingZeros(bus);
    value = (value & ~bus) | (bits << shift & bus);
    unknown = (unknown & ~bus) | (unknownBits << shift & bus);
  }
}
