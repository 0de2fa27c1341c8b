package dev.pinstep.model.ccb;

import java.util.Arrays;
import java.util.Optional;

/** How many commons a panel has. */
public enum Duty {
  EIGHTH(8),
  NINTH(9),
  TENTH(10);

  private final int commons;

  Duty(int commons) {
    this.commons = commons;
  }

  /** Returns the duty that a two-bit field DT1 DT2 stands for, if it is not the forbidden 11. */
  public static Optional<Duty> ofCode(int code) {
    return Arrays.stream(values()).filter(duty -> duty.code() == code).findFirst();
  }

  /** Returns the number of commons, 8 to 10. */
  public int commons() {
    return commons;
  }

  /** Returns the field DT1 DT2, with DT1 in bit 0. */
  public int code() {
    return commons - 8;
  }

  @Override
  public String toString() {
    return "1/" + commons;
  }
}
