package dev.pinstep.model.lc7981.internal;

import dev.pinstep.model.Pin;
import dev.pinstep.model.Pin.Role;
import dev.pinstep.model.Pinout;

/** The LC7981's pins. Its outputs fit one word. */
final class Pins {
  private static final Pinout.Builder BUILDER = Pinout.builder();

  static final Pin CS_N = BUILDER.input("cs_n", Role.LEVEL);
  static final Pin E = BUILDER.input("e", Role.FALLING_STROBE);
  static final Pin RS = BUILDER.input("rs", Role.LEVEL);
  static final Pin RW = BUILDER.input("rw", Role.LEVEL);
  static final Pin RES_N = BUILDER.input("res_n", Role.RESET);
  static final Pin RD = BUILDER.input("rd", Role.FROM_BOARD, 8, 0);

  /** High while the host sees 0 on the busy flag. This is how the model learns of it. */
  static final Pin SEEN_READY = BUILDER.input("seen_ready", Role.SURROUNDINGS);

  static final Pin DB = BUILDER.both("db", Role.ANSWER, 8);
  static final Pin MD = BUILDER.both("md", Role.MEMORY_DATA, 8);
  static final Pin SYNC_N = BUILDER.both("sync_n", Role.TIMING, 1);

  static final Pin MA = BUILDER.output("ma", Role.MEMORY_ADDRESS, 16, 0);
  static final Pin WE_N = BUILDER.output("we_n", Role.MEMORY_WRITE);
  static final Pin CL1 = BUILDER.output("cl1", Role.PANEL);
  static final Pin CL2 = BUILDER.output("cl2", Role.PANEL);
  static final Pin FLM = BUILDER.output("flm", Role.PANEL);
  static final Pin D1 = BUILDER.output("d1", Role.PANEL);
  static final Pin D2 = BUILDER.output("d2", Role.PANEL);
  static final Pin M_A = BUILDER.output("m_a", Role.PANEL);
  static final Pin M_B = BUILDER.output("m_b", Role.PANEL);
  static final Pin CPO = BUILDER.output("cpo", Role.TIMING);

  static final Pinout ALL = BUILDER.build();

  private Pins() {}

  /** Tells whether the host is reading. */
  static boolean isRead(long inputs) {
    return !CS_N.isHigh(inputs) && E.isHigh(inputs) && RW.isHigh(inputs);
  }
}
